import { join, resolve } from 'node:path';
import { openLab } from '../../../src-main/lab/lab';
import { runNode } from '../command.js';
import { atMost, duration, heading, median, paragraph, table } from '../report.js';
import { SHAPES, SIZES } from '../sweep-shapes.js';

const TURNS = 5;
const ESTIMATED_RUNS = 3000;

async function secondsToCheck(api, studyOf) {
  const times = SIZES.map(() => []);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [i, runs] of SIZES.entries()) {
      const began = performance.now();
      const check = await api.check({ text: JSON.stringify(studyOf(runs)), files: {} });
      times[i].push((performance.now() - began) / 1000);
      if (check.runs !== runs) throw new Error(`The check counted ${check.runs} runs of ${runs}.`);
    }
  }
  return times.map(median);
}

/** Once a first sweep has shown this machine's overhead per run. */
async function estimateAndTruth({ api, scheduler }) {
  const draftOf = (runs) => ({ text: JSON.stringify(SHAPES.curve(runs)), files: {} });
  const run = async (runs) => scheduler.ended(await api.start(draftOf(runs), { fresh: true }));
  await run(SIZES[0]);
  const { estimatedSeconds } = await api.check(draftOf(ESTIMATED_RUNS));
  const began = performance.now();
  await run(ESTIMATED_RUNS);
  return [estimatedSeconds, (performance.now() - began) / 1000];
}

const HEADER = [...SIZES.map((runs) => `${runs.toLocaleString('en')} runs`), 'ratio'];
const withRatio = ([small, large]) => [duration(small), duration(large), atMost(large / small, 3)];

export async function check(folder) {
  heading('The editor’s check of a large sweep');
  const lab = openLab({ solverPath: resolve('dist/solver.cjs'), database: join(folder, 'check.db'), glimpses: false });
  try {
    const rows = [];
    for (const [shape, studyOf] of Object.entries(SHAPES))
      rows.push([shape, ...withRatio(await secondsToCheck(lab.api, studyOf))]);
    table(['', ...HEADER], rows);
    const [estimate, truth] = (await estimateAndTruth(lab)).map(duration);
    paragraph(`It estimated ${estimate} for ${ESTIMATED_RUNS.toLocaleString('en')} tiny runs, which took ${truth}.`);
  } finally {
    await lab.close();
  }
}

const pageOf = (shape) => async (folder) => {
  heading(`The page of a large sweep: a ${shape}`);
  await runNode(folder, ['scripts/build.mjs', 'renderer']);
  const studies = JSON.parse((await runNode(folder, ['test/bench/study-page.js', folder, shape])).output);
  const times = (key) => studies.map((study) => study[key]);
  const block = (seconds) => atMost(1000 * seconds, 200).replace(/^0\.0e\+0/, 'under 50');
  table(
    ['', ...HEADER],
    [
      ['from Run to the page', ...times('appears').map(duration), ''],
      ['from Run to computing', ...times('starts').map(duration), ''],
      ['opening, to the first chart', ...withRatio(times('opens'))],
      ['until the chart has all runs', ...times('whole').map(duration), ''],
      ['longest block, ms', ...times('block').map(block), ''],
    ],
  );
};

export const [curve, map] = Object.keys(SHAPES).map(pageOf);
