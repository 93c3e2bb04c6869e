import type { Backend, Field, Space } from '../backends/space';
import { minus, ZERO } from '../formula/algebra';
import { variable } from '../formula/expression';
import { slopeStem } from '../problem/formulas';
import { pose } from '../problem/pose';
import { regrid } from '../spectral/blocks';
import { fold } from '../spectral/fold';
import { basisOf, type Grid, gridOf, modeCount, pointCount, valueShape } from '../spectral/grid';
import { contract, type Errors, largestLength, largestMagnitude, pairNorms, squaresOf } from '../spectral/norms';
import { axisWeights } from '../spectral/quadrature';
import { freeWaves } from './equation';
import { createExactSampler } from './initial-data';
import { type Model, namedFields, type RunInput } from './input';
import { Lens, lensesOf, tabulated } from './lens';
import { named, Slopes } from './field-formulas';
import { columnNames, namesOf, type State } from './state';

export function withTransforms<T>(grid: Grid, backend: Backend, use: (space: Space, field: Field) => T, count = 1): T {
  const space = backend(freeWaves(grid, count));
  try {
    return use(space, space.field());
  } finally {
    space.dispose();
  }
}

/** A state of a study's equation, from the values of all its fields and of all their rates. */
export function stateOf(model: Model, time: number, [u, v]: Float64Array[], grid = gridOf(model.domain)): State {
  const lift = model.domain.walls && pose(model).lift;
  return { grid, time, ...namedFields(model), ...(lift && { lift }), u, v };
}

/** Of the series that is left when the wall data are taken off, and in a sphere of r times the fields. */
export function coefficientsOf(state: State, backend: Backend): Float64Array[] {
  const { grid, time } = state;
  const count = namesOf(state).length;
  const analyse = (space: Space, field: Field): Float64Array[] =>
    lensesOf(grid, state.lift).map((lens, index) => {
      const given = index === 0 ? state.u : state.v;
      const [values, coefficients] = [lens.isClear ? given : given.slice(), new Float64Array(count * modeCount(grid))];
      lens.toPlain(values, time);
      space.setValues(field, values);
      space.getCoefficients(field, coefficients);
      return coefficients;
    });
  return withTransforms(grid, backend, analyse, count);
}

function synthesised(state: State, grid: Grid, backend: Backend, transfer = regrid): State {
  const [modes, count] = [coefficientsOf(state, backend), namesOf(state).length];
  const synthesise = (space: Space, field: Field): Float64Array[] =>
    lensesOf(grid, state.lift).map((lens, index) => {
      const values = new Float64Array(count * pointCount(grid));
      space.setCoefficients(field, transfer(modes[index], state.grid, grid));
      space.getValues(field, values);
      lens.toUser(values, state.time);
      return values;
    });
  const [u, v] = withTransforms(grid, backend, synthesise, count);
  return { ...state, grid, u, v };
}

/** The state on another grid of its box: projected if that is coarser, spectrally interpolated if finer. */
export const resample = (state: State, n: number[], backend: Backend): State =>
  n.join() === state.grid.n.join() ? state : synthesised(state, gridOf(state.grid, n), backend);

/** The state's values at the points of another grid, which is how a run meets an exact solution. */
export const atPoints = (state: State, n: number[], backend: Backend): State =>
  n.join() === state.grid.n.join() ? state : synthesised(state, gridOf(state.grid, n), backend, fold);

/** The norms of a state with wall data, whose values and slopes are integrated on the grid. */
function liftedNorms(state: State, backend: Backend): Errors {
  const { grid, u, v, time } = state;
  const count = namesOf(state).length;
  const slopes = new Slopes(
    grid,
    count,
    grid.n.map((_, axis) => variable(slopeStem(axis))),
    backend,
  );
  slopes.differentiate(coefficientsOf(state, backend)[0]);
  slopes.toUser(new Lens(grid, state.lift), u, time);
  slopes.dispose();
  const weights = grid.n.map((_, axis) => axisWeights(grid, axis, [!grid.geometry, true]));
  const [l2, gradient, rate] = [named('u', u, count), slopes.variables, named('v', v, count)].map((arrays) =>
    Object.values(arrays).reduce(
      (sum, values) =>
        sum +
        contract(
          valueShape(grid),
          weights,
          values.map((x) => x * x),
        ),
      0,
    ),
  );
  const { dual } = squaresOf(grid, coefficientsOf({ ...state, lift: undefined }, backend)[1]);
  return {
    energy: Math.sqrt(l2 + gradient) + Math.sqrt(rate),
    weak: Math.sqrt(l2) + Math.sqrt(dual),
    l2: Math.sqrt(l2),
    max: largestLength(u, count),
  };
}

/** b − a on the grid with n intervals, and its norms. */
export function difference(a: State, b: State, n: number[], backend: Backend): { state: State; norms: Errors } {
  const [from, to] = [resample(a, n, backend), resample(b, n, backend)];
  const [u, v] = (['u', 'v'] as const).map((name) => {
    const [minuend, subtrahend, result] = [to[name], from[name], new Float64Array(to[name].length)];
    for (let i = 0; i < result.length; i++) result[i] = minuend[i] - subtrahend[i];
    return result;
  });
  const state: State = { ...to, lift: undefined, u, v };
  if (a.lift !== b.lift) {
    const lift = namesOf(state).map((_, k) => minus(b.lift?.[k] ?? ZERO, a.lift?.[k] ?? ZERO));
    const differs = largestMagnitude(tabulated(state.grid, lift)(state.time)) > 0;
    if (differs) return { state: { ...state, lift }, norms: liftedNorms({ ...state, lift }, backend) };
  }
  const [uModes, vModes] = coefficientsOf(state, backend);
  return { state, norms: pairNorms(state.grid, uModes, vModes, largestLength(u, namesOf(state).length)) };
}

/** The exact solution on the grid that the run's data were defined on. */
export function exactState(
  input: RunInput,
  exact: NonNullable<RunInput['exact']>,
  time: number,
  backend: Backend,
): State {
  const grid = gridOf(input.domain, input.initial.n);
  const values = ([0, 1] as const).map((order) => {
    const all = new Float64Array(pose(input).plain.length * pointCount(grid));
    createExactSampler(input, exact, order)(time, all);
    return all;
  });
  // Through the modes and back, which puts the study's own data on the walls.
  return synthesised(stateOf(input, time, values, grid), grid, backend);
}

const isClose = (a: number, b: number, scale: number): boolean => Math.abs(a - b) <= 1e-12 * scale;

type Placed = Pick<State, 'grid' | 'time' | 'fields'>;

/** Why two states have no meaningful difference, or null if they have one. */
export function whyIncomparable(a: Placed, b: Placed): string | null {
  const [first, second] = [a.grid, b.grid];
  if (first.geometry !== second.geometry) return 'One is in a sphere and the other in a box.';
  if (first.n.length !== second.n.length) return `One is in ${first.n.length}D and the other in ${second.n.length}D.`;
  const fields = [a, b].map((state) => columnNames(namesOf(state), 'name').join(', '));
  if (fields[0] !== fields[1]) return `Their fields differ: ${fields[0]} in one, ${fields[1]} in the other.`;
  const walls = [first, second].map((grid) => [...new Set(grid.n.map((_, axis) => basisOf(grid, axis)))].join(' × '));
  if (first.n.some((_, axis) => basisOf(first, axis) !== basisOf(second, axis)))
    return `Their boundaries differ: ${walls[0]} and ${walls[1]}.`;
  const sameBox = first.bounds.every((ends, axis) =>
    ends.every((end, side) => isClose(end, second.bounds[axis][side], ends[1] - ends[0])),
  );
  const box = ({ bounds }: Grid): string => bounds.map((ends) => `[${ends.join(', ')}]`).join(' × ');
  if (!sameBox) return `Their boxes differ: ${box(first)} and ${box(second)}.`;
  if (!isClose(a.time, b.time, Math.max(Math.abs(a.time), Math.abs(b.time))))
    return `Their times differ: t = ${a.time} and t = ${b.time}.`;
  return null;
}
