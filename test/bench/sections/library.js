import { join, resolve } from 'node:path';
import { openLab } from '../../../src-main/lab/lab';
import { tinyRuns } from '../command.js';
import { atMost, duration, heading, median, paragraph, table } from '../report.js';

const RUNS_IN_STUDY = 100;
const PAGE = { limit: 50 };
const TURNS = 200;

async function labWith(folder, runs) {
  const database = join(folder, `${runs}.db`);
  const lab = openLab({ solverPath: resolve('dist/solver.cjs'), database, glimpses: false });
  const draft = { text: JSON.stringify(tinyRuns(RUNS_IN_STUDY)), files: {} };
  for (let saved = 0; saved < runs; saved += RUNS_IN_STUDY) {
    await lab.scheduler.ended(await lab.api.start(draft, { fresh: true }));
  }
  return lab;
}

async function secondsToOpen({ api }) {
  const began = performance.now();
  await Promise.all([api.listStudies(PAGE), api.listRuns(PAGE)]);
  return (performance.now() - began) / 1000;
}

export async function library(folder) {
  heading('Opening the library');
  paragraph(`The service’s time for the first ${PAGE.limit} studies and runs, with ${RUNS_IN_STUDY} runs per study.`);
  const labs = [];
  try {
    for (const runs of [100, 10_000]) labs.push(await labWith(folder, runs));
    const times = [[], []];
    for (let turn = 0; turn < TURNS; turn++) for (const i of [0, 1]) times[i].push(await secondsToOpen(labs[i]));
    const [few, many] = times.map(median);
    table(['100 runs', '10,000 runs', 'ratio'], [[duration(few), duration(many), atMost(many / few, 2)]]);
  } finally {
    await Promise.all(labs.map((lab) => lab.close()));
  }
}
