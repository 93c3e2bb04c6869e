import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { AXIS_NAMES, type Grid } from '../../../src-solver/spectral/grid';
import { describeShape, type NumericArray, transposed } from '../arrays';
import { checkOrdinal, choose, findName, meaningOf, ordinalOf, refuseName, type Request } from './names';
import { allowedShapes, faultAt, fitsCount, gridIndex, misfit, placeByCoordinates, placeInOrder } from './place';

/** Rows and columns, with NaN for each cell that is not a number. */
export interface Table extends NumericArray {
  names: string[] | null;
  locate(row: number, column?: number): string;
  /** As it was written. */
  cellAt(row: number, column: number): string;
}

const ROW_LABELS = /^(|#|i|j|k|n|no\.?|id|idx|index|row|unnamed: 0)$/i;
/** Lists that were saved as rows, such as x, u and v, are no more than this. */
const MOST_LISTS = 3;

const rawColumn = ({ shape: [rows, width], values }: Table, column: number): Float64Array =>
  new Float64Array(rows).map((_, row) => values[row * width + column]);

function refuseGaps(table: Table, values: Float64Array, cellOf: (index: number) => [number, number]): Float64Array {
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index < 0) return values;
  const cell = table.cellAt(...cellOf(index));
  throw faultAt(
    table.locate(...cellOf(index)),
    cell === '' ? 'a value is missing.' : `${quoted(cell)} is not a finite number.`,
  );
}

const columnOf = (table: Table, column: number): Float64Array =>
  refuseGaps(table, rawColumn(table, column), (row) => [row, column]);

const turned = (table: Table): Table => ({
  ...transposed(table),
  names: null,
  locate: (row, column = 0) => table.locate(column, row),
  cellAt: (row, column) => table.cellAt(column, row),
});

/** Whether a column is meant as coordinates: the grid's, or else evenly spaced ones that must not be overlooked. */
function isCoordinate(values: Float64Array, grid: Grid, axis: number): boolean {
  const distinct = Float64Array.from(new Set(values.subarray(0, 2 ** 22))).sort();
  if (distinct.length < 3) return false;
  if (distinct.every((value) => gridIndex(grid, axis, value) >= 0)) {
    const span = gridIndex(grid, axis, distinct[distinct.length - 1]) - gridIndex(grid, axis, distinct[0]);
    if (distinct.length === span + 1) return true;
  }
  const spacing = (distinct[distinct.length - 1] - distinct[0]) / (distinct.length - 1);
  return distinct.every((value, j) => Math.abs(value - distinct[0] - j * spacing) <= 0.01 * spacing);
}

const countsRows = (values: Float64Array): boolean =>
  [0, 1].includes(values[0]) && values.every((value, row) => value === values[0] + row);

/** The columns of x, y and z, by their names. */
function namedCoordinates(names: string[], dimension: number): number[] {
  const columns = AXIS_NAMES.map((axis) => findName(names, axis));
  const present = AXIS_NAMES.filter((_, axis) => columns[axis] !== undefined).join(', ');
  const needed = AXIS_NAMES.slice(0, dimension).join(', ');
  if (present === needed) return columns.slice(0, dimension) as number[];
  if (present === '') return [];
  throw new InputError(`It has the coordinates ${present}, but the study has ${needed}.`);
}

/** Sorts the columns of numbers into coordinates and the rest, leaving out one that only counts the rows. */
function sortColumns(table: Table, grid: Grid): { axes: number[]; others: number[] } {
  const { names, values, shape } = table;
  const dimension = grid.n.length;
  const hasNumbers = (column: number): boolean =>
    [0, shape[0] >> 1, shape[0] - 1].some((row) => !Number.isNaN(values[row * shape[1] + column]));
  let columns = [...new Array(shape[1]).keys()].filter(hasNumbers);
  const unlabelled = columns.filter((column) => !(names && ROW_LABELS.test(names[column])));
  if (unlabelled.length > 0) columns = unlabelled;
  let axes = namedCoordinates(names ?? [], dimension);
  if (axes.length === 0 && columns.length > dimension) {
    const first = rawColumn(table, columns[0]);
    if (countsRows(first) && !first.every((x) => gridIndex(grid, 0, x) >= 0) && !meaningOf(names?.[columns[0]] ?? ''))
      columns.shift();
    const leading = columns.slice(0, dimension);
    const fit = (column: number, axis: number): boolean =>
      !meaningOf(names?.[column] ?? '') && isCoordinate(rawColumn(table, column).filter(Number.isFinite), grid, axis);
    if (columns.length > dimension && leading.every(fit)) axes = leading;
  }
  return { axes, others: columns.filter((column) => !axes.includes(column)) };
}

function chooseColumn({ names, shape }: Table, others: number[], request: Request): number {
  // Above a single column, any word may as well be a title.
  if (names && (shape[1] > 1 || meaningOf(names[0]) || findName(names, String(request.column)) === 0))
    return choose(names, others, request, 'column');
  refuseName(request);
  const ordinal = ordinalOf(request.column);
  if (ordinal !== undefined) return checkOrdinal(ordinal, shape[1], 'column');
  if (others.length <= 1) return others[0] ?? 0;
  throw new InputError(
    `It has ${shape[1]} columns and no header, so it is not clear which holds ${request.field}. Add a header, or set "column" to a number from 1.`,
  );
}

/** A table without a header may be the grid's values as a matrix. */
function asMatrix(table: Table, request: Request): Float64Array {
  const cellOf = (index: number): [number, number] => [Math.floor(index / table.shape[1]), index % table.shape[1]];
  refuseName(request);
  if ((ordinalOf(request.column) ?? 1) !== 1) {
    throw new InputError('It is one field, as a matrix, so there is no column to choose. Leave out "column".');
  }
  const values = refuseGaps(table, table.values, cellOf);
  return placeInOrder(values, table.shape, request.grid, (index) => table.locate(...cellOf(index)));
}

export function tableToGrid(table: Table, request: Request): Float64Array {
  const { grid } = request;
  const [rows, width] = table.shape;
  const isMatrix = (shape: number[]): boolean => allowedShapes(grid).some((sizes) => sizes.join() === shape.join());
  const isPlain = !table.names?.some(meaningOf);
  if (isPlain && (isMatrix([rows, width]) || isMatrix([width, rows]))) return asMatrix(table, request);
  if (isPlain && rows <= MOST_LISTS && width > rows && !fitsCount(grid, rows))
    return tableToGrid(turned(table), request);
  if (!table.names && !fitsCount(grid, rows) && width > grid.n.length + 2)
    throw misfit(`${describeShape(table.shape)} values`, grid);

  const { axes, others } = sortColumns(table, grid);
  const column = chooseColumn(table, others, request);
  const [values, points] = [columnOf(table, column), axes.map((axis) => columnOf(table, axis))];
  return axes.length > 0
    ? placeByCoordinates(values, (axis, row) => points[axis][row], grid, table.locate)
    : placeInOrder(values, [rows], grid, table.locate);
}
