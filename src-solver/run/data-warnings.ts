import type { Backend } from '../backends/space';
import { substitute } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { type Expression, memoised, type Operation } from '../formula/expression';
import { AXIS_NAMES, coordinates, type Grid, modeCount, pointCount, product, valueShape } from '../spectral/grid';
import { largestMagnitude, l2Norm } from '../spectral/norms';
import { createSampler } from '../spectral/sample';
import { freeWaves, gridOf } from './equation';
import { type DataValues, expressionOf, indicesOf } from './initial-data';
import type { RunInput } from './input';

/** Misfits and unresolved parts count from this share of the data's size. */
const TOLERANCE = 1e-4;
const SLOPE_TOLERANCE = 1e-3;
const PROBE_INTERVALS = [1024, 128, 32];
const LONGEST_CHECKED_AXIS = 2 ** 16;
const NOT_SMOOTH: Operation[] = ['abs', 'sign', 'heaviside', 'min', 'max'];

const isRough = (expression: Expression): boolean =>
  memoised<boolean>(
    (node, recurse) => node.kind === 'call' && (NOT_SMOOTH.includes(node.operation) || node.args.some(recurse)),
  )(expression);

function sample(grid: Grid, expression: Expression): Float64Array {
  const values = new Float64Array(pointCount(grid));
  createSampler(grid, [expression])({ t: 0 }, values);
  return values.map((value) => (Number.isFinite(value) ? value : 0));
}

/** The largest value on the two faces of an axis, or for a periodic box the largest jump between them. */
function largestMisfit(closed: Grid, values: Float64Array, axis: number, periodic: boolean): number {
  const stride = product(valueShape(closed).slice(axis + 1));
  const across = closed.n[axis] * stride;
  let largest = 0;
  for (let slab = 0; slab < values.length; slab += across + stride) {
    for (let at = slab; at < slab + stride; at++) {
      const [low, high] = [values[at], values[at + across]];
      largest = Math.max(largest, periodic ? Math.abs(high - low) : Math.max(Math.abs(low), Math.abs(high)));
    }
  }
  return largest;
}

function boundaryWarning(grid: Grid, closed: Grid, values: Float64Array, expression: Expression | null): string | null {
  const periodic = grid.boundary === 'periodic';
  const size = largestMagnitude(values);
  for (const axis of grid.n.keys()) {
    const name = AXIS_NAMES[axis];
    const misfit = largestMisfit(closed, values, axis, periodic);
    if (grid.boundary !== 'neumann' && misfit > TOLERANCE * size) {
      return periodic
        ? `does not fit the periodic boundary: it jumps by ${misfit.toPrecision(3)} between the ends in ${name}. Make it periodic, or choose another boundary (a lone kink needs neumann).`
        : `does not fit the Dirichlet boundary: it reaches ${misfit.toPrecision(3)} on a wall in ${name}, where it is held at 0. Widen the box, or choose another boundary.`;
    }
    if (grid.boundary === 'dirichlet' || !expression) continue;
    const slopes = sample(closed, derivative(expression, name));
    const slope = largestMisfit(closed, slopes, axis, periodic);
    if (slope > SLOPE_TOLERANCE * largestMagnitude(slopes)) {
      return `does not fit the ${periodic ? 'periodic' : 'Neumann'} boundary: its slope in ${name} ${periodic ? 'jumps by' : 'reaches'} ${slope.toPrecision(3)} at the ends, which puts a corner in the solution.`;
    }
  }
  return null;
}

/** The share, in L², of a function of x that lies in modes which a 1D grid lacks. */
function unresolvedShare(line: Grid, expression: Expression, backend: Backend): number {
  // 15·2ᵏ is quick to transform, and seldom aliases a wave just as the user's grid does.
  const fine = gridOf(line, [15 * 2 ** Math.max(2, Math.ceil(Math.log2(line.n[0] / 5)))]);
  const space = backend(freeWaves(fine));
  const [field, coefficients] = [space.field(), new Float64Array(modeCount(fine))];
  space.setValues(field, sample(fine, expression));
  space.getCoefficients(field, coefficients);
  space.dispose();
  const whole = l2Norm(fine, coefficients);
  return l2Norm(fine, coefficients.fill(0, 0, modeCount(line))) / whole;
}

/** Looks along each axis through the point where the data stray furthest from their value in a corner. */
function resolutionWarning(
  grid: Grid,
  closed: Grid,
  values: Float64Array,
  expression: Expression,
  backend: Backend,
): string | null {
  const peak = values.reduce(
    (best, value, at) => (Math.abs(value - values[0]) > Math.abs(values[best] - values[0]) ? at : best),
    0,
  );
  const point = indicesOf(closed, peak).map((j, axis) => coordinates(closed)[axis][j]);
  for (const [axis, n] of grid.n.entries()) {
    if (n > LONGEST_CHECKED_AXIS) continue;
    const others = Object.fromEntries(
      point.map((value, other) => [AXIS_NAMES[other], value]).filter((_, other) => other !== axis),
    );
    const alongX = memoised<Expression>((node, recurse) =>
      node.kind === 'call'
        ? { ...node, args: node.args.map(recurse) }
        : node.kind === 'variable'
          ? { ...node, name: 'x' }
          : node,
    )(substitute(expression, others));
    const share = unresolvedShare({ ...grid, bounds: [grid.bounds[axis]], n: [n] }, alongX, backend);
    if (share > TOLERANCE) {
      return `is not resolved by n = ${n} in ${AXIS_NAMES[axis]}: ${share.toExponential(1)} of it, in L², lies in finer modes. Raise domain.n.`;
    }
  }
  return null;
}

/** Says where the initial data do not fit the boundary, or are smooth but finer than the grid that defines them. */
export function dataWarnings(input: RunInput, backend: Backend, stored: DataValues): string[] {
  const grid = gridOf(input.domain, input.initial.n);
  return (['u', 'v'] as const).flatMap((name) => {
    const data = input.initial[name];
    const timed = expressionOf(input, data);
    const expression = timed && substitute(timed, { t: input.time.start });
    let warning: string | null = null;
    if ('data' in data && grid.boundary === 'dirichlet') warning = boundaryWarning(grid, grid, stored[data.data], null);
    if (expression && !(expression.kind === 'number' && expression.value === 0)) {
      // A small grid with both ends; its odd size keeps it off the zeros of a round wave.
      const closed: Grid = {
        ...grid,
        boundary: 'neumann',
        n: grid.n.map((n) => Math.min(2 * n, PROBE_INTERVALS[grid.n.length - 1]) + 1),
      };
      const values = sample(closed, expression);
      warning = boundaryWarning(grid, closed, values, expression);
      if (!isRough(expression)) warning ??= resolutionWarning(grid, closed, values, expression, backend);
    }
    return warning ? [`initial.${name} ${warning}`] : [];
  });
}
