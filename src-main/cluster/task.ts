// The entry of one task of a job array, which is given a folder and its number.
import '../lab/optimise';
import { closeSync, fsyncSync, openSync, readFileSync } from 'node:fs';
import { dataHashes } from '../../src-solver/run/initial-data';
import { SOLVER_VERSION } from '../../src-solver/run/simulation';
import { compute } from '../lab/tasks/compute';
import { valuesOfBytes } from '../store/attachments';
import { appendRecord, readSheet, resultPath, type ResultRecord, valuesPath } from './task-files';

/** Computes the runs of the task's sheet into a file of its own, and never opens the database. */
async function runTask(directory: string, task: number): Promise<void> {
  const { solver, backend, runs } = readSheet(directory, task);
  if (solver !== SOLVER_VERSION)
    throw new Error('KG Lab was updated after this job was submitted. Submit the study again.');
  const file = openSync(resultPath(directory, task), 'w');
  for (const [place, { input, keepsFields }] of runs.entries()) {
    const data = Object.fromEntries(
      dataHashes(input).map((hash) => [hash, valuesOfBytes(readFileSync(valuesPath(directory, hash)))]),
    );
    const last = await compute(
      { input, backend, data, keepsFields, glimpses: false, checkpointSeconds: Infinity },
      async ({ entries }) => {
        if (entries.length > 0) appendRecord(file, place, { entries }, false);
      },
    ).then<ResultRecord, ResultRecord>(
      (entries) => ({ entries }),
      (error: Error) => ({ failure: error.message }),
    );
    appendRecord(file, place, last, true);
  }
  fsyncSync(file);
  closeSync(file);
}

void runTask(process.argv[2], Number(process.argv[3]));
