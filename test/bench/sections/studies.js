import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { runNode, runStudy, tinyRuns } from '../command.js';
import { atLeast, atMost, duration, heading, paragraph, table } from '../report.js';

const TURNS = { jobs: 2, startup: 15 };

const numbersOf = ({ runs }) => runs.map(({ method, steps, error, energy }) => ({ method, steps, error, energy }));

const bytesOnDisk = (database) =>
  [database, `${database}-wal`].filter(existsSync).reduce((bytes, path) => bytes + statSync(path).size, 0);

export async function jobs(folder) {
  heading('The study `paper-rough`');
  const best = [Infinity, Infinity];
  const studies = [];
  for (let turn = 0; turn < TURNS.jobs; turn++) {
    for (const count of [1, 2]) {
      const study = await runStudy(folder, 'paper-rough', { jobs: count });
      best[count - 1] = Math.min(best[count - 1], study.seconds);
      studies.push(study);
    }
  }
  const speedUp = availableParallelism() > 1 ? best[0] / best[1] : undefined;
  table(
    ['one job', 'two jobs', 'speed-up', 'MB in the database'],
    [[...best.map(duration), atLeast(speedUp, 1.7), atMost(bytesOnDisk(studies[0].database) / 1e6, 40)]],
  );
  if (!studies.every(({ result }) => isDeepStrictEqual(numbersOf(result), numbersOf(studies[0].result)))) {
    throw new Error('The errors or energies differ from one run of the study to another.');
  }
  paragraph('Every error and energy has the same bits with one job and with two.');
}

export async function startup(folder) {
  heading('Starting');
  const database = join(folder, 'library.db');
  let [bare, trivial] = [Infinity, Infinity];
  for (let turn = 0; turn < TURNS.startup; turn++) {
    bare = Math.min(bare, (await runNode(folder, ['-e', '0'])).seconds);
    trivial = Math.min(trivial, (await runStudy(folder, tinyRuns(1), { database })).seconds);
  }
  table(
    ['`node -e 0`', 'a trivial `kglab run`', 'ratio'],
    [[duration(bare), duration(trivial), atMost(trivial / bare, 8)]],
  );
}
