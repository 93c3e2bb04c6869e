import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { Team } from '../../../src-main/lab/threads/team';
import { simdBackendWith } from '../../../src-solver/backends/simd';
import { runStudy } from '../command.js';
import { buildFftw, race, timeOwn, timePeer } from '../peers.js';
import { atLeast, duration, figure, gridName, heading, paragraph, table } from '../report.js';
import { startRun } from '../stepping.js';

const CASES = ['periodic', 'dirichlet'].flatMap((boundary) =>
  [[2 ** 20], [1024, 1024], [128, 128, 128]].map((n) => ({ boundary, n, steps: 8 })),
);
const TURNS = 2;

function hasTwoCores() {
  if (availableParallelism() < 2) paragraph('**Not measured:** this machine has one core.');
  return availableParallelism() > 1;
}

export async function threads(folder) {
  heading('A `c_lie` step on two threads');
  if (!hasTwoCores()) return;
  const [team, fftw] = [new Team(resolve('dist')), buildFftw(folder, { threads: 2, keepsPlans: true })];
  const rows = [];
  for (const problem of CASES) {
    const run = startRun({ ...problem, tau: 1 / problem.steps, backend: simdBackendWith(team.crew) });
    const on = (count) => () => team.resize(count).then(() => timeOwn(run, problem));
    const [one, two, peer] = (await race(TURNS, [on(1), on(2), () => timePeer(fftw, problem)])).best;
    run.dispose();
    await team.disband();
    const name = `${gridName(problem.n)}, ${problem.boundary}`;
    rows.push([
      name,
      duration(one),
      duration(two),
      atLeast(one / two, 1.6),
      peer ? duration(peer) : '',
      atLeast(peer && peer / two, 1),
    ]);
  }
  table(['grid', 'one thread', 'two threads', 'speed-up', 'C, two threads', '× C'], rows);
}

const LONG_RUNS = [
  { n: [512, 512], steps: 1500 },
  { n: [128, 128, 128], steps: 400 },
];

export async function whole(folder) {
  heading('A whole `kglab run` on two threads');
  if (!hasTwoCores()) return;
  const rows = [];
  for (const { n, steps } of LONG_RUNS) {
    const study = {
      name: 'One large run',
      equation: { f: 'sin(u)' },
      domain: { bounds: n.map(() => [0, 1]), boundary: 'periodic', n },
      initial: { u: 'sin(2*pi*x)*sin(2*pi*y)' },
      time: { end: 1, steps },
      methods: ['c_lie'],
      reference: 'none',
      output: { frames: 1 },
    };
    const [one, two] = [await runStudy(folder, study, { jobs: 1 }), await runStudy(folder, study, { jobs: 2 })];
    const [first, second] = [one, two].map(({ result }) => result.runs[0]);
    if (JSON.stringify(first.energy) !== JSON.stringify(second.energy))
      throw new Error('The energy depends on the threads.');
    const times = [one.seconds, two.seconds].map(duration);
    rows.push([
      `${gridName(n)}, ${steps} steps`,
      ...times,
      figure(one.seconds / two.seconds),
      ...[first.seconds, second.seconds].map(duration),
    ]);
  }
  table(['periodic grid', 'one thread', 'two threads', 'speed-up', '`seconds`, one', '`seconds`, two'], rows);
}
