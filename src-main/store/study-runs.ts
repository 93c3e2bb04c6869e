// Parts of one study's runs, read without going through the rest.
import { InputError } from '../../src-solver/input-error';
import { quoted } from '../../src-solver/nearest';
import type { RunTable } from '../api/library';
import type { RunTableQuery } from '../api/library-calls';
import type { RunRecord, RunStatus } from '../api/records';
import type { Sql } from './filter-inputs';
import { observed, QUANTITIES, RUN_ESTIMATE, swept } from './filter-names';
import { matchingRuns } from './library';
import { findStudy } from './rows';
import { JOINED_RUNS, type JoinedRun, runRecord } from './run-records';
import type { Store } from './store';

/** So many runs may be read at once, while the service answers nothing else. */
export const FEW_RUNS = 1000;

const SORTS = new Map([
  ...QUANTITIES,
  ['n', '(runs.n ->> 0) * coalesce(runs.n ->> 1, 1) * coalesce(runs.n ->> 2, 1)'],
  ['method', 'runs.method'],
  ['status', 'runs.status || runs.doubted'],
  ['time', 'results.time'],
  ['estimate', RUN_ESTIMATE],
]);

function sortKeyOf(sort: string): Sql {
  const [, section, name] = /^(sweep|observe)\.(.*)$/s.exec(sort) ?? [];
  if (section) return (section === 'sweep' ? swept : observed)(name);
  const sql = SORTS.get(sort);
  if (!sql) throw new InputError(`Runs cannot be sorted by ${quoted(sort)}.`);
  return { sql, values: [] };
}

/** A page of a study's runs. Those that lack the value to sort by come last either way. */
export function runTable(
  store: Store,
  { id, filter = '', sort, descending, offset, limit }: RunTableQuery & { id: string },
): RunTable {
  const study = findStudy(store, id);
  const matching = matchingRuns(store, filter);
  const [select, values] = [`${matching.sql} AND runs.study = ?`, [...matching.values, study.seq]];
  const key = sort === undefined ? null : sortKeyOf(sort);
  const order = key ? `${key.sql} ${descending ? 'DESC' : 'ASC'} NULLS LAST, ` : '';
  const rows = store.database
    .prepare(`${select} ORDER BY ${order}runs.combination, runs.seq LIMIT ? OFFSET ?`)
    .all(...values, ...(key?.values ?? []), limit, offset) as JoinedRun[];
  const count = (): number =>
    store.database
      .prepare(`SELECT count(*) FROM (${select})`)
      .pluck()
      .get(...values) as number;
  return { rows: rows.map(runRecord), total: filter.trim() ? count() : study.run_count };
}

/** The runs of the combinations at the given positions. */
export const runsAtPositions = (store: Store, study: number, positions: number[]): RunRecord[] =>
  Array.from(
    store.iterate<JoinedRun>(
      `${JOINED_RUNS} AND runs.study = ? AND runs.combination IN (SELECT value FROM json_each(?)) AND role = 'run'
       ORDER BY runs.combination, runs.seq`,
      study,
      JSON.stringify(positions),
    ),
    runRecord,
  );

export const countWithStatus = (store: Store, study: number, status: RunStatus): number =>
  (
    store.get(
      `SELECT count(*) AS count FROM runs INDEXED BY runs_by_status
       WHERE study = ? AND status = ? AND role = 'run' AND erase_after IS NULL`,
      ...[study, status],
    ) as { count: number }
  ).count;

export const combinationCount = (store: Store, study: number): number =>
  (store.get('SELECT max(position) + 1 AS count FROM combinations WHERE study = ?', study) as { count: number }).count;
