import { InputError } from '../../src-solver/input-error';
import type { LibraryQuery } from '../api/api';
import type { Annotations, Page, RunSummary, StudySummary } from '../api/records';
import { type Condition, parseFilter, RUN_ERROR } from './filter';
import { find, type StudyRow } from './rows';
import { JOINED_RUNS, type JoinedRun, runSummary } from './run-records';
import type { Store } from './store';

const PAGE_SIZE = 50;

const RUN_SORTS = {
  created: 'runs.created',
  name: "iif(runs.name = '', studies.name, runs.name) COLLATE NOCASE",
  method: 'method',
  steps: 'steps',
  status: 'runs.status',
  error: RUN_ERROR,
  seconds: 'seconds',
};

const allOf = (conditions: Condition[]): string => conditions.map(({ sql }) => ` AND ${sql}`).join('');

/** One row more than asked for tells whether more follow, without counting them all. */
function page<Row>(
  store: Store,
  select: string,
  conditions: Condition[],
  sortKey: string,
  tieBreak: string,
  query: LibraryQuery,
): Page<Row> {
  const { sort = 'created', descending = sort === 'created', offset = 0, limit = PAGE_SIZE } = query;
  const direction = descending ? 'DESC' : 'ASC';
  const nulls = ['error', 'seconds'].includes(sort) ? ' NULLS LAST' : '';
  const rows = store.database
    .prepare(`${select} ORDER BY ${sortKey} ${direction}${nulls}, ${tieBreak} ${direction} LIMIT ? OFFSET ?`)
    .all(...conditions.flatMap(({ values }) => values), limit + 1, offset) as Row[];
  return { rows: rows.slice(0, limit), more: rows.length > limit };
}

export const studySummary = (row: StudyRow): StudySummary => ({
  id: row.id,
  name: row.name,
  tags: JSON.parse(row.tags),
  notes: row.notes,
  created: row.created,
  status: row.status,
  f: row.f,
  dimension: row.dimension,
  methods: JSON.parse(row.methods),
  runCount: row.run_count,
  finishedCount: row.finished_count,
  divergedCount: row.diverged_count,
  doubtedCount: row.doubted_count,
});

export function listStudies(store: Store, query: LibraryQuery): Page<StudySummary> {
  const conditions = parseFilter(query.filter ?? '', false);
  const [own, ofRuns] = [conditions.filter(({ onRun }) => !onRun), conditions.filter(({ onRun }) => onRun)];
  const someRun = ` AND EXISTS (SELECT 1 FROM runs WHERE study = studies.seq AND role = 'run' AND runs.erase_after IS NULL${allOf(ofRuns)})`;
  const select = `SELECT * FROM studies WHERE erase_after IS NULL${allOf(own)}${ofRuns.length > 0 ? someRun : ''}`;
  const sortKey = query.sort === 'name' ? 'name COLLATE NOCASE' : 'created';
  const { rows, more } = page<StudyRow>(store, select, [...own, ...ofRuns], sortKey, 'seq', query);
  return { rows: rows.map(studySummary), more };
}

export function listRuns(store: Store, query: LibraryQuery): Page<RunSummary> {
  const conditions = parseFilter(query.filter ?? '', true);
  const select = `${JOINED_RUNS} AND role = 'run'${allOf(conditions)}`;
  const { rows, more } = page<JoinedRun>(
    store,
    select,
    conditions,
    RUN_SORTS[query.sort ?? 'created'],
    'runs.seq',
    query,
  );
  return { rows: rows.map(runSummary), more };
}

export function annotate(store: Store, id: string, { name, tags, notes }: Partial<Annotations>): void {
  const { kind } = find(store, id);
  if (kind === 'study' && name?.trim() === '') throw new InputError('A study needs a name.');
  const distinctTags = tags && JSON.stringify([...new Set(tags.map((tag) => tag.trim()).filter(Boolean))]);
  store.run(
    `UPDATE ${kind === 'study' ? 'studies' : 'runs'}
     SET name = coalesce(?, name), tags = coalesce(?, tags), notes = coalesce(?, notes) WHERE id = ?`,
    ...[name?.trim() ?? null, distinctTags ?? null, notes ?? null, id],
  );
}
