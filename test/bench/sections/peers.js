import { buildFftw, findScipy, race, timeOwn, timePeer } from '../peers.js';
import { atLeast, duration, gridName, heading, paragraph, table } from '../report.js';
import { startRun } from '../stepping.js';

const CASES = [
  { boundary: 'dirichlet', n: [4096], steps: 500, targets: [3, 1] },
  { boundary: 'dirichlet', n: [256, 256], steps: 20, targets: [2, 1] },
  { boundary: 'dirichlet', n: [64, 64, 64], steps: 4, targets: [2, 1] },
  { boundary: 'periodic', n: [4096], steps: 500, targets: [2, 1] },
  { boundary: 'periodic', n: [256, 256], steps: 20, targets: [2, 1] },
  { boundary: 'periodic', n: [64, 64, 64], steps: 4, targets: [2, 1] },
];
const TURNS = 5;

export async function peers(folder) {
  heading('A `c_lie` step against SciPy, and against C with FFTW');
  const others = [findScipy('c_lie_scipy.py'), buildFftw(folder)];
  const rows = [];
  let largestDifference = 0;
  for (const problem of CASES) {
    const run = startRun({ ...problem, tau: 1 / problem.steps });
    const { best, difference } = await race(TURNS, [
      () => timeOwn(run, problem),
      ...others.map((peer) => () => timePeer(peer, problem)),
    ]);
    run.dispose();
    largestDifference = Math.max(largestDifference, difference);
    const columns = problem.targets.flatMap((target, i) => {
      const seconds = best[i + 1];
      return [seconds ? duration(seconds) : '', atLeast(seconds && seconds / best[0], target)];
    });
    rows.push([`${gridName(problem.n)}, ${problem.boundary}`, duration(best[0]), ...columns]);
  }
  table(['grid', 'KG Lab', 'SciPy', '× SciPy', 'C', '× C'], rows);
  if (others.some(Boolean))
    paragraph(`The peers’ L² norms of u(1) agree with ours to ${largestDifference.toExponential(0)}, relative.`);
}
