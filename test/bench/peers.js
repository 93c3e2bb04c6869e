// Finds, builds and runs the programs in peers/. Where one cannot run, the output says so.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { paragraph } from './report.js';

/** Without the settings that hold OpenBLAS to an old processor. */
const ENV = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined, OPENBLAS_NUM_THREADS: '1' };
const REPEATS = 5;
const AGREEMENT = 1e-10;

const succeeds = (program, ...args) => spawnSync(program, args, { env: ENV }).status === 0;

export function findScipy(script) {
  const python = ['python3', '/usr/bin/python3'].find((program) => succeeds(program, '-c', 'import scipy.fft'));
  if (python) return { command: [python, resolve('test/bench/peers', script)] };
  paragraph('**The SciPy peer cannot run:** no python3 here has SciPy (Debian: python3-scipy).');
}

/** With `keepsPlans`, FFTW plans a size only once; otherwise each start is another chance of a better plan. */
export function buildFftw(folder, { threads = 1, keepsPlans = false } = {}) {
  const program = join(folder, `c_lie_fftw_${threads}`);
  const openMp = threads > 1 ? ['-fopenmp', '-lfftw3_omp'] : [];
  const flags = ['-O3', '-march=native', '-ffast-math', ...openMp, '-lfftw3', '-lmvec', '-lm'];
  const env = { OMP_NUM_THREADS: String(threads), WISDOM: keepsPlans ? `${program}.wisdom` : undefined };
  if (succeeds('cc', resolve('test/bench/peers/c_lie_fftw.c'), ...flags, '-o', program))
    return { command: [program], env };
  paragraph('**The C peer cannot run:** it needs cc, FFTW and glibc’s libmvec (Debian: gcc, libfftw3-dev).');
}

export function runPeer({ command: [program, ...first], env }, args, moreEnv = {}) {
  const result = spawnSync(program, [...first, ...args], { env: { ...ENV, ...env, ...moreEnv }, encoding: 'utf8' });
  if (result.status !== 0) throw new Error(`${program} failed: ${result.error?.message ?? result.stderr}`);
  return JSON.parse(result.stdout);
}

/** A `c_lie` peer on the unit box, or nothing if it cannot run. */
export const timePeer = (peer, { boundary, n, steps }) => peer && runPeer(peer, [boundary, n.length, n[0], steps]);

/** As the peers do it: the least elapsed time of five runs to t = 1. */
export function timeOwn(run, { steps }) {
  let best = Infinity;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    run.restart();
    const began = performance.now();
    run.advance(steps);
    best = Math.min(best, (performance.now() - began) / 1000);
  }
  return { secondsPerStep: best / steps, l2: run.l2() };
}

/** Lets the contestants take turns. Gives each one's least time, and the largest relative difference of their answers. */
export async function race(turns, contestants) {
  const best = contestants.map(() => undefined);
  let [difference, expected] = [0, undefined];
  for (let turn = 0; turn < turns; turn++) {
    for (const [i, contestant] of contestants.entries()) {
      const result = await contestant();
      if (!result) continue;
      best[i] = Math.min(best[i] ?? Infinity, result.secondsPerStep);
      difference = Math.max(difference, Math.abs(result.l2 / (expected ??= result.l2) - 1));
    }
  }
  if (!(difference < AGREEMENT))
    throw new Error(`A peer’s answer differs from ours by ${difference.toExponential(0)}.`);
  return { best, difference };
}
