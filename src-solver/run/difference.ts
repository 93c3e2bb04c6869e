import type { Backend, Field, Space } from '../backends/space';
import { derivative } from '../formula/derivative';
import { regrid } from '../spectral/blocks';
import { type Grid, modeCount, pointCount } from '../spectral/grid';
import { type Errors, largestMagnitude, pairNorms } from '../spectral/norms';
import { createSampler } from '../spectral/sample';
import { formulaOf, freeWaves, gridOf } from './equation';
import type { RunInput } from './input';
import type { State } from './state';

export function withTransforms<T>(grid: Grid, backend: Backend, use: (space: Space, field: Field) => T): T {
  const space = backend(freeWaves(grid));
  try {
    return use(space, space.field());
  } finally {
    space.dispose();
  }
}

export const coefficientsOf = ({ grid, u, v }: State, backend: Backend): Float64Array[] =>
  withTransforms(grid, backend, (space, field) =>
    [u, v].map((values) => {
      const coefficients = new Float64Array(modeCount(grid));
      space.setValues(field, values);
      space.getCoefficients(field, coefficients);
      return coefficients;
    }),
  );

/** The state on another grid of its box: projected if that is coarser, spectrally interpolated if finer. */
export function resample(state: State, n: number[], backend: Backend): State {
  if (n.join() === state.grid.n.join()) return state;
  const grid = gridOf(state.grid, n);
  const modes = coefficientsOf(state, backend);
  const [u, v] = withTransforms(grid, backend, (space, field) =>
    modes.map((coefficients) => {
      const values = new Float64Array(pointCount(grid));
      space.setCoefficients(field, regrid(coefficients, state.grid, grid));
      space.getValues(field, values);
      return values;
    }),
  );
  return { grid, time: state.time, u, v };
}

/** b − a on the grid with n intervals, and its norms. */
export function difference(a: State, b: State, n: number[], backend: Backend): { state: State; norms: Errors } {
  const [from, to] = [resample(a, n, backend), resample(b, n, backend)];
  const [u, v] = (['u', 'v'] as const).map((name) => {
    const [minuend, subtrahend, result] = [to[name], from[name], new Float64Array(to[name].length)];
    for (let i = 0; i < result.length; i++) result[i] = minuend[i] - subtrahend[i];
    return result;
  });
  const state = { ...to, u, v };
  const [uModes, vModes] = coefficientsOf(state, backend);
  return { state, norms: pairNorms(state.grid, uModes, vModes, largestMagnitude(u)) };
}

/** The exact solution on the grid that the run's data were defined on. */
export function exactState(input: RunInput, exact: string, time: number, backend: Backend): State {
  const grid = gridOf(input.domain, input.initial.n);
  const expression = formulaOf(input, exact);
  const [u, v] = [0, 1].map(() => new Float64Array(pointCount(grid)));
  createSampler(grid, [expression, derivative(expression, 't')])({ t: time }, u, v);
  // Through the modes and back, which puts the zeros on Dirichlet walls.
  withTransforms(grid, backend, (space, field) =>
    [u, v].forEach((values) => {
      space.setValues(field, values);
      space.getValues(field, values);
    }),
  );
  return { grid, time, u, v };
}

const isClose = (a: number, b: number, scale: number): boolean => Math.abs(a - b) <= 1e-12 * scale;

/** Why two states have no meaningful difference, or null if they have one. */
export function whyIncomparable(a: Pick<State, 'grid' | 'time'>, b: Pick<State, 'grid' | 'time'>): string | null {
  const [first, second] = [a.grid, b.grid];
  if (first.n.length !== second.n.length) return `One is in ${first.n.length}D and the other in ${second.n.length}D.`;
  if (first.boundary !== second.boundary) return `Their boundaries differ: ${first.boundary} and ${second.boundary}.`;
  const sameBox = first.bounds.every((ends, axis) =>
    ends.every((end, side) => isClose(end, second.bounds[axis][side], ends[1] - ends[0])),
  );
  const box = ({ bounds }: Grid): string => bounds.map((ends) => `[${ends.join(', ')}]`).join(' × ');
  if (!sameBox) return `Their boxes differ: ${box(first)} and ${box(second)}.`;
  if (!isClose(a.time, b.time, Math.max(Math.abs(a.time), Math.abs(b.time))))
    return `Their times differ: t = ${a.time} and t = ${b.time}.`;
  return null;
}
