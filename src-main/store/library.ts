import { InputError } from '../../src-solver/input-error';
import type { LibraryQuery } from '../api/api';
import type { Holdings, ListedRun, ListedStudy } from '../api/library';
import type { Annotations, Page, StudySummary } from '../api/records';
import { allOf, parseFilter, valuesOf } from './filter';
import type { Sql } from './filter-inputs';
import { RUN_ERROR } from './filter-names';
import { outlineOfRun, outlineOfStudy } from './outline';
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

/** One row more than asked for tells whether more follow, without counting them all. */
function page<Row>(store: Store, select: Sql, sortKey: string, tieBreak: string, query: LibraryQuery): Page<Row> {
  const { sort = 'created', descending = sort === 'created', offset = 0, limit = PAGE_SIZE } = query;
  const direction = descending ? 'DESC' : 'ASC';
  const nulls = ['error', 'seconds'].includes(sort) ? ' NULLS LAST' : '';
  const rows = store.database
    .prepare(`${select.sql} ORDER BY ${sortKey} ${direction}${nulls}, ${tieBreak} ${direction} LIMIT ? OFFSET ?`)
    .all(...select.values, limit + 1, offset) as Row[];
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

function matchingStudies(store: Store, filter = ''): Sql {
  const conditions = parseFilter(store, filter, false);
  const [own, ofRuns] = [conditions.filter(({ onRun }) => !onRun), conditions.filter(({ onRun }) => onRun)];
  const someRun = ` AND EXISTS (SELECT 1 FROM runs WHERE study = studies.seq AND role = 'run' AND runs.erase_after IS NULL${allOf(ofRuns)})`;
  return {
    sql: `SELECT * FROM studies WHERE erase_after IS NULL${allOf(own)}${ofRuns.length > 0 ? someRun : ''}`,
    values: valuesOf([...own, ...ofRuns]),
  };
}

export function matchingRuns(store: Store, filter = ''): Sql {
  const conditions = parseFilter(store, filter, true);
  return { sql: `${JOINED_RUNS} AND role = 'run'${allOf(conditions)}`, values: valuesOf(conditions) };
}

export function listStudies(store: Store, query: LibraryQuery): Page<ListedStudy> {
  const sortKey = query.sort === 'name' ? 'name COLLATE NOCASE' : 'created';
  const { rows, more } = page<StudyRow>(store, matchingStudies(store, query.filter), sortKey, 'seq', query);
  return { rows: rows.map((row) => ({ ...studySummary(row), outline: outlineOfStudy(store, row.seq) })), more };
}

export function listRuns(store: Store, query: LibraryQuery): Page<ListedRun> {
  const sortKey = RUN_SORTS[query.sort ?? 'created'];
  const { rows, more } = page<JoinedRun>(store, matchingRuns(store, query.filter), sortKey, 'runs.seq', query);
  return { rows: rows.map((row) => ({ ...runSummary(row), outline: outlineOfRun(store, row.seq) })), more };
}

/** Of everything that passes a filter, on whichever page. */
export function listIds(store: Store, kind: 'studies' | 'runs', filter: string): string[] {
  const { sql, values } = (kind === 'studies' ? matchingStudies : matchingRuns)(store, filter);
  return store.database
    .prepare(`SELECT id FROM (${sql}) ORDER BY seq`)
    .pluck()
    .all(...values) as string[];
}

export function holdings(store: Store, ids: string[]): Holdings {
  const hasResult = "runs.status IN ('done', 'diverged')";
  const { results, states } = store.get(
    `SELECT min(coalesce(${hasResult}, EXISTS (SELECT 1 FROM runs WHERE study = studies.seq AND ${hasResult} AND role = 'run' AND erase_after IS NULL))) AS results,
       min(coalesce(${hasResult} AND has_fields, 0)) AS states
     FROM json_each(?) AS given LEFT JOIN studies ON studies.id = given.value LEFT JOIN runs ON runs.id = given.value
       LEFT JOIN results ON results.seq = result`,
    JSON.stringify(ids),
  ) as Record<keyof Holdings, number | null>;
  return { results: !!results, states: !!states };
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

const MOST_TAGS = 100;

/** Adds and removes tags of many items, whose other tags stay. All change, or none. */
export function retag(store: Store, ids: string[], { add, remove }: Record<'add' | 'remove', string[]>): void {
  const lower = (tag: string): string => tag.trim().toLowerCase();
  store.write(() => {
    for (const id of ids) {
      const saved = find(store, id);
      const had: string[] = JSON.parse((saved.kind === 'run' ? saved.run : saved.study).tags);
      const kept = had.filter((tag) => !remove.map(lower).includes(lower(tag)));
      const tags = [...kept, ...add.filter((tag) => !kept.map(lower).includes(lower(tag)))];
      if (tags.length > MOST_TAGS) throw new InputError(`${id} would have more than ${MOST_TAGS} tags.`);
      annotate(store, id, { tags });
    }
  });
}
