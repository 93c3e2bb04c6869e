// Numerical looks at a formula, for what cannot be told from its form.
import { substitute } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { createEvaluator, toFunction } from '../formula/evaluate';
import { dependsOn, type Expression } from '../formula/expression';
import { isRough } from '../formula/smoothness';
import { AXIS_NAMES, type Grid } from '../spectral/grid';

/** The least and the largest value of each variable. */
export type Ranges = Record<string, number[]>;

const POINTS = 128;
const JUMP_SEARCH = { lines: 5, cells: 512, halvings: 30, least: 1e-6 };

export const rangesOf = ({ bounds }: Pick<Grid, 'bounds'>, { start, end } = { start: 0, end: 1 }): Ranges => ({
  ...Object.fromEntries(bounds.map((ends, axis) => [AXIS_NAMES[axis], ends])),
  t: [start, end],
});

/** Irrational strides spread the points evenly, and keep them off the zeros of a round wave. */
const scattered = ([low, high]: number[], point: number, dimension: number): number =>
  low + (high - low) * (((point + 1) * Math.cbrt(2.1 + 1.37 * dimension) * Math.PI) % 1);

/** The values at the same scattered points for the same ranges. */
export function probe(expression: Expression, ranges: Ranges): Float64Array {
  const { inputs, outputs, run } = createEvaluator([expression], POINTS);
  Object.entries(ranges).forEach(([name, range], dimension) =>
    inputs[name]?.forEach((_, point, values) => (values[point] = scattered(range, point, dimension))),
  );
  run(POINTS);
  return outputs[0];
}

/** The first of those points at which an expression is not finite, by the variables that it uses. */
export function nonFiniteProbe(expression: Expression, ranges: Ranges): Record<string, number> | null {
  const point = probe(expression, ranges).findIndex((value) => !Number.isFinite(value));
  const entries = Object.entries(ranges).map(([name, range], axis) => [name, scattered(range, point, axis)] as const);
  return point < 0 ? null : Object.fromEntries(entries.filter(([name]) => dependsOn(name)(expression)));
}

/** The largest magnitude at those points, or NaN. */
export const sizeOf = (expression: Expression, ranges: Ranges): number =>
  Math.max(...probe(expression, ranges).map(Math.abs));

/** The same, of the values that are finite. */
export const finiteSizeOf = (expression: Expression, ranges: Ranges): number =>
  Math.max(0, ...probe(expression, ranges).filter(Number.isFinite).map(Math.abs));

/** Follows, in each cell, the half in which the trapezoidal rule for ∫ g′ fails most. What is left is a jump. */
function jumpAlong(line: Expression, name: string, [low, high]: number[], size: number): number | null {
  const [g, slope] = [line, derivative(line, name)].map((expression) => toFunction(expression, [name]));
  const misfit = (a: number, b: number): number => Math.abs(g(b) - g(a) - ((b - a) * (slope(a) + slope(b))) / 2);
  const { cells, halvings, least } = JUMP_SEARCH;
  for (let cell = 0; cell < cells; cell++) {
    let [a, b] = [cell, cell + 1].map((index) => low + ((high - low) * index) / cells);
    let left = halvings;
    for (; left > 0 && misfit(a, b) > least * size; left--) {
      const middle = (a + b) / 2;
      [a, b] = misfit(a, middle) > misfit(middle, b) ? [a, middle] : [middle, b];
    }
    if (left === 0) return Number(a.toFixed(6));
  }
  return null;
}

/** A value of the named variable at which an expression jumps, if there is one in its range. */
export function findJump(expression: Expression, name: string, ranges: Ranges): number | null {
  if (!isRough(expression) || !dependsOn(name)(expression)) return null;
  const others = Object.entries(ranges).filter(([other]) => other !== name && dependsOn(other)(expression));
  const size = finiteSizeOf(expression, ranges);
  for (let line = 0; line < (others.length > 0 ? JUMP_SEARCH.lines : 1); line++) {
    const held = Object.fromEntries(others.map(([other, range], index) => [other, scattered(range, line, index)]));
    const place = jumpAlong(substitute(expression, held), name, ranges[name], size);
    if (place !== null) return place;
  }
  return null;
}
