import type { RunRow } from './rows';
import type { Store } from './store';

/** A job array whose results have not all been collected. */
export interface Submission {
  seq: number;
  study: number;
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

export function removeSubmission(store: Store, seq: number): void {
  store.run('DELETE FROM submissions WHERE seq = ?', seq);
}

export const queuedRuns = (store: Store, study: number): RunRow[] =>
  store.all<RunRow>(
    "SELECT * FROM runs WHERE study = ? AND status = 'queued' AND erase_after IS NULL ORDER BY seq",
    study,
  );
