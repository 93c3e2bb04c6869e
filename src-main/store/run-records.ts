import type { BackendId } from '../../src-solver/backends/space';
import type { Errors, Norm } from '../../src-solver/spectral/norms';
import type { CombinationRecord, RunDetail, RunRecord, RunSummary, Series } from '../api/records';
import type { Provenance } from './entries';
import { frameTimesOf, inputOf } from './results';
import { type CombinationRow, findRun, type RunRow } from './rows';
import { fromJson, type Store } from './store';

/** Whether `time.stop` ended a run early; null unless it has such a condition and is done. `time` is its result's. */
export const STOPPED = `iif(runs.status = 'done' AND runs.input ->> '$.time.stop' IS NOT NULL,
  time < (runs.input ->> '$.time.end') - runs.step / 2, NULL)`;

/** A run with its study, combination and result, but without their long columns. */
export const JOINED_RUNS = `
  SELECT runs.seq, runs.id, combination, role, runs.created, method, n, steps, step, runs.status, reused, runs.error,
    runs.message, runs.name, runs.notes, runs.tags, sweep, backend, studies.id AS study_id, studies.name AS study_name,
    settings ->> 'norm' AS norm, time, seconds, transforms, round_off, energy, observables, results.warnings,
    doubts, estimate, statistics, ${STOPPED} AS stopped
  FROM runs CROSS JOIN studies ON studies.seq = runs.study
    CROSS JOIN combinations ON combinations.study = runs.study AND position = combination
    LEFT JOIN results ON results.seq = result
  WHERE runs.erase_after IS NULL AND studies.erase_after IS NULL`;

export type JoinedRun = Omit<
  RunRow,
  'study' | 'key' | 'work' | 'owner' | 'crashes' | 'result' | 'measured' | 'doubted' | 'erase_after' | 'input'
> &
  Record<'sweep' | 'study_id' | 'study_name', string> &
  Record<'time' | 'seconds' | 'transforms' | 'stopped', number | null> &
  Record<'round_off' | 'energy' | 'observables' | 'warnings' | 'doubts' | 'statistics', string | null> & {
    backend: BackendId;
    norm: Norm;
  };

export const runRecord = (row: JoinedRun): RunRecord => ({
  id: row.id,
  combination: row.combination,
  method: row.method,
  n: JSON.parse(row.n),
  steps: row.steps,
  step: row.step,
  sweep: JSON.parse(row.sweep),
  status: row.status,
  time: row.time,
  ...(row.stopped !== null && { stopped: row.stopped === 1 }),
  error: fromJson<Errors>(row.error),
  energy: fromJson(row.energy),
  observables: fromJson(row.observables) ?? {},
  seconds: row.seconds,
  transforms: row.transforms,
  backend: row.backend,
  reused: row.reused === 1,
  message: row.message,
  doubts: fromJson(row.doubts) ?? [],
  estimate: fromJson(row.estimate),
  statistics: fromJson(row.statistics) ?? {},
});

export const runSummary = (row: JoinedRun): RunSummary => ({
  ...runRecord(row),
  name: row.name,
  tags: JSON.parse(row.tags),
  notes: row.notes,
  studyId: row.study_id,
  studyName: row.study_name,
  norm: row.norm,
  created: row.created,
});

export const referenceOf = (
  store: Store,
  { study, position }: Pick<CombinationRow, 'study' | 'position'>,
): RunRow | undefined =>
  store.get<RunRow>("SELECT * FROM runs WHERE study = ? AND combination = ? AND role = 'reference'", study, position);

export const runsOf = (
  store: Store,
  { study, position }: CombinationRow,
  kind: 'studied' | 'references',
): JoinedRun[] =>
  store.all(
    `${JOINED_RUNS} AND runs.study = +? AND combination = +? AND role ${kind === 'studied' ? '=' : '!='} 'run'
     ORDER BY role != 'reference', iif(role = 'trial', runs.method, ''), runs.seq`,
    study,
    position,
  );

export const doubtedRuns = (store: Store, study: number): Iterable<JoinedRun> =>
  store.iterate(`${JOINED_RUNS} AND runs.study = ? AND doubted AND role = 'run'`, study);

export const warningsOfRuns = (store: Store, study: number): string[] =>
  store
    .all<{ value: string }>(
      'SELECT DISTINCT value FROM runs JOIN results ON results.seq = result, json_each(results.warnings) WHERE study = ?',
      study,
    )
    .map(({ value }) => value);

export function combinationRecord(store: Store, row: CombinationRow): CombinationRecord {
  const run = row.reference === 'numerical' ? referenceOf(store, row) : undefined;
  const numerical =
    run && `numerical reference: ${run.method}, ${run.steps} steps, n = ${(JSON.parse(run.n) as number[]).join(' × ')}`;
  const label = numerical ?? (row.reference === 'exact' ? 'exact solution' : 'no reference');
  return { sweep: JSON.parse(row.sweep), reference: row.reference, label, floor: fromJson<Errors>(row.floor) };
}

export function runDetail(store: Store, id: string): RunDetail {
  const { run } = findRun(store, id);
  const row = store.get(`${JOINED_RUNS} AND runs.seq = ?`, run.seq) as JoinedRun;
  const result = store.get<Record<'series' | 'provenance', string | null>>(
    'SELECT series, provenance FROM results WHERE seq = ?',
    run.result,
  );
  const combination = store.get(
    'SELECT * FROM combinations WHERE study = ? AND position = ?',
    run.study,
    run.combination,
  ) as CombinationRow;
  return {
    ...runSummary(row),
    role: run.role === 'run' ? 'run' : 'reference',
    input: inputOf(run),
    frameTimes: frameTimesOf(store, run),
    series: fromJson<Series>(result?.series ?? null),
    reference: combinationRecord(store, combination),
    warnings: fromJson<string[]>(row.warnings) ?? [],
    provenance: fromJson<Provenance>(result?.provenance ?? null),
  };
}
