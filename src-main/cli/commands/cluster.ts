import { setTimeout as sleep } from 'node:timers/promises';
import { join } from 'node:path';
import { InputError } from '../../../src-solver/input-error';
import { cancelSubmission } from '../../cluster/cancel';
import { collect as collectTasks, type OpenTask } from '../../cluster/collect';
import { directivesOf } from '../../cluster/script';
import { describeJob, liveTasks, partsOfJob, requireSlurm, timedOutTasks } from '../../cluster/slurm';
import { type Batch, planBatch, sendBatch, type SubmitOptions } from '../../cluster/submit';
import { count } from '../../figures/plots/format';
import { saveStudy } from '../../lab/intake';
import type { Lab } from '../../lab/lab';
import { hasUnfinishedRuns } from '../../store/claims';
import { markCancelled, requeue } from '../../store/lifecycle';
import { findStudy, lookUp, type StudyRow } from '../../store/rows';
import { submissionsOf } from '../../store/submissions';
import { discard } from '../../store/trash';
import { EXIT } from '../exit';
import { DIST } from '../head-start';
import { print, tell } from '../output';
import { answer, type CommonOptions, withLab } from '../session';
import { fallbackName, type StudyOptions, surveyArgument } from '../study-argument';
import { printStudy, warn } from './run';

type Options = CommonOptions & StudyOptions & SubmitOptions & { fresh?: boolean; wait?: boolean; dryRun?: boolean };

/** Asks soon at first, for short jobs, and then no more often than a busy cluster likes. */
const POLL_MILLISECONDS = { first: 500, longest: 30_000, growth: 1.2 };

function describeOpenTasks(open: OpenTask[]): string[] {
  const groups = new Map<string, number[]>();
  for (const { job, cluster, state, directory, task } of open) {
    const wording = {
      'waiting or running': state,
      missing: `missing (logs are in ${directory})`,
      unknown: 'without results, and Slurm cannot be asked about them',
    };
    const heading = `Job ${describeJob({ job, cluster })}, ${wording[state]}`;
    groups.set(heading, [...(groups.get(heading) ?? []), task]);
  }
  return [...groups].map(([heading, tasks]) => `${heading}: task${tasks.length > 1 ? 's' : ''} ${tasks.join(', ')}.`);
}

/** Prints the study as `run` would, says what is still to come, and gives the exit status. */
async function conclude(
  lab: Lab,
  id: string,
  open: OpenTask[],
  options: CommonOptions,
  told: string[] = [],
): Promise<number> {
  const study = findStudy(lab.store, id);
  await printStudy(lab, id, options, told, study.status === 'done' ? {} : { openTasks: open });
  if (study.status === 'done') return EXIT.done;
  describeOpenTasks(open).forEach(tell);
  if (open.length === 0)
    tell(
      study.status === 'failed'
        ? 'Some runs failed.'
        : 'Some runs, such as a finer reference or the next trials of a search, are still to be computed.',
    );
  const isPending = open.length > 0 && open.every(({ state }) => state === 'waiting or running');
  tell(isPending ? `Collect again later: kglab collect ${id}` : `Submit what is left with: kglab submit ${id}`);
  return EXIT.failure;
}

export const collect = (id: string, options: CommonOptions): Promise<number> =>
  withLab(options, async (lab) => conclude(lab, id, await collectTasks(lab, findStudy(lab.store, id)), options));

/** Stops a study wherever it is being computed. What it has finished stays. */
export const cancel = (id: string, options: CommonOptions): Promise<number> =>
  withLab(options, async ({ store }) => {
    const { seq } = findStudy(store, id);
    markCancelled(store, seq);
    const failures = submissionsOf(store, seq).flatMap((submission) => cancelSubmission(submission) ?? []);
    const { status } = findStudy(store, id);
    await answer(options, { id, status }, () => [
      status === 'cancelled' ? `Cancelled ${id}.` : `${id} had already ended.`,
    ]);
    failures.forEach(tell);
    return failures.length > 0 ? EXIT.failure : EXIT.done;
  });

function send(lab: Lab, study: StudyRow, batch: Batch | null): string | null {
  if (!batch) return null;
  const job = sendBatch(lab.store, study, batch);
  const [runs, tasks] = [count(batch.tasks.flat().length, 'run'), count(batch.tasks.length, 'task')];
  tell(`Submitted ${runs} of ${study.id} as job ${describeJob(partsOfJob(job))}, in ${tasks}.`);
  return job;
}

async function nextBatch(lab: Lab, study: StudyRow, options: Options): Promise<Batch | null> {
  const open = await collectTasks(lab, study);
  if (open.some(({ state }) => state === 'unknown'))
    throw new Error('squeue cannot tell which tasks are still running. Try again later.');
  const underWay = open.flatMap(({ state, runs }) => (state === 'missing' ? [] : runs));
  return planBatch(lab.store, study, new Set(underWay), join(DIST, 'cluster-task.cjs'), options);
}

/**
 * Waits for the study's jobs and collects them; gives null if it is cancelled or deleted meanwhile. Runs that the results
 * call for go to the cluster as well, and so does what the time limit cut short.
 */
async function waitFor(lab: Lab, study: StudyRow, options: Options): Promise<OpenTask[] | null> {
  const { first, longest, growth } = POLL_MILLISECONDS;
  // Noted at each look, since Slurm soon forgets a task that has ended.
  const timedOut = new Set<string>();
  const needsMoreTime = ({ advanced, directory, task }: OpenTask): boolean =>
    advanced && timedOut.has(`${directory} ${task}`);
  for (let pause = first; ; pause = Math.min(longest, pause * growth)) {
    const submissions = submissionsOf(lab.store, study.seq);
    const haveEnded = submissions.every(({ job }) => liveTasks(job)?.size === 0);
    for (const { job, directory } of submissions)
      timedOutTasks(job).forEach((task) => timedOut.add(`${directory} ${task}`));
    if ((lookUp(lab.store, study.id)?.study.status ?? 'cancelled') === 'cancelled') return null;
    if (haveEnded) {
      const open = await collectTasks(lab, study);
      if (!hasUnfinishedRuns(lab.store, study.seq) || !open.every(needsMoreTime)) return open;
      if (send(lab, study, await nextBatch(lab, study, options))) pause = first;
      else if (findStudy(lab.store, study.id).status !== 'running') return open;
    }
    await sleep(pause);
  }
}

/** The saved study that the argument names, with what failed queued again; or else a new one. */
async function studyToSubmit(
  lab: Lab,
  name: string,
  options: Options,
): Promise<{ study: StudyRow; isNew: boolean; told: string[] }> {
  if (lookUp(lab.store, name)) {
    if (options.set || options.backend || options.fresh)
      throw new InputError('--set, --backend and --fresh cannot change a saved study.');
    const study = findStudy(lab.store, name);
    requeue(lab.store, study.seq);
    return { study, isNew: false, told: [] };
  }
  const checked = await surveyArgument(lab, name, options);
  checked.warnings.forEach(warn);
  return {
    study: await saveStudy(lab.store, checked, options, fallbackName(name)),
    isNew: true,
    told: checked.warnings,
  };
}

export function submit(name: string, options: Options): Promise<number | void> {
  directivesOf(options);
  if (!options.dryRun) requireSlurm();
  return withLab(options, async (lab, onInterrupt) => {
    const { study, isNew, told } = await studyToSubmit(lab, name, options);
    const { id } = study;
    let job: string | null;
    let keep = !isNew;
    try {
      const batch = await nextBatch(lab, study, options);
      if (!batch) tell('There is nothing to submit: every run is already saved or submitted.');
      if (options.dryRun)
        return await (options.json
          ? answer(options, { script: batch?.script ?? null }, () => [])
          : print([batch?.script ?? '']));
      job = send(lab, study, batch);
      keep = true;
    } finally {
      if (!keep) discard(lab.store, study.seq);
    }

    const advice = `Get the results with: kglab collect ${id}`;
    const submitted = { id, name: study.name, ...(job ? partsOfJob(job) : { job }) };
    if (!options.wait) return answer(options, submitted, () => [id]).then(() => tell(advice));
    onInterrupt(() => tell(`Stopped waiting; the cluster goes on. ${advice}`));
    const open = await waitFor(lab, study, options);
    if (open) return conclude(lab, id, open, options, told);
    tell(`The study was ${lookUp(lab.store, id) ? 'cancelled' : 'deleted'} from elsewhere.`);
    return EXIT.interrupted;
  });
}
