import type { Lab } from '../lab/lab';
import { abandonedSubmissions, type Submission } from '../store/submissions';
import { cancelJob, describeJob, partsOfJob } from './slurm';

/** Cancels a submission's job. Gives a message for the user if it may still be running. */
export function cancelSubmission({ job: id, directory }: Submission): string | null {
  const complaint = cancelJob(id, directory);
  if (complaint === null) return null;
  const { job, cluster } = partsOfJob(id);
  const command = `scancel ${cluster ? `--clusters=${cluster} ` : ''}${job}`;
  return `Job ${describeJob({ job, cluster })} could not be cancelled (${complaint}). On a login node, run: ${command}`;
}

/** For a host of the window: cancels the jobs of studies as they are cancelled or deleted. */
export function followCancellations({ store, subscribe, emit }: Lab): void {
  const settled = new Set(abandonedSubmissions(store).map(({ directory }) => directory));
  subscribe((event) => {
    if (event.type !== 'changed' || event.studyId !== null) return;
    for (const submission of abandonedSubmissions(store)) {
      if (settled.has(submission.directory)) continue;
      settled.add(submission.directory);
      const message = cancelSubmission(submission);
      if (message) emit({ type: 'fault', studyId: submission.studyId, message });
    }
  });
}
