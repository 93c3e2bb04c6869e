import { InputError } from '../../../src-solver/input-error';
import { axisNames, basisOf, type Grid, position, product, valueShape } from '../../../src-solver/spectral/grid';
import type { DataGrid } from '../../../src-solver/study/initial';
import { describeShape, indicesAt } from '../arrays';

/** Says where in its file a value is, such as "line 12". */
export type Locator = (index: number) => string;

export interface Coordinates {
  /** As the file has them. */
  names: string[];
  /** The parts of the file that they come from. */
  items: string[];
  remark?: string;
  at(axis: number, index: number): number;
}

/** Values from a file, on their way to the grid. */
export interface Samples {
  values: Float64Array;
  shape: number[];
  locate: Locator;
  coordinates?: Coordinates;
  /** What put them in order, if the file did not. */
  order?: string;
}

/** A refusal of data for being at other points than the grid's. */
export class OffGrid extends InputError {}

/** How far the two ends of periodic data may differ, as a share of the largest value. */
export const END_TOLERANCE = 1e-4;
/** Coordinates may have passed through float32. */
const RELATIVE_TOLERANCE = 5e-7;
/** However few its digits, a coordinate is this close to its point, as a share of the spacing. */
const WIDEST_TOLERANCE = 0.3;

const closedShape = ({ n }: Grid): number[] => n.map((size) => size + 1);

/** Whether the point j = 0 … n of an axis is on a wall that sets the value. */
export const isDirichletWall = (grid: Grid, axis: number, j: number): boolean =>
  (j === 0 && basisOf(grid, axis).startsWith('dirichlet')) ||
  (j === grid.n[axis] && basisOf(grid, axis).endsWith('dirichlet'));

/** The shapes that data on a grid may have: the grid's own, that without its Dirichlet walls, and that with its periodic right ends. */
function allowedShapes(grid: Grid): number[][] {
  const own = valueShape(grid);
  const inner = own.map((size, axis) => size - [0, grid.n[axis]].filter((j) => isDirichletWall(grid, axis, j)).length);
  return [own, ...[inner, closedShape(grid)].filter((shape) => shape.join() !== own.join())];
}

export const fitsShape = (grid: Grid, shape: number[]): boolean =>
  allowedShapes(grid).some((sizes) => sizes.join() === shape.join());

export const fitsCount = (grid: Grid, count: number): boolean =>
  allowedShapes(grid).some((shape) => product(shape) === count);

export const describeGrid = (grid: Grid): string =>
  `${grid.geometry ? 'a sphere' : [grid.boundary].flat().join(' × ')}, n = ${describeShape(grid.n)}`;

export function misfit(found: string, grid: Grid): OffGrid {
  const [own, ...others] = allowedShapes(grid);
  const count = (shape: number[]): string =>
    shape.length > 1 ? `${describeShape(shape)} = ${product(shape)}` : `${shape[0]}`;
  const choices = others.map(
    (shape) => `, or ${count(shape)} ${product(shape) < product(own) ? 'without the walls' : 'with the right end'}`,
  );
  return new OffGrid(
    `It has ${found}, but the grid (${describeGrid(grid)}) takes ${count(own)} values${choices.join('') || ', the walls among them'}.`,
  );
}

export const faultAt = (place: string, message: string): InputError => new InputError(`At ${place}, ${message}`);

export function refuseNonFinite(values: Float64Array, locate: Locator): void {
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index >= 0) throw faultAt(locate(index), `the value is ${values[index]}. Every value must be finite.`);
}

const describePoint = (grid: Grid, indices: number[]): string =>
  axisNames(grid)
    .map((name, axis) => `${name} = ${position(grid, axis, indices[axis])}`)
    .join(', ');

/** Puts each value at its point, where `indexOf` gives j = 0 … n on an axis. Only Dirichlet walls may be left out. */
function scatter(
  values: Float64Array,
  indexOf: (axis: number, index: number) => number,
  grid: DataGrid,
  locate: Locator,
): Float64Array {
  const [closed, shape] = [closedShape(grid), valueShape(grid)];
  const result = new Float64Array(product(shape));
  const [sources, seen] = [new Int32Array(result.length).fill(-1), new Uint8Array(product(closed))];
  const tolerance = END_TOLERANCE * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (let index = 0; index < values.length; index++) {
    let [point, target, isRightEnd, value] = [0, 0, false, values[index]];
    for (let axis = 0; axis < shape.length; axis++) {
      const j = indexOf(axis, index);
      point = point * closed[axis] + j;
      target = target * shape[axis] + (j % shape[axis]);
      isRightEnd ||= j === shape[axis];
      if (j === shape[axis]) value -= grid.jumps?.[axis] ?? 0;
    }
    if (seen[point]++) {
      throw faultAt(locate(index), `the point ${describePoint(grid, indicesAt(closed, point))} comes a second time.`);
    }
    const twin = sources[target];
    if (twin >= 0 && Math.abs(value - result[target]) > tolerance) {
      throw faultAt(
        locate(index),
        `the value is ${values[index]}, but at ${locate(twin)}, the same point of a periodic box${grid.jumps ? ' but for the jump' : ''}, it is ${values[twin]}. ` +
          'Leave out the right end, or check domain.n and domain.boundary.',
      );
    }
    if (twin < 0 || !isRightEnd) [result[target], sources[target]] = [value, index];
  }
  const isWall = (target: number): boolean =>
    indicesAt(shape, target).some((j, axis) => isDirichletWall(grid, axis, j));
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
    const found = `${describeShape(shape)} ${values.length === 1 ? 'value' : 'values'}`;
    if (!fitting([...shape].reverse())) throw misfit(found, grid);
    throw new InputError(misfit(`${found}, which fit if transposed, since x is the first axis`, grid).message);
  }
  if (sizes === allowed[0]) return values;
  const first = sizes.map((size, axis) => Number(size < allowed[0][axis] && isDirichletWall(grid, axis, 0)));
  const strides = sizes.map((_, axis) => product(sizes.slice(axis + 1)));
  return scatter(
    values,
    (axis, index) => first[axis] + (Math.floor(index / strides[axis]) % sizes[axis]),
    grid,
    locate,
  );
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

/** Coordinates that are further than this from their points, as a share of the spacing, may not be merely rounded. */
export const DOUBTFUL_OFFSET = 0.05;

/** The distance from a coordinate to the nearest point of the grid, as a share of the spacing. */
export function offsetOf({ bounds, n }: Grid, axis: number, coordinate: number): number {
  const j = ((coordinate - bounds[axis][0]) * n[axis]) / (bounds[axis][1] - bounds[axis][0]);
  return Math.abs(j - Math.round(j));
}

/** Grid values from values in any order, each with its coordinates. */
export function placeByCoordinates(
  values: Float64Array,
  { names, at }: Coordinates,
  grid: Grid,
  locate: Locator,
): Float64Array {
  function indexOf(axis: number, index: number): number {
    const coordinate = at(axis, index);
    const j = gridIndex(grid, axis, coordinate);
    if (j >= 0) return j;
    if (!Number.isFinite(coordinate)) throw faultAt(locate(index), `${names[axis]} is not a finite number.`);
    const [from, to] = grid.bounds[axis];
    const count = fitsCount(grid, values.length) ? '' : ` ${misfit(`${values.length} points`, grid).message}`;
    throw new OffGrid(
      `At ${locate(index)}, ${names[axis]} = ${coordinate} is not a point of the grid, which goes from ${from} to ${to} in steps of ${(to - from) / grid.n[axis]}.${count}`,
    );
  }
  return scatter(values, indexOf, grid, locate);
}
