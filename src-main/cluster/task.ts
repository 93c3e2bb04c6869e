// The entry of one task of a job array, which is given a folder and its number.
import '../lab/optimise';
import { closeSync, fstatSync, fsyncSync, ftruncateSync, openSync, readFileSync, rmSync } from 'node:fs';
import { dataHashes } from '../../src-solver/run/initial-data';
import { SOLVER_VERSION } from '../../src-solver/run/simulation';
import { coreLimit, setting } from '../lab/resources';
import type { ComputeOrder } from '../lab/tasks/compute';
import { solve } from '../lab/tasks/solve';
import { valuesOfBytes } from '../store/attachments';
import type { Entry } from '../store/entries';
import { belongsToCheckpoint, CheckpointWriter, interruptedRun, readCheckpoint } from './checkpoints';
import { appendRecord, isIntact, recordedRuns, type ResultRecord } from './records';
import { checkpointPath, readSheet, resultPath, startPath, valuesPath } from './task-files';

/**
 * Computes the runs of the task's sheet into a file of its own, and never loads SQLite. Slurm starts a requeued task
 * afresh, so it first looks at what it has done before.
 */
async function runTask(directory: string, task: number): Promise<void> {
  const { solver, backend, checkpointSeconds, runs } = readSheet(directory, task);
  if (solver !== SOLVER_VERSION)
    throw new Error('KG Lab was updated after this job was submitted. Submit the study again.');
  const [results, checkpoint] = [resultPath(directory, task), checkpointPath(directory, task)];
  const cores = Math.min(setting('SLURM_CPUS_PER_TASK') ?? 1, coreLimit());
  const file = openSync(results, 'a');

  function settleResults(): number {
    fsyncSync(file);
    return fstatSync(file).size;
  }

  async function computeRun(place: number, from?: ComputeOrder['from']): Promise<void> {
    const { input, keepsFields, resumes } = runs[place];
    const data = Object.fromEntries(
      dataHashes(input).map((hash) => [hash, valuesOfBytes(readFileSync(valuesPath(directory, hash)))]),
    );
    if (resumes) from ??= readCheckpoint(startPath(directory, task, place))?.from;
    const checkpoints = new CheckpointWriter(checkpoint, place);
    function save(entries: Entry[]): void {
      for (const entry of entries) {
        if (belongsToCheckpoint(entry)) checkpoints.add(entry, settleResults);
        else appendRecord(file, place, { entries: [entry] }, false);
      }
    }
    const last = await solve(
      { input, backend, data, keepsFields, glimpses: false, checkpointSeconds, from },
      async ({ entries }) => save(entries),
      async ({ wanted }) => Math.min(wanted, cores),
    ).then<ResultRecord, ResultRecord>(
      (entries) => ({ entries }),
      (error: Error) => ({ failure: error.message }),
    );
    appendRecord(file, place, last, true);
    rmSync(checkpoint, { force: true });
  }

  const finished = recordedRuns(results).filter(({ ended }) => ended);
  const done = new Set(finished.filter(isIntact).map(({ place }) => place));
  const interrupted = interruptedRun(directory, task);
  if (!interrupted) rmSync(checkpoint, { force: true });
  // Only what follows the last checkpoint or finished run goes.
  ftruncateSync(file, interrupted?.resultBytes ?? finished.at(-1)?.end ?? 0);
  if (interrupted) {
    await computeRun(interrupted.place, interrupted.from);
    done.add(interrupted.place);
  }
  for (const place of runs.keys()) if (!done.has(place)) await computeRun(place);
  fsyncSync(file);
  closeSync(file);
}

void runTask(process.argv[2], Number(process.argv[3]));
