// Two problems u_tt = u_xx + a·sin(u/scale) on a circle, in a form that every peer can be given.
import { simdBackend } from '../../src-solver/backends/simd';
import { resolveMethod } from '../../src-solver/methods/resolve';
import { equationOf, freeWaves } from '../../src-solver/run/equation';
import { coordinates } from '../../src-solver/spectral/grid';
import { pairNorms } from '../../src-solver/spectral/norms';
import { randomCoefficients } from '../../src-solver/spectral/random';

const circle = (bounds, n) => ({ boundary: 'periodic', n: [n], bounds: [bounds] });

function convert(grid, from, to, given) {
  const space = simdBackend(freeWaves(grid));
  const [field, result] = [space.field(), new Float64Array(given.length)];
  space[`set${from}`](field, given);
  space[`get${to}`](field, result);
  space.dispose();
  return result;
}

/** The final u and v, and the elapsed time of the steps. */
export function solve({ grid, f, end, start }, method, steps) {
  const model = { parameters: {}, equation: { f, mass: 0, speed: 1 }, domain: { ...grid, dealias: false } };
  const space = simdBackend(equationOf(model));
  const [u, v] = [space.field(), space.field()];
  [u, v].forEach((field, i) => space.setValues(field, start[i]));
  const tau = end / steps;
  const stepper = resolveMethod({ id: method }, {}).prepare({ space, u, v }, tau);
  const began = performance.now();
  stepper.start?.(0);
  for (let step = 0; step < steps; step++) stepper.step(step * tau, (step + 1) * tau);
  const seconds = (performance.now() - began) / 1000;
  const state = start.map(({ length }) => new Float64Array(length));
  [u, v].forEach((field, i) => space.getValues(field, state[i]));
  space.dispose();
  return { state, seconds };
}

/** In the energy norm. */
export function errorOf({ grid, truth }, state) {
  const [u, v] = state.map((values, i) =>
    convert(
      grid,
      'Values',
      'Coefficients',
      values.map((value, j) => value - truth[i][j]),
    ),
  );
  return pairNorms(grid, u, v, 0).energy;
}

/** That of the example `paper-rough`, against `bm02` with 20,000 steps. */
export function roughProblem() {
  const grid = circle([0, 1], 4096);
  const random = (field) => randomCoefficients(grid, { decay: 1, l2: 1, seed: 1 }, field);
  const start = ['u', 'v'].map((field) => convert(grid, 'Coefficients', 'Values', random(field)));
  const problem = { name: 'rough', grid, f: '64*sin(u/64)', a: 64, scale: 64, end: 1, start };
  return { ...problem, truth: solve(problem, 'bm02', 20_000).state };
}

/** That of the example `breather`, whose exact solution is back at its start after two periods. */
export function breatherProblem() {
  const [grid, w, kappa] = [circle([-32, 32], 512), 0.6, 0.8];
  const [x] = coordinates(grid);
  const start = [new Float64Array(x.length), Float64Array.from(x, (at) => (4 * kappa) / Math.cosh(kappa * at))];
  return { name: 'breather', grid, f: '-sin(u)', a: -1, scale: 1, end: (4 * Math.PI) / w, start, truth: start };
}
