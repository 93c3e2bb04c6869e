import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { SOLVER_VERSION } from '../../src-solver/run/simulation';
import type { Checkpoint, Entry } from './entries';
import type { RunRow } from './rows';
import type { Store } from './store';

/** A job array whose results have not all been collected. */
export interface Submission {
  seq: number;
  study: number;
  /** As sbatch printed it, with any `;CLUSTER`. */
  job: string;
  directory: string;
  tasks: number;
}

export const submissionsOf = (store: Store, study: number): Submission[] =>
  store.all<Submission>('SELECT * FROM submissions WHERE study = ? ORDER BY seq', study);

export function addSubmission(store: Store, submission: Omit<Submission, 'seq'>): void {
  store.write(() => {
    store.run(
      'INSERT INTO submissions (study, job, directory, tasks) VALUES (@study, @job, @directory, @tasks)',
      submission,
    );
    store.run("UPDATE studies SET status = 'submitted' WHERE seq = ? AND status != 'running'", submission.study);
  });
}

/** Those of studies that were cancelled or deleted. */
export const abandonedSubmissions = (store: Store): (Submission & { studyId: string; eraseAfter: number | null })[] =>
  store.all(
    `SELECT submissions.*, id AS studyId, erase_after AS eraseAfter FROM submissions CROSS JOIN studies ON studies.seq = study
     WHERE status = 'cancelled' OR erase_after IS NOT NULL`,
  );

export function removeFiles({ directory }: Submission): void {
  if (!basename(directory).startsWith('kglab-')) return;
  try {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // NFS keeps a file while a task that is ending has it open. A folder that is left over does no harm.
  }
}

export function removeSubmission(store: Store, submission: Submission): void {
  removeFiles(submission);
  store.run('DELETE FROM submissions WHERE seq = ?', submission.seq);
}

/** The runs that could be computed now. */
export const queuedRuns = (store: Store, study: number): RunRow[] =>
  store.all<RunRow>(
    "SELECT * FROM runs WHERE study = ? AND status = 'queued' AND erase_after IS NULL ORDER BY seq",
    study,
  );

/** A run whose results from a cluster are still wanted. */
export const awaitedRun = (store: Store, id: string): RunRow | undefined =>
  store.get<RunRow>(
    "SELECT * FROM runs WHERE id = ? AND status IN ('queued', 'cancelled') AND erase_after IS NULL",
    id,
  );

export const hasCancelledRuns = (store: Store, study: number): boolean =>
  !!store.get("SELECT 1 FROM runs WHERE study = ? AND status = 'cancelled' AND erase_after IS NULL", study);

/** Ends a claim on a run that has not finished, and gives it the status that it had. */
export function handBack(store: Store, run: RunRow): void {
  store.run('UPDATE runs SET status = ?, owner = NULL WHERE seq = ?', run.status, run.seq);
}

/** A run's checkpoint, as the entries that made it; none if it has no checkpoint of this solver's. */
export function* checkpointEntries(store: Store, { result }: RunRow): Generator<Entry> {
  const row = store.get<{ checkpoint: string }>(
    'SELECT checkpoint FROM results WHERE seq = ? AND solver = ? AND checkpoint IS NOT NULL',
    result,
    SOLVER_VERSION,
  );
  if (!row) return;
  const checkpoint = JSON.parse(row.checkpoint) as Checkpoint;
  yield* store.iterate<Entry>(
    "SELECT 'chunk' AS kind, slot, part, bytes FROM chunks WHERE result = ? AND slot = ? ORDER BY part",
    result,
    checkpoint.slot,
  );
  yield { kind: 'checkpoint', checkpoint };
}
