import type { RunInput } from '../../src-solver/run/input';
import { SOLVER_VERSION } from '../../src-solver/run/simulation';
import { adoptResult, inputOf } from './results';
import { type CombinationRow, type RunRow, settingsOf, type StudyRow } from './rows';
import type { Store } from './store';

/** A run that this process alone may now compute. */
export interface Claim {
  run: RunRow;
  input: RunInput;
  owner: string;
  result: number;
  keepsFields: boolean;
  /** Whether the result holds a checkpoint to go on from. */
  resumes: boolean;
}

/** The first queued run, passing over any whose twin is being computed: that one's result will serve. */
export const nextQueued = (store: Store, study: StudyRow): RunRow | undefined =>
  store.get<RunRow>(
    `SELECT * FROM runs INDEXED BY runs_by_status WHERE study = +? AND status = 'queued' AND erase_after IS NULL
       AND (+? OR NOT EXISTS (SELECT 1 FROM runs AS twin WHERE twin.key = runs.key AND twin.status = 'running'))
     ORDER BY seq LIMIT 1`,
    study.seq,
    Number(settingsOf(study).fresh),
  );

/** States are needed to be kept, or else until they are measured against a numerical reference. */
export function needsFields(store: Store, study: StudyRow, run: RunRow): boolean {
  if (settingsOf(study).keepsFields) return true;
  const combination = store.get<CombinationRow>(
    'SELECT * FROM combinations WHERE study = ? AND position = ?',
    study.seq,
    run.combination,
  );
  return combination?.reference === 'numerical';
}

function dropPartialResult(store: Store, run: RunRow): void {
  if (run.result !== null) store.run('DELETE FROM results WHERE seq = ? AND status IS NULL', run.result);
}

/** Finishes a run with a saved result of the same input, back end and solver, if there is one. Call it within a write. */
export function reuse(store: Store, study: StudyRow, run: RunRow): boolean {
  const { fresh, setsFrames } = settingsOf(study);
  if (fresh) return false;
  const { frames } = inputOf(run);
  const saved = store.get<{ seq: number }>(
    `SELECT seq FROM results WHERE key = ? AND solver = ? AND status IS NOT NULL AND has_fields >= ?
       AND (frames = ? OR (? AND frames > ?)) ORDER BY seq DESC LIMIT 1`,
    ...[
      run.key,
      SOLVER_VERSION,
      Number(needsFields(store, study, run)),
      frames,
      Number(!setsFrames || run.role !== 'run'),
      frames,
    ],
  );
  if (!saved) return false;
  adoptResult(store, run.seq, saved.seq, true);
  dropPartialResult(store, run);
  return true;
}

/** Marks a run as being computed by an owner, with a result for its entries to go to. Call it within a write. */
export function claim(store: Store, study: StudyRow, run: RunRow, owner: string): Claim {
  const input = inputOf(run);
  const keepsFields = needsFields(store, study, run);
  const resumes = !!store.get(
    'SELECT 1 FROM results WHERE seq = ? AND solver = ? AND checkpoint IS NOT NULL',
    run.result,
    SOLVER_VERSION,
  );
  const result = resumes
    ? (run.result as number)
    : Number(
        store.run(
          'INSERT INTO results (key, solver, frames, has_fields) VALUES (?, ?, ?, ?)',
          run.key,
          SOLVER_VERSION,
          input.frames,
          Number(keepsFields),
        ).lastInsertRowid,
      );
  store.run("UPDATE runs SET status = 'running', owner = ?, result = ? WHERE seq = ?", owner, result, run.seq);
  if (!resumes) dropPartialResult(store, run);
  return { run, input, owner, result, keepsFields, resumes };
}

/** A run whose process died is queued once more; the second time, or for any other fault, it has failed. */
export function recordFailure(store: Store, { run, owner }: Claim, message: string, crashed: boolean): void {
  store.run(
    `UPDATE runs SET status = iif(@crashed AND crashes = 0, 'queued', 'failed'),
       message = iif(@crashed AND crashes = 0, NULL, @message), crashes = crashes + @crashed, owner = NULL
     WHERE seq = @run AND owner = @owner`,
    { run: run.seq, owner, message, crashed: Number(crashed) },
  );
}

export const hasUnfinishedRuns = (store: Store, study: number): boolean =>
  !!store.get("SELECT 1 FROM runs WHERE study = ? AND status IN ('queued', 'running') AND erase_after IS NULL", study);
