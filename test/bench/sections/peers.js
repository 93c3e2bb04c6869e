import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { atLeast, duration, gridName, heading, paragraph, table } from '../report.js';
import { startRun } from '../stepping.js';

const CASES = [
  { boundary: 'dirichlet', n: [4096], steps: 500, targets: [3, 1] },
  { boundary: 'dirichlet', n: [256, 256], steps: 20, targets: [2, 1] },
  { boundary: 'dirichlet', n: [64, 64, 64], steps: 4, targets: [2, 1] },
  { boundary: 'periodic', n: [4096], steps: 500, targets: [2, 0.6] },
  { boundary: 'periodic', n: [256, 256], steps: 20, targets: [2, 0.6] },
  { boundary: 'periodic', n: [64, 64, 64], steps: 4, targets: [2, 0.6] },
];
const [TURNS, REPEATS] = [5, 5];
const AGREEMENT = 1e-10;

/** Without the settings that hold OpenBLAS to an old processor. */
const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

const succeeds = (program, ...args) => spawnSync(program, args, { env }).status === 0;

function findScipy() {
  const python = ['python3', '/usr/bin/python3'].find((program) => succeeds(program, '-c', 'import scipy.fft'));
  if (python) return [python, resolve('test/bench/peers/c_lie_scipy.py')];
  paragraph('**The SciPy peer cannot run:** no python3 here has SciPy (Debian: python3-scipy).');
}

function buildFftw(folder) {
  const program = join(folder, 'c_lie_fftw');
  const flags = ['-O3', '-march=native', '-ffast-math', '-lfftw3', '-lmvec', '-lm'];
  if (succeeds('cc', resolve('test/bench/peers/c_lie_fftw.c'), ...flags, '-o', program)) return [program];
  paragraph('**The C peer cannot run:** it needs cc, FFTW and glibc’s libmvec (Debian: gcc, libfftw3-dev).');
}

function runPeer([program, ...args], { boundary, n, steps }) {
  const result = spawnSync(program, [...args, boundary, n.length, n[0], steps], { env, encoding: 'utf8' });
  if (result.status !== 0) throw new Error(`${program} failed: ${result.error?.message ?? result.stderr}`);
  return JSON.parse(result.stdout);
}

/** As the peers do it: the least elapsed time of five runs to t = 1. */
function runOwn(run, { steps }) {
  let best = Infinity;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    run.restart();
    const began = performance.now();
    run.advance(steps);
    best = Math.min(best, (performance.now() - began) / 1000);
  }
  return { secondsPerStep: best / steps, l2: run.l2() };
}

export function peers(folder) {
  heading('A `c_lie` step against SciPy, and against C with FFTW');
  const commands = [findScipy(), buildFftw(folder)];
  let largestDifference = 0;
  const rows = CASES.map((problem) => {
    const run = startRun({ ...problem, tau: 1 / problem.steps });
    const best = [];
    for (let turn = 0; turn < TURNS; turn++) {
      const results = [runOwn(run, problem), ...commands.map((command) => command && runPeer(command, problem))];
      results.forEach((result, i) => {
        if (!result) return;
        best[i] = Math.min(best[i] ?? Infinity, result.secondsPerStep);
        largestDifference = Math.max(largestDifference, Math.abs(result.l2 / results[0].l2 - 1));
      });
    }
    run.dispose();
    const columns = problem.targets.flatMap((target, i) => {
      const seconds = best[i + 1];
      return [seconds ? duration(seconds) : '', atLeast(seconds && seconds / best[0], target)];
    });
    return [`${gridName(problem.n)}, ${problem.boundary}`, duration(best[0]), ...columns];
  });
  table(['grid', 'KG Lab', 'SciPy', '× SciPy', 'C', '× C'], rows);
  const difference = largestDifference.toExponential(0);
  if (!(largestDifference < AGREEMENT)) throw new Error(`A peer’s answer differs from ours by ${difference}.`);
  if (commands.some(Boolean)) paragraph(`The peers’ L² norms of u(1) agree with ours to ${difference}, relative.`);
}
