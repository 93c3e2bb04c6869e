// Whether initial data and exact solutions fit the walls, and which walls they would fit.
import { isNumber, minus, substitute, times, ZERO } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import type { Expression } from '../formula/expression';
import { RADIUS } from '../problem/sphere';
import { inTime } from '../problem/lift';
import { pose } from '../problem/pose';
import {
  AXIS_NAMES,
  basisOf,
  dirichletEnds,
  type Grid,
  gridOf,
  pointCount,
  product,
  valueShape,
} from '../spectral/grid';
import { largestMagnitude } from '../spectral/norms';
import { createSampler } from '../spectral/sample';
import { type DataValues, exactParts, initialParts, type Order, storedValues } from './initial-data';
import { fieldNames, type RunInput } from './input';
import { lensesOf } from './lens';
import { settleOmittedWalls } from './omitted-walls';
import { type Misfit, suggestedBoundary } from './wall-advice';

/** Misfits count from this share of the data's size, and of their largest slope. */
const TOLERANCE = { value: 1e-4, slope: 1e-3 };
const PROBE_INTERVALS = [1024, 128, 32];

/** A small grid with both ends; its odd size keeps it off the zeros of a round wave. */
export const probeGrid = (grid: Grid): Grid => ({
  bounds: grid.bounds,
  boundary: 'neumann',
  n: grid.n.map((n) => Math.min(2 * n, PROBE_INTERVALS[grid.n.length - 1]) + 1),
});

export function finiteSample(grid: Grid, expression: Expression): Float64Array {
  const values = new Float64Array(pointCount(grid));
  createSampler(grid, [expression])({ t: 0 }, values);
  return values.map((value) => (Number.isFinite(value) ? value : 0));
}

/** The largest value on each face of an axis, and the largest jump between them. */
function onFaces(closed: Grid, values: Float64Array, axis: number): { ends: number[]; jump: number } {
  const stride = product(valueShape(closed).slice(axis + 1));
  const across = closed.n[axis] * stride;
  let [lower, upper, jump] = [0, 0, 0];
  for (let slab = 0; slab < values.length; slab += across + stride) {
    for (let at = slab; at < slab + stride; at++) {
      lower = Math.max(lower, Math.abs(values[at]));
      upper = Math.max(upper, Math.abs(values[at + across]));
      jump = Math.max(jump, Math.abs(values[at + across] - values[at]));
    }
  }
  return { ends: [lower, upper], jump };
}

/** `rest` is what is left of the data when the wall data are taken off, or the slope of that. */
function misfitsOf(
  grid: Grid,
  closed: Grid,
  axis: number,
  condition: Misfit['condition'],
  rest: Float64Array,
  scale: number,
): Misfit[] {
  const { ends, jump } = onFaces(closed, rest, axis);
  const basis = basisOf(grid, axis);
  const found: Misfit[] =
    basis === 'periodic'
      ? [{ axis, condition, end: null, size: jump }]
      : ends.flatMap((size, end) =>
          dirichletEnds(basis)[end] === (condition === 'value') ? [{ axis, condition, end, size }] : [],
        );
  return found.filter(({ size }) => size > TOLERANCE[condition] * scale);
}

/** Where the parts of one field miss the walls at a time. */
function formulaMisfits(grid: Grid, parts: Expression[], lifts: Expression[], t: number): Misfit[] {
  if ([...parts, ...lifts].every((part) => isNumber(part, 0))) return [];
  const closed = probeGrid(grid);
  const wholes = parts.map((part) => substitute(grid.geometry ? times(RADIUS, part) : part, { t }));
  const rests = wholes.map((whole, k) => (isNumber(lifts[k], 0) ? whole : minus(whole, substitute(lifts[k], { t }))));
  function look(condition: Misfit['condition'], axes: number[], of: (part: Expression) => Expression): Misfit[] {
    const values = rests.map((rest) => finiteSample(closed, of(rest)));
    const own = wholes.map((whole, k) => (whole === rests[k] ? values[k] : finiteSample(closed, of(whole))));
    // Data that are 0 up to round-off fit wall data that are.
    const scale = Math.max(...own.map(largestMagnitude), lifts.every((lift) => isNumber(lift, 0)) ? 0 : 1e-8);
    return axes.flatMap((axis) => values.flatMap((rest) => misfitsOf(grid, closed, axis, condition, rest, scale)));
  }
  const axes = [...grid.n.keys()];
  const sloped = axes.filter((axis) => basisOf(grid, axis) !== 'dirichlet');
  return [
    ...look('value', axes, (part) => part),
    ...sloped.flatMap((axis) => look('slope', [axis], (part) => derivative(part, AXIS_NAMES[axis]))),
  ];
}

function describe(input: RunInput, misfits: Misfit[]): string {
  const { domain } = input;
  const [{ axis, condition, end }] = misfits;
  const largest = Math.max(
    ...misfits.filter((other) => other.axis === axis && other.condition === condition).map(({ size }) => size),
  );
  const size = (domain.geometry ? largest / domain.bounds[0][1] : largest).toPrecision(3);
  const [name, hasData] = [domain.geometry ? 'r' : AXIS_NAMES[axis], !!domain.walls?.[axis] && !!pose(input).lift];
  if (end === null) {
    if (condition === 'slope')
      return `does not fit the periodic boundary: its slope in ${name} jumps by ${size} at the ends, which puts a corner in the solution.`;
    if (hasData)
      return `does not fit the periodic boundary: it differs from the prescribed jump in ${name} by ${size}.`;
    return `does not fit the periodic boundary: it jumps by ${size} between the ends in ${name}. A lone kink needs a jump, or walls.`;
  }
  if (hasData)
    return `does not fit the walls in ${name}: it differs from their prescribed ${condition} by ${size}, which sends a sharp front into the solution.`;
  if (condition === 'slope')
    return `does not fit the Neumann boundary: its slope in ${name} reaches ${size} at the ends, which puts a corner in the solution.`;
  return `does not fit the Dirichlet boundary: it reaches ${size} on a wall in ${name}, where it is held at 0. Widen the box, or change the walls.`;
}

/** By the path of the data, where they miss the walls: the initial data at the start, the exact solution also later. */
function findMisfits(input: RunInput, stored: DataValues): Map<string, Misfit[]> {
  const grid = gridOf(input.domain, input.initial.n);
  const { start, end } = input.time;
  const { lift } = pose(input);
  const found = new Map<string, Misfit[]>();
  const note = (path: string, misfits: Misfit[]): unknown =>
    misfits.length > 0 && found.set(path, [...(found.get(path) ?? []), ...misfits]);
  const step = input.equation.complex ? 2 : 1;
  const firsts = [...fieldNames(input).keys()].filter((k) => k % step === 0);
  const own = <T>(list: T[], k: number): T[] => list.slice(k, k + step);
  const lifts = lift ?? fieldNames(input).map(() => ZERO);

  for (const order of [0, 1] as Order[]) {
    const parts = initialParts(input, order);
    for (const k of firsts.filter((first) => parts[first].expression)) {
      const expressions = own(parts, k).map(({ expression }) => expression as Expression);
      note(
        `initial.${parts[k].name}`,
        formulaMisfits(grid, expressions, own(order ? lifts.map(inTime) : lifts, k), start),
      );
    }
    parts.forEach((part, k) => {
      const values = storedValues(part, stored);
      if (!values) return;
      const scale = largestMagnitude(values) * (grid.geometry ? grid.bounds[0][1] : 1);
      const rest = values.slice();
      lensesOf(grid, lift && [lift[k]])[order].toPlain(rest, start);
      const walled = [...grid.n.keys()].filter((axis) => basisOf(grid, axis) !== 'periodic');
      note(`initial.${part.name}`, [
        ...settleOmittedWalls(grid, values, rest).filter(({ size }) => size > TOLERANCE.value * scale),
        ...walled.flatMap((axis) => misfitsOf(grid, grid, axis, 'value', rest, scale)),
      ]);
    });
  }
  if (input.exact === null || found.size > 0) return found;
  const exact = exactParts(input, input.exact);
  for (const k of firsts) {
    for (const share of [0.37, 0.71, 1]) {
      note(
        `exact.${fieldNames(input)[k].name}`,
        formulaMisfits(grid, own(exact, k), own(lifts, k), start + share * (end - start)),
      );
    }
  }
  return found;
}

/** A warning for each of the data that do not fit the walls, by their path. The first says which walls would do. */
export function wallWarnings(input: RunInput, stored: DataValues): Map<string, string> {
  const found = findMisfits(input, stored);
  const boundary = found.size > 0 && suggestedBoundary(input, found);
  const advice = boundary ? ` These walls fit, in domain: "boundary": ${boundary}` : '';
  return new Map(
    [...found].map(([path, misfits], index) => [
      path,
      `${path} ${describe(input, misfits)}${index === 0 ? advice : ''}`,
    ]),
  );
}
