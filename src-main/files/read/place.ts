import { InputError } from '../../../src-solver/input-error';
import { AXIS_NAMES, coordinates, type Grid, product, valueShape } from '../../../src-solver/spectral/grid';
import { describeShape, indicesAt } from '../arrays';

/** Says where in its file a value is, such as "line 12". */
export type Locator = (index: number) => string;

/** How far the two ends of periodic data may differ, as a share of the largest value. */
const END_TOLERANCE = 1e-4;
/** Coordinates may have passed through float32. */
const RELATIVE_TOLERANCE = 5e-7;
/** However few its digits, a coordinate is this close to its point, as a share of the spacing. */
const WIDEST_TOLERANCE = 0.3;

const closedShape = ({ n }: Grid): number[] => n.map((size) => size + 1);

/** The shapes that data on a grid may have: the grid's own, and that with or without its boundary points. */
export function allowedShapes(grid: Grid): number[][] {
  const other = { dirichlet: [grid.n.map((size) => size - 1)], periodic: [closedShape(grid)], neumann: [] };
  return [valueShape(grid), ...other[grid.boundary]];
}

export const fitsCount = (grid: Grid, count: number): boolean =>
  allowedShapes(grid).some((shape) => product(shape) === count);

export function misfit(found: string, grid: Grid): InputError {
  const [own, other] = allowedShapes(grid).map((shape) =>
    shape.length > 1 ? `${describeShape(shape)} = ${product(shape)}` : shape[0],
  );
  const choice = {
    dirichlet: `, or ${other} without the walls`,
    periodic: `, or ${other} with the right end`,
    neumann: ', the walls among them',
  }[grid.boundary];
  return new InputError(
    `It has ${found}, but the grid (${grid.boundary}, n = ${describeShape(grid.n)}) takes ${own} values${choice}.`,
  );
}

export const faultAt = (place: string, message: string): InputError => new InputError(`At ${place}, ${message}`);

export function refuseNonFinite(values: Float64Array, locate: Locator): void {
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index >= 0) throw faultAt(locate(index), `the value is ${values[index]}. Every value must be finite.`);
}

const describePoint = (grid: Grid, indices: number[]): string =>
  coordinates({ ...grid, boundary: 'neumann' })
    .map((axis, a) => `${AXIS_NAMES[a]} = ${axis[indices[a]]}`)
    .join(', ');

/** Puts each value at its point, where `indexOf` gives j = 0 … n on an axis. Only Dirichlet walls may be left out. */
function scatter(
  values: Float64Array,
  indexOf: (axis: number, index: number) => number,
  grid: Grid,
  locate: Locator,
): Float64Array {
  const [closed, shape] = [closedShape(grid), valueShape(grid)];
  const result = new Float64Array(product(shape));
  const [sources, seen] = [new Int32Array(result.length).fill(-1), new Uint8Array(product(closed))];
  const tolerance = END_TOLERANCE * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (let index = 0; index < values.length; index++) {
    let [point, target, isRightEnd] = [0, 0, false];
    for (let axis = 0; axis < shape.length; axis++) {
      const j = indexOf(axis, index);
      point = point * closed[axis] + j;
      target = target * shape[axis] + (j % shape[axis]);
      isRightEnd ||= j === shape[axis];
    }
    if (seen[point]++) {
      throw faultAt(locate(index), `the point ${describePoint(grid, indicesAt(closed, point))} comes a second time.`);
    }
    const twin = sources[target];
    if (twin >= 0 && Math.abs(values[index] - values[twin]) > tolerance) {
      throw faultAt(
        locate(index),
        `the value is ${values[index]}, but at ${locate(twin)}, the same point of a periodic box, it is ${values[twin]}. ` +
          'Leave out the right end, or check domain.n and domain.boundary.',
      );
    }
    if (twin < 0 || !isRightEnd) [result[target], sources[target]] = [values[index], index];
  }
  const isWall = (target: number): boolean =>
    grid.boundary === 'dirichlet' && indicesAt(shape, target).some((j, axis) => j % grid.n[axis] === 0);
  const missing = sources.findIndex((source, target) => source < 0 && !isWall(target));
  if (missing < 0) return result;
  throw misfit(`${values.length} points and none at ${describePoint(grid, indicesAt(shape, missing))}`, grid);
}

/** Grid values from values in the grid's order, as an array of its shape or as one list. */
export function placeInOrder(values: Float64Array, shape: number[], grid: Grid, locate: Locator): Float64Array {
  const allowed = allowedShapes(grid);
  const fitting = (given: number[]): number[] | undefined =>
    allowed.find((sizes) => (given.length === 1 ? product(sizes) === given[0] : sizes.join() === given.join()));
  const sizes = fitting(shape);
  if (!sizes) {
    const advice = fitting([...shape].reverse()) ? ', which fit if transposed, since x is the first axis' : '';
    throw misfit(`${describeShape(shape)} ${values.length === 1 ? 'value' : 'values'}${advice}`, grid);
  }
  if (sizes === allowed[0]) return values;
  const first = grid.boundary === 'dirichlet' ? 1 : 0;
  const strides = sizes.map((_, axis) => product(sizes.slice(axis + 1)));
  return scatter(values, (axis, index) => first + (Math.floor(index / strides[axis]) % sizes[axis]), grid, locate);
}

/** One unit in the last digit of a number as it was written. */
function lastDigit(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().split('e');
  return 10 ** (Number(exponent) - Math.max(0, digits.length - 2));
}

/** The j = 0 … n of the grid point at a coordinate, or −1 if there is none. */
export function gridIndex({ bounds, n }: Grid, axis: number, coordinate: number): number {
  const [from, to] = bounds[axis];
  const spacing = (to - from) / n[axis];
  const j = Math.round((coordinate - from) / spacing) + 0;
  const distance = Math.abs(coordinate - from - j * spacing);
  if (!(j >= 0 && j <= n[axis] && distance <= WIDEST_TOLERANCE * spacing)) return -1;
  const isClose = distance <= RELATIVE_TOLERANCE * Math.max(-from, to) || distance <= lastDigit(coordinate);
  return isClose ? j : -1;
}

/** Grid values from values in any order, each with its coordinates. */
export function placeByCoordinates(
  values: Float64Array,
  coordinateOf: (axis: number, index: number) => number,
  grid: Grid,
  locate: Locator,
): Float64Array {
  function indexOf(axis: number, index: number): number {
    const coordinate = coordinateOf(axis, index);
    const j = gridIndex(grid, axis, coordinate);
    if (j >= 0) return j;
    const [from, to] = grid.bounds[axis];
    const count = fitsCount(grid, values.length) ? '' : ` ${misfit(`${values.length} points`, grid).message}`;
    throw faultAt(
      locate(index),
      `${AXIS_NAMES[axis]} = ${coordinate} is not a point of the grid, which goes from ${from} to ${to} in steps of ${(to - from) / grid.n[axis]}.${count}`,
    );
  }
  return scatter(values, indexOf, grid, locate);
}
