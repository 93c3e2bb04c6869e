import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { AXIS_NAMES, product } from '../../../src-solver/spectral/grid';
import { describeShape, indicesAt, type NumericArray, squeezed } from '../arrays';
import { checkOrdinal, choose, findName, meaningOf, ordinalOf, refuseName, type Request } from './names';
import { type Locator, placeByCoordinates, placeInOrder, refuseNonFinite } from './place';
import { tableToGrid } from './table';

/** The arrays of a file, each read only if it is needed. */
export type NamedArrays = [name: string, read: () => NumericArray][];

const locator =
  (name: string, shape: number[]): Locator =>
  (index) =>
    `${name}[${indicesAt(shape, index).join(', ')}]`;

/** An array on its own: the grid's values, or a table of them without a header. */
export function arrayToGrid(given: NumericArray, request: Request, name = 'index '): Float64Array {
  const { shape, values } = squeezed(given);
  if (shape.length === 2 && values.length > 0) {
    const locate = (row: number, column?: number): string => `${name}[${[row, column ?? ':'].join(', ')}]`;
    const cellAt = (row: number, column: number): string => String(values[row * shape[1] + column]);
    return tableToGrid({ shape, values, names: null, locate, cellAt }, request);
  }
  refuseName(request);
  checkOrdinal(ordinalOf(request.column) ?? 1, 1, 'column');
  refuseNonFinite(values, locator(name, shape));
  return placeInOrder(values, shape, request.grid, locator(name, shape));
}

/** The coordinate of each value, from a list for the axis or from a whole array such as `meshgrid` gives. */
function coordinateReader(
  axes: NumericArray[],
  field: NumericArray,
  name: string,
): (axis: number, index: number) => number {
  if (axes.every(({ shape }) => shape.join() === field.shape.join())) return (axis, index) => axes[axis].values[index];
  const sizes = axes.map(({ values }) => values.length);
  if (field.shape.join() !== sizes.join() && field.shape.join() !== String(product(sizes))) {
    throw new InputError(
      `${quoted(name)} has ${describeShape(field.shape)} values, but ${describeShape(sizes)} go with its coordinates, x being the first axis.`,
    );
  }
  const strides = sizes.map((_, axis) => product(sizes.slice(axis + 1)));
  return (axis, index) => axes[axis].values[Math.floor(index / strides[axis]) % sizes[axis]];
}

export function namedArraysToGrid(arrays: NamedArrays, request: Request): Float64Array {
  const names = arrays.map(([name]) => name);
  if (names.length === 0) throw new InputError('It holds no array of numbers.');
  const candidates = [...names.keys()].filter((index) => !/^[xyz]$/.test(meaningOf(names[index]) ?? ''));
  const [name, read] = arrays[choose(names, candidates, request, 'array')];
  const field = squeezed(read());
  const axes = AXIS_NAMES.slice(0, request.grid.n.length).map((axis) => findName(names, axis));
  if (!axes.every((index) => index !== undefined)) return arrayToGrid(field, { ...request, column: undefined }, name);

  const locate = locator(name, field.shape);
  refuseNonFinite(field.values, locate);
  const coordinates = axes.map((index) => squeezed(arrays[index][1]()));
  return placeByCoordinates(field.values, coordinateReader(coordinates, field, name), request.grid, locate);
}
