import { existsSync, rmSync } from 'node:fs';
import { SOLVER_VERSION } from '../../src-solver/run/simulation';
import type { Lab } from '../lab/lab';
import { claim, recordFailure, reuse } from '../store/claims';
import { markCancelled } from '../store/lifecycle';
import { saveEntries } from '../store/results';
import type { StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import {
  awaitedRun,
  handBack,
  hasCancelledRuns,
  queuedRuns,
  removeSubmission,
  type Submission,
  submissionsOf,
} from '../store/submissions';
import { cancelSubmission } from './cancel';
import { interruptedRun } from './checkpoints';
import { recordedRuns, type ResultRecord, unlessDamaged } from './records';
import { liveTasks, partsOfJob } from './slurm';
import { checkpointPath, readSheet, resultPath, sheetPath, type TaskSheet } from './task-files';

/** A task with runs that are not in the database yet. */
export interface OpenTask {
  job: string;
  cluster?: string;
  task: number;
  /** `unknown` if Slurm could not be asked whether it still has the task. */
  state: 'waiting or running' | 'missing' | 'unknown';
  runs: string[];
  directory: string;
  /** Whether this collection took a finished run or a checkpoint from it. */
  advanced: boolean;
}

/** A run or a checkpoint goes in whole or not at all; a damaged one stays queued, to be submitted again. */
function mergeRun(
  store: Store,
  study: StudyRow,
  sent: TaskSheet['runs'][number] | undefined,
  parts: Iterable<ResultRecord>[],
  ended: boolean,
): boolean {
  function merge(): boolean {
    const run = sent && awaitedRun(store, sent.id);
    if (!run || (sent.resumes && run.result === null)) return false;
    const claimed = claim(store, study, run, 'cluster');
    for (const records of parts) {
      for (const record of records) {
        if ('failure' in record) recordFailure(store, claimed, record.failure, false);
        else saveEntries(store, claimed, record.entries);
      }
    }
    if (!ended) handBack(store, run);
    return true;
  }
  return unlessDamaged(() => store.write(merge)) ?? false;
}

/** Tells whether there was anything new. A checkpoint is taken only from a task that will not go on from it itself. */
function mergeTask(store: Store, study: StudyRow, sheet: TaskSheet, { directory, task, state }: OpenTask): boolean {
  if (sheet.solver !== SOLVER_VERSION || !sheet.runs.some(({ id }) => awaitedRun(store, id))) return false;
  const merged = recordedRuns(resultPath(directory, task)).map(
    ({ place, ended, records }) => ended && mergeRun(store, study, sheet.runs[place], [records], true),
  );
  const stopped = state === 'missing' && interruptedRun(directory, task);
  if (stopped) {
    const { place, frames, records } = stopped;
    merged.push(mergeRun(store, study, sheet.runs[place], [frames?.records ?? [], records], false));
    rmSync(checkpointPath(directory, task), { force: true });
  }
  return merged.includes(true);
}

function mergeSubmission(store: Store, study: StudyRow, { job, directory, tasks }: Submission): OpenTask[] {
  // Asked before the files are read, so that a task that ends in between is not taken for lost.
  const live = liveTasks(job);
  return Array.from({ length: tasks }, (_, task): OpenTask => {
    const state = live ? (live.has(task) ? 'waiting or running' : 'missing') : 'unknown';
    const open: OpenTask = { ...partsOfJob(job), task, state, runs: [], directory, advanced: false };
    if (!existsSync(sheetPath(directory, task))) return open;
    const sheet = readSheet(directory, task);
    return { ...open, runs: sheet.runs.map(({ id }) => id), advanced: mergeTask(store, study, sheet, open) };
  });
}

/** Saves what the study's tasks have done so far. */
export const merge = (store: Store, study: StudyRow): OpenTask[] =>
  submissionsOf(store, study.seq).flatMap((submission) => mergeSubmission(store, study, submission));

/** Measuring may queue further runs, and some of those may be saved already. */
async function measure({ store, scheduler }: Lab, study: StudyRow): Promise<void> {
  const reuseSaved = (): boolean =>
    store.write(() => queuedRuns(store, study.seq).filter((run) => reuse(store, study, run)).length > 0);
  reuseSaved();
  do {
    scheduler.add(study, 'measure');
    const fault = await scheduler.ended(study.id);
    if (fault) throw fault;
  } while (reuseSaved());
}

/** Merges what the study's tasks have finished, measures what can be measured, and gives the tasks that are still open. */
export async function collect(lab: Lab, study: StudyRow): Promise<OpenTask[]> {
  const { store } = lab;
  const submissions = submissionsOf(store, study.seq);
  const tasks = merge(store, study);
  await measure(lab, study);
  if (hasCancelledRuns(store, study.seq) && study.status === 'cancelled') markCancelled(store, study.seq);

  // A run that was submitted again belongs to its latest task alone.
  const placed = new Set<string>();
  const isOpen = (id: string): boolean => !placed.has(id) && !!awaitedRun(store, id) && !!placed.add(id);
  const open = [...tasks]
    .reverse()
    .map((task) => ({ ...task, runs: task.runs.filter(isOpen) }))
    .filter(({ runs }) => runs.length > 0)
    .reverse();
  for (const submission of submissions) {
    const isIts = ({ directory }: OpenTask): boolean => directory === submission.directory;
    if (open.some(isIts)) continue;
    // Its runs were computed elsewhere, or deleted. One that has just written its last result ends by itself.
    if (tasks.some((task) => isIts(task) && task.state === 'waiting or running' && !task.advanced))
      cancelSubmission(submission);
    removeSubmission(store, submission);
  }
  return open;
}
