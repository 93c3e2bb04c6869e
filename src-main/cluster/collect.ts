import { existsSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { SOLVER_VERSION } from '../../src-solver/run/simulation';
import type { Lab } from '../lab/lab';
import { claim, recordFailure, reuse } from '../store/claims';
import { saveEntries } from '../store/results';
import type { RunRow, StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { queuedRuns, removeSubmission, type Submission, submissionsOf } from '../store/submissions';
import { liveTasks } from './slurm';
import { DamagedRecord, finishedRuns, readSheet, resultPath, type ResultRecord, sheetPath } from './task-files';

/** A task with runs that are not in the database yet. */
export interface OpenTask {
  job: string;
  task: number;
  /** `unknown` if Slurm could not be asked whether it still has the task. */
  state: 'waiting or running' | 'missing' | 'unknown';
  runs: string[];
  directory: string;
}

const queuedRun = (store: Store, id: string): RunRow | undefined =>
  store.get<RunRow>(
    "SELECT * FROM runs WHERE id = ? AND status IN ('queued', 'cancelled') AND erase_after IS NULL",
    id,
  );

/** One run goes in whole or not at all; a damaged one stays queued, to be submitted again. */
function mergeRun(store: Store, study: StudyRow, id: string, records: Iterable<ResultRecord>): void {
  try {
    store.write(() => {
      const run = queuedRun(store, id);
      if (!run) return;
      const claimed = claim(store, study, run, 'cluster');
      for (const record of records) {
        if ('failure' in record) recordFailure(store, claimed, record.failure, false);
        else saveEntries(store, claimed, record.entries);
      }
    });
  } catch (error) {
    if (!(error instanceof DamagedRecord)) throw error;
  }
}

function mergeSubmission(store: Store, study: StudyRow, { job, directory, tasks }: Submission): OpenTask[] {
  // Asked before the files are read, so that a task that ends in between is not taken for lost.
  const live = liveTasks(job);
  return Array.from({ length: tasks }, (_, task): OpenTask => {
    const sheet = existsSync(sheetPath(directory, task)) ? readSheet(directory, task) : null;
    const ids = sheet?.runs.map(({ id }) => id) ?? [];
    if (sheet?.solver === SOLVER_VERSION && ids.some((id) => queuedRun(store, id))) {
      for (const { place, records } of finishedRuns(resultPath(directory, task))) {
        if (place < ids.length) mergeRun(store, study, ids[place], records);
      }
    }
    const state = live ? (live.has(task) ? 'waiting or running' : 'missing') : 'unknown';
    return { job, task, state, runs: ids, directory };
  });
}

/** Merges what the study's tasks have finished, measures what can be measured, and gives the tasks that are still open. */
export async function collect({ store, scheduler }: Lab, study: StudyRow): Promise<OpenTask[]> {
  const submissions = submissionsOf(store, study.seq);
  const tasks = submissions.flatMap((submission) => mergeSubmission(store, study, submission));
  store.write(() => queuedRuns(store, study.seq).forEach((run) => reuse(store, study, run)));
  scheduler.add(study, 'measure');
  const fault = await scheduler.ended(study.id);
  if (fault) throw fault;

  // A run that was submitted again belongs to its latest task alone.
  const unplaced = new Set(queuedRuns(store, study.seq).map(({ id }) => id));
  const open = tasks
    .reverse()
    .map((task) => ({ ...task, runs: task.runs.filter((id) => unplaced.delete(id)) }))
    .filter(({ runs }) => runs.length > 0)
    .reverse();
  for (const { seq, directory } of submissions) {
    if (open.some((task) => task.directory === directory)) continue;
    if (basename(directory).startsWith('kglab-')) rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
    removeSubmission(store, seq);
  }
  return open;
}
