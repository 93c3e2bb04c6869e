import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bytesOf } from '../../src-solver/run/cost';
import { dataHashes } from '../../src-solver/run/initial-data';
import { SOLVER_VERSION } from '../../src-solver/run/simulation';
import { estimateSeconds } from '../lab/estimate';
import { setting } from '../lab/resources';
import { bytesOfValues, dataValues } from '../store/attachments';
import { needsFields } from '../store/claims';
import { inputOf } from '../store/results';
import { type RunRow, settingsOf, type StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { addSubmission, checkpointEntries, queuedRuns } from '../store/submissions';
import { CheckpointWriter } from './checkpoints';
import { directivesOf, jobScript, ownDirectives, type SlurmOptions } from './script';
import { arrayLimit, submitScript } from './slurm';
import { sheetPath, startPath, type TaskSheet, valuesPath } from './task-files';

export interface SubmitOptions extends SlurmOptions {
  /** The most tasks to use. */
  tasks?: number;
  /** Cores for each task. */
  threads?: number;
  /** A folder that the compute nodes can reach. */
  directory?: string;
}

/** A job array that is ready to be sent. */
export interface Batch {
  directory: string;
  tasks: RunRow[][];
  directives: string[];
  script: string;
}

/** Schedulers dislike thousands of short tasks, so by default there is about one for each minute of work. */
const DEFAULT_TASKS = { fewest: 8, seconds: 60 };
/** Clusters give a task about this much memory unasked. */
const USUAL_BYTES = 1e9;
/** Longer than for a local run, since many tasks share one file system. */
const CHECKPOINT_SECONDS = 20;

/** Longest first, each to the task that has least so far. */
export function pack<Run extends { work: number }>(runs: Run[], count: number): Run[][] {
  const tasks = Array.from({ length: Math.min(count, runs.length) }, () => ({ work: 0, runs: [] as Run[] }));
  for (const run of [...runs].sort((a, b) => b.work - a.work)) {
    const lightest = tasks.reduce((best, task) => (task.work < best.work ? task : best));
    lightest.runs.push(run);
    lightest.work += run.work;
  }
  return tasks.map((task) => task.runs);
}

/** Packs the queued runs, but for those that live tasks have and twins that can reuse another's result. */
export function planBatch(
  store: Store,
  study: StudyRow,
  underWay: Set<string>,
  taskPath: string,
  options: SubmitOptions,
): Batch | null {
  const { fresh } = settingsOf(study);
  const kindOf = (run: RunRow): string =>
    fresh ? run.id : `${run.key} ${inputOf(run).frames} ${needsFields(store, study, run)}`;
  const queued = queuedRuns(store, study.seq);
  const covered = new Set(queued.filter(({ id }) => underWay.has(id)).map(kindOf));
  const runs = queued.filter((run) => !covered.has(kindOf(run)) && covered.add(kindOf(run)));
  if (runs.length === 0) return null;

  const seconds = estimateSeconds(
    store,
    study.backend,
    runs.reduce((sum, { work }) => sum + work, 0),
    1,
  );
  const wanted = options.tasks ?? Math.max(DEFAULT_TASKS.fewest, Math.ceil(seconds / DEFAULT_TASKS.seconds));
  const tasks = pack(runs, Math.min(wanted, arrayLimit()));
  const bytes = runs.reduce((most, run) => Math.max(most, bytesOf(inputOf(run))), 0);
  const setsMemory = options.sbatch?.some((option) => option.startsWith('--mem-per'));
  const mem = options.mem ?? (bytes > USUAL_BYTES && !setsMemory ? `${Math.ceil(bytes / 1e6)}M` : undefined);
  const directory = join(resolve(options.directory ?? `${store.path}-cluster`), `kglab-${randomUUID().slice(0, 13)}`);
  const directives = [
    ...ownDirectives(study.id, tasks.length, options.threads ?? 1),
    ...directivesOf({ ...options, mem }),
  ];
  return { directory, tasks, directives, script: jobScript(directives, [process.execPath, taskPath, directory]) };
}

/** Copies a run's checkpoint for its task to go on from, and tells whether it has one. */
function writeStart(store: Store, run: RunRow, path: string, place: number): boolean {
  const writer = new CheckpointWriter(path, place);
  let resumes = false;
  for (const entry of checkpointEntries(store, run)) {
    writer.add(entry, () => 0);
    resumes = true;
  }
  return resumes;
}

/** Writes the tasks' sheets, sends the job and gives its id. If Slurm refuses it, nothing is left behind. */
export function sendBatch(store: Store, study: StudyRow, { directory, tasks, directives, script }: Batch): string {
  if (process.env.APPIMAGE && process.env.APPDIR && process.execPath.startsWith(process.env.APPDIR))
    throw new Error('An AppImage cannot submit, since its files exist only while it runs. Use the tar.gz or npm.');
  mkdirSync(directory, { recursive: true });
  let job: string;
  try {
    const hashes = new Set<string>();
    const checkpointSeconds = setting('KGLAB_CHECKPOINT_SECONDS') ?? CHECKPOINT_SECONDS;
    tasks.forEach((rows, task) => {
      const runs = rows.map((run, place) => ({
        id: run.id,
        input: inputOf(run),
        keepsFields: needsFields(store, study, run),
        resumes: writeStart(store, run, startPath(directory, task, place), place),
      }));
      const sheet: TaskSheet = { solver: SOLVER_VERSION, backend: study.backend, checkpointSeconds, runs };
      writeFileSync(sheetPath(directory, task), JSON.stringify(sheet));
      for (const { input } of runs) dataHashes(input).forEach((hash) => hashes.add(hash));
    });
    for (const hash of hashes)
      writeFileSync(valuesPath(directory, hash), bytesOfValues(dataValues(store, [hash])[hash]));
    writeFileSync(join(directory, 'job.sh'), script);
    job = submitScript(script, directives, directory);
  } catch (error) {
    rmSync(directory, { recursive: true });
    throw error;
  }
  addSubmission(store, { study: study.seq, job, directory, tasks: tasks.length });
  return job;
}
