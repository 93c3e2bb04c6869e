// A formula such as u/x is 0/0 on a wall, where the field's slope gives it a limit.
import { variablesIn } from '../formula/algebra';
import { toFunction } from '../formula/evaluate';
import { type Expression, memoised } from '../formula/expression';
import { AXIS_NAMES, basisOf, type Grid, indicesOf, position, product, sideLength, valueShape } from '../spectral/grid';
import { largestMagnitude } from '../spectral/norms';
import { type Arguments, createSampler } from '../spectral/sample';

/** h·g′ at the first of nine points, to order 8. */
const SLOPE = [-761 / 280, 8, -14, 56 / 3, -35 / 2, 56 / 5, -14 / 3, 8 / 7, -1 / 8];
/** The depths that the limit is extrapolated from, in cells. */
const DEPTHS = [1e-5, 2e-5];
const AGREEMENT = 1e-3;

function divisorsIn(formula: Expression): Expression[] {
  const found: Expression[] = [];
  memoised<void>((node, recurse) => {
    if (node.kind !== 'call') return;
    const [base, second] = node.args;
    if (node.operation === 'divide') found.push(second);
    if (node.operation === 'power' && second.kind === 'number' && second.value < 0) found.push(base);
    node.args.forEach(recurse);
  })(formula);
  return found.filter(({ kind }) => kind !== 'number');
}

/** For each axis, the direction from a grid point on a wall into the box, or else 0. */
const inwardAt = (grid: Grid, at: number): number[] =>
  indicesOf(grid, at).map((j, axis) =>
    basisOf(grid, axis) === 'periodic' || grid.n[axis] < SLOPE.length ? 0 : j === 0 ? 1 : j === grid.n[axis] ? -1 : 0,
  );

/** The coordinates and arguments a little way inside a point on a wall, from their slopes. */
function inside(grid: Grid, given: Arguments, at: number, depth: number): Record<string, number> {
  const [shape, inward] = [valueShape(grid), inwardAt(grid, at)];
  const strides = inward.flatMap((sign, axis) => (sign === 0 ? [] : [sign * product(shape.slice(axis + 1))]));
  const change = (own: Float64Array): number =>
    strides.reduce((sum, stride) => SLOPE.reduce((part, weight, j) => part + weight * own[at + j * stride], sum), 0);
  return Object.fromEntries([
    ...Object.entries(given).map(([name, own]) => [
      name,
      typeof own === 'number' ? own : own[at] + depth * change(own),
    ]),
    ...indicesOf(grid, at).map((j, axis) => [
      AXIS_NAMES[axis],
      position(grid, axis, j) + (inward[axis] * depth * sideLength(grid, axis)) / grid.n[axis],
    ]),
  ]);
}

/**
 * Mends a formula's grid values at the points on walls where it divides by 0 when first seen: they become its limit from
 * inside, or NaN if it has none.
 */
export function wallLimits(grid: Grid, formula: Expression): (given: Arguments, values: Float64Array) => void {
  const divisors = divisorsIn(formula);
  if (divisors.length === 0 || grid.boundary === 'periodic') return () => {};
  const names = [...variablesIn(formula)];
  const evaluate = toFunction(formula, names);
  let points: Set<number> | undefined;

  function findPoints(given: Arguments, values: Float64Array): Set<number> {
    const found = new Set<number>();
    for (const divisor of divisors) {
      createSampler(grid, [divisor])(given, values);
      values.forEach((value, at) => value === 0 && inwardAt(grid, at).some(Boolean) && found.add(at));
    }
    return found;
  }

  return (given, values) => {
    points ??= findPoints(given, new Float64Array(values.length));
    if (points.size === 0) return;
    for (const at of points) values[at] = 0;
    const size = largestMagnitude(values);
    for (const at of points) {
      const [near, far] = DEPTHS.map((depth) => inside(grid, given, at, depth)).map((point) =>
        evaluate(...names.map((name) => point[name])),
      );
      values[at] = Math.abs(near - far) <= AGREEMENT * size ? 2 * near - far : NaN;
    }
  };
}
