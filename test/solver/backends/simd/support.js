// As in a solver process.
import '../../../../src-main/lab/optimise';
import { backendOn, simdBackend } from '../../../../src-solver/backends/simd';
import { KernelPool } from '../../../../src-solver/backends/simd/kernel';
import { number } from '../../../../src-solver/formula/expression';
import { equationOf } from '../../../../src-solver/run/equation';

/** The build that this engine picks, and the one for engines without fused multiply-add. */
export const BUILDS = [
  ['default', simdBackend],
  ['plain', backendOn(new KernelPool(false))],
];

const BOUNDS = [
  [-1, 2],
  [0.5, 1.5],
  [0, 2],
];

export const gridOf = (boundary, n) => ({ boundary, n, bounds: BOUNDS.slice(0, n.length) });

export const equationOn = (grid, changes = {}) => ({
  grid,
  fields: [{ mass: 0.5, speed: 1.25, f: number(0), rate: number(0), ...changes }],
  damped: false,
  kept: null,
});

export const equationWith = (grid, f, dealias = false) =>
  equationOf({ parameters: {}, equation: { f, mass: 0.5, speed: 1.25 }, domain: { ...grid, dealias } });

export function withSpace(backend, equation, use) {
  const space = backend(equation);
  try {
    return use(space);
  } finally {
    space.dispose();
  }
}

/** Uniform in [−1, 1), from a xorshift generator. */
export function noise(length, seed = 1) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state;
  };
  return new Float64Array(length).map(() => (next() + (next() >>> 0) / 2 ** 32) / 2 ** 31);
}

/** ‖actual − expected‖₂ / ‖expected‖₂ */
export function relativeError(actual, expected) {
  let error = 0;
  let size = 0;
  for (let i = 0; i < expected.length; i++) {
    error += (actual[i] - expected[i]) ** 2;
    size += expected[i] ** 2;
  }
  return Math.sqrt(error / size);
}
