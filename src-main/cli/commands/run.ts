import { saveStudy } from '../../lab/intake';
import type { Lab } from '../../lab/lab';
import { summarise } from '../../lab/service';
import { studyStream } from '../../lab/study-records';
import { find, findStudy, lookUp } from '../../store/rows';
import { EXIT } from '../exit';
import { duration, tell } from '../output';
import { showProgress } from '../progress-bar';
import { studyReport } from '../report';
import { answer, type CommonOptions, withLab } from '../session';
import { fallbackName, type StudyOptions, surveyArgument } from '../study-argument';

export interface JobOptions extends CommonOptions {
  jobs?: number;
  threads?: number;
}

export const warn = (warning: string): void => tell(`Warning: ${warning}`);

/** Prints a study, and those of its warnings that were not yet told. */
export async function printStudy(
  lab: Lab,
  id: string,
  options: CommonOptions,
  told: string[] = [],
  extra = {},
): Promise<void> {
  const study = studyStream(lab.store, id);
  await answer(options, { ...study, ...extra }, () => studyReport(study));
  for (const warning of study.warnings) if (!told.includes(warning)) warn(warning);
  for (const { kind, message } of study.doubts) tell(`Doubt (${kind}): ${message}`);
}

/** Waits for a study that this process is working on, prints it, and gives the exit status. */
export async function follow(
  lab: Lab,
  onInterrupt: (farewell: () => void) => void,
  id: string,
  options: CommonOptions,
  told: string[] = [],
): Promise<number> {
  const advice = `Go on with: kglab resume ${id}`;
  const ended = lab.scheduler.ended(id);
  const hideProgress = await showProgress(lab, id);
  onInterrupt(() => tell(`Interrupted. Finished runs are saved. ${advice}`));
  const fault = await ended;
  hideProgress();
  if (lab.store.database.open && !lookUp(lab.store, id)) {
    tell(`The study ${id} was deleted from elsewhere, so its runs were stopped.`);
    return EXIT.interrupted;
  }
  if (fault) throw new Error(`${fault.message}\n${advice}`);

  const { status } = find(lab.store, id).study;
  if (status === 'interrupted') return EXIT.interrupted;
  await printStudy(lab, id, options, told);
  if (status === 'done') return EXIT.done;
  tell(`${status === 'failed' ? 'Some runs failed.' : 'The study was stopped from elsewhere.'} ${advice}`);
  return status === 'failed' ? EXIT.failure : EXIT.interrupted;
}

export const run = (name: string, options: JobOptions & StudyOptions & { fresh?: boolean }): Promise<number> =>
  withLab(
    options,
    async (lab, onInterrupt) => {
      const checked = await surveyArgument(lab, name, options);
      checked.warnings.forEach(warn);
      const study = await saveStudy(lab.store, checked, options, fallbackName(name));
      lab.scheduler.add(study);
      return follow(lab, onInterrupt, study.id, options, checked.warnings);
    },
    { jobs: options.jobs, threads: options.threads },
  );

export const resume = (id: string, options: JobOptions): Promise<number> =>
  withLab(
    options,
    async (lab, onInterrupt) => {
      // What a cluster has done so far need not be done again.
      (await import('../../cluster/collect')).merge(lab.store, findStudy(lab.store, id));
      await lab.api.resume(id);
      return follow(lab, onInterrupt, id, options);
    },
    { jobs: options.jobs, threads: options.threads },
  );

export const check = (name: string, options: CommonOptions & StudyOptions): Promise<void> =>
  withLab(options, async (lab) => {
    const summary = await summarise(lab, await surveyArgument(lab, name, options), options.backend);
    const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
    const { runs, references, estimatedSeconds } = summary;
    summary.warnings.forEach(warn);
    await answer(options, summary, () => [
      `${summary.name}: ${count(runs, 'run')}${references > 0 ? ` and ${count(references, 'reference run')}` : ''}, about ${duration(estimatedSeconds)}.`,
    ]);
  });
