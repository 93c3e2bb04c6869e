// Two coarse runs agree if both miss a narrow feature. These look for such features in the formulas themselves.
import { replaceVariables, variablesIn } from '../formula/algebra';
import { type Expression, memoised, number, variable } from '../formula/expression';
import { AXIS_NAMES, type Grid, pointCount, product, valueShape } from '../spectral/grid';
import { createSampler } from '../spectral/sample';

/** By dimension, the intervals of the grids that a formula is looked at on, until one is ample. */
const PROBES = [
  [2 ** 11, 2 ** 15],
  [2 ** 6, 2 ** 9],
  [2 ** 5, 2 ** 7],
];
/** A feature counts as seen where the samples have this share of the formula's total variation. */
const SEEN = 0.8;
const MOST_PARTS = 24;
/** Shares of a range that are unlikely to fall on a zero. */
const PLACES = [0.382, 0.854];
const SPLIT = ['add', 'subtract', 'multiply', 'negate'];

/** The parts of formulas that are given functions of place and time, and their terms and factors, so that a broad one cannot hide a narrow one. */
export function givenParts(expressions: Expression[]): Expression[] {
  const isGiven = memoised<boolean>((node, recurse) =>
    node.kind === 'call' ? node.args.every(recurse) : node.kind === 'number' || /^[xyzt]$/.test(node.name),
  );
  const [visited, parts] = [new Set(expressions), [] as Expression[]];
  for (const node of visited) {
    if (node.kind !== 'call') continue;
    if (isGiven(node)) parts.push(node);
    if (!isGiven(node) || SPLIT.includes(node.operation)) node.args.forEach((argument) => visited.add(argument));
  }
  return parts.slice(0, MOST_PARTS);
}

/** Σ|g(j + stride) − g(j)| along one axis. */
function variation(values: Float64Array, shape: number[], axis: number, stride: number): number {
  const inner = product(shape.slice(axis + 1));
  let sum = 0;
  for (let line = 0; line < values.length; line += inner * shape[axis]) {
    for (let j = 0; j + stride < shape[axis]; j += stride) {
      for (let at = line + j * inner, end = at + inner; at < end; at++) {
        const change = Math.abs(values[at + stride * inner] - values[at]);
        if (change < Infinity) sum += change;
      }
    }
  }
  return sum;
}

/** 0 along an axis on which it does not vary. */
function intervalsOn(grid: Grid, expression: Expression, t: number): number[] {
  const [values, shape] = [new Float64Array(pointCount(grid)), valueShape(grid)];
  createSampler(grid, [expression])({ t }, values);
  const size = values.reduce((sum, value) => sum + (Math.abs(value) < Infinity ? Math.abs(value) : 0), 0);
  return grid.n.map((n, axis) => {
    const whole = variation(values, shape, axis, 1);
    // A constant that is spelt as sin² + cos² varies by round-off alone.
    if (whole <= 1e-14 * size) return 0;
    let stride = 1;
    while (stride < n && variation(values, shape, axis, 2 * stride) >= SEEN * whole) stride *= 2;
    return n / stride;
  });
}

function intervalsFor(expression: Expression, bounds: Grid['bounds'], t: number): number[] {
  const used = variablesIn(expression);
  const varies = bounds.map((_, axis) => used.has(AXIS_NAMES[axis]));
  let found = bounds.map(() => 1);
  for (const size of PROBES[varies.filter(Boolean).length - 1] ?? []) {
    const n = varies.map((does) => (does ? size : 1));
    found = intervalsOn({ bounds, boundary: 'neumann', n }, expression, t);
    if (found.every((needed) => needed < size / 2) && found.some((needed) => needed > 0)) break;
  }
  return found;
}

const at = ([low, high]: number[], share: number): number => low + share * (high - low);

/** The intervals per axis at which every formula is seen, at some times in the span. */
export function intervalsToSee(parts: Expression[], bounds: Grid['bounds'], span: number[]): number[] {
  const found = parts.flatMap((part) => {
    const shares = variablesIn(part).has('t') ? PLACES : [0];
    return shares.map((share) => intervalsFor(part, bounds, at(span, share)));
  });
  return bounds.map((_, axis) => Math.max(1, ...found.map((n) => n[axis])));
}

/** The same in time, at some places in the box. */
export function stepsToSee(parts: Expression[], bounds: Grid['bounds'], span: [number, number]): number {
  const found = parts
    .filter((part) => variablesIn(part).has('t'))
    .flatMap((part) =>
      PLACES.map((share) => {
        const place = Object.fromEntries(bounds.map((ends, axis) => [AXIS_NAMES[axis], number(at(ends, share))]));
        return intervalsFor(replaceVariables(part, { ...place, t: variable('x') }), [span], 0)[0];
      }),
    );
  return Math.max(1, ...found);
}
