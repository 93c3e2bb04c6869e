// Which column of a table is the field, and which say where its values are.
import { InputError } from '../../../src-solver/input-error';
import { AXIS_NAMES, axisNames, type Grid } from '../../../src-solver/spectral/grid';
import { columnItem, isCount, rawColumn, type Table } from './cell-table';
import {
  checkOrdinal,
  type Choice,
  coordinatesByName,
  findField,
  isFieldName,
  isKnown,
  meaningOf,
  onlyCandidate,
  ordinalOf,
  refuseName,
  wantedNames,
} from './names';
import { gridIndex } from './place';
import type { Request } from './request';

export interface Roles {
  field: Choice;
  /** The coordinates, if it has any. */
  axes: number[];
  /** Whether their values alone said so. */
  isGuess: boolean;
  /** Those that hold nothing but the number of the row, or the one value of an axis that the study lacks. */
  idle: number[];
}

const ROW_LABELS = /^(|#|i|j|k|n|ix|iy|iz|no\.?|id|idx|index|row|unnamed: 0)$/i;
const COMPLEX_CELL = /^\(?[-+]?[\d.]+(e[-+]?\d+)?\s*[-+]\s*[\d.]+(e[-+]?\d+)?\s*\*?(i|j|im)\)?$/i;

const isConstant = (values: Float64Array): boolean => values.every((value) => value === values[0]);

const isMonotone = (values: Float64Array): boolean =>
  values.length > 2 &&
  values.every((value, row) => row === 0 || (value - values[row - 1]) * (values[1] - values[0]) > 0);

/** Whether a column is meant as coordinates: the grid's, or else evenly spaced ones that must not be overlooked. */
function isCoordinate(values: Float64Array, grid: Grid, axis: number): boolean {
  const distinct = Float64Array.from(new Set(values.subarray(0, 2 ** 22).filter(Number.isFinite))).sort();
  if (distinct.length < 3) return false;
  if (distinct.every((value) => gridIndex(grid, axis, value) >= 0)) {
    const span = gridIndex(grid, axis, distinct[distinct.length - 1]) - gridIndex(grid, axis, distinct[0]);
    if (distinct.length === span + 1) return true;
  }
  const spacing = (distinct[distinct.length - 1] - distinct[0]) / (distinct.length - 1);
  return distinct.every((value, j) => Math.abs(value - distinct[0] - j * spacing) <= 0.01 * spacing);
}

/** The column that the study names, by a name or by a number. */
function givenColumn(table: Table, request: Request): Choice | undefined {
  const named = table.names ? findField(table.names, request) : undefined;
  const ordinal = ordinalOf(request.column);
  return named ?? (ordinal === undefined ? undefined : { index: checkOrdinal(ordinal, table.shape[1], 'column') });
}

/** The coordinates that the header names, among the `free` columns. */
function namedAxes(table: Table, free: number[], { grid }: Request): Pick<Roles, 'axes' | 'idle'> {
  const dimension = grid.n.length;
  const names = (table.names ?? []).map((name, column) => (free.includes(column) ? name : ''));
  const found = coordinatesByName(names, grid).map(([first]): number | undefined => first);
  const idle = found
    .slice(dimension)
    .filter((column): column is number => column !== undefined && isConstant(rawColumn(table, column)));
  const isLettered = (column: number | undefined): boolean =>
    column !== undefined && meaningOf(names[column]) !== undefined;
  const axes = found.slice(0, dimension).filter((column) => column !== undefined);
  const isSurplus = found.slice(dimension).some((column) => isLettered(column) && !idle.includes(column as number));
  if (!isSurplus && axes.length === dimension) return { axes, idle };
  if (!isSurplus && !axes.some(isLettered)) return { axes: [], idle: [] };
  const present = AXIS_NAMES.filter((_, axis) => found[axis] !== undefined).join(', ');
  const advice = isSurplus ? ' If one of them is the field, name it in "column".' : '';
  throw new InputError(`It has the coordinates ${present}, but the study has ${axisNames(grid).join(', ')}.${advice}`);
}

/** The first of the columns that vary, if their values are those of coordinates. */
function guessedAxes(table: Table, before: number[], { grid, interpolate }: Request): number[] {
  const dimension = grid.n.length;
  const leading = before
    .slice(0, 8)
    .filter((column) => !isConstant(rawColumn(table, column)))
    .slice(0, dimension);
  function fits(column: number, axis: number): boolean {
    const values = rawColumn(table, column);
    return isCoordinate(values, grid, axis) || (interpolate && dimension === 1 && isMonotone(values));
  }
  return leading.length === dimension && leading.every(fits) ? leading : [];
}

function unnamedField(table: Table, candidates: number[], request: Request): Choice {
  const { names, shape } = table;
  // Above a single column, any word may as well be a title.
  if (names && (shape[1] > 1 || isKnown(names[0], wantedNames(request))))
    return onlyCandidate(names, candidates, request, 'column');
  refuseName(request);
  if (candidates.length <= 1) return { index: candidates[0] ?? 0 };
  throw new InputError(
    `It has ${shape[1]} columns and no header, so it is not clear which holds ${request.field}. Add a header, or set "column" to a number from 1.`,
  );
}

export function rolesOf(table: Table, request: Request): Roles {
  const {
    names,
    values,
    shape: [rows, width],
  } = table;
  const { grid, taken } = request;
  const nameOf = (column: number): string => names?.[column] ?? '';
  const all = [...new Array(width).keys()];
  const given = givenColumn(table, request);
  if (!given && all.slice(0, 8).some((column) => COMPLEX_CELL.test(table.cellAt(0, column))))
    throw new InputError('It holds complex numbers as text. Write their parts in two columns, such as u_re and u_im.');

  const numeric = all.filter((column) =>
    [0, rows >> 1, rows - 1].some((row) => !Number.isNaN(values[row * width + column])),
  );
  const labels = numeric.filter(
    (column) => names && ROW_LABELS.test(nameOf(column)) && !isFieldName(nameOf(column), request),
  );
  let columns = labels.length < numeric.length ? numeric.filter((column) => !labels.includes(column)) : numeric;
  const counters = labels.filter((column) => isCount(rawColumn(table, column)));
  const isFree = (column: number): boolean =>
    !isFieldName(nameOf(column), request) && !taken.includes(columnItem(table, column));

  // The last column may be the field under a name such as "position", and R calls any lone vector "x".
  const last = columns[columns.length - 1];
  const isLastField =
    !given && !(meaningOf(nameOf(last)) && (columns.length > 1 || isCoordinate(rawColumn(table, last), grid, 0)));
  const field = given?.index ?? (isLastField ? last : undefined);
  const isSpared = (column: number): boolean =>
    column === field && !(meaningOf(nameOf(column)) && axisNames(grid).includes(nameOf(column)) && grid.n.length > 1);
  const named = namedAxes(
    table,
    all.filter((column) => !isSpared(column) && !isFieldName(nameOf(column), request)),
    request,
  );
  let { axes } = named;
  if (axes.length === 0 && columns.length > grid.n.length) {
    const first = rawColumn(table, columns[0]);
    if (
      columns[0] !== field &&
      isFree(columns[0]) &&
      isCount(first) &&
      !first.every((x) => gridIndex(grid, 0, x) >= 0)
    ) {
      counters.push(columns[0]);
      columns = columns.slice(1);
    }
    axes = guessedAxes(
      table,
      columns.filter((column) => column < (field ?? last) && isFree(column)),
      request,
    );
  }
  const idle = [...counters, ...named.idle];
  const candidates = columns.filter((column) => !axes.includes(column) && !idle.includes(column));
  return {
    field: given ?? unnamedField(table, candidates, request),
    axes,
    isGuess: axes !== named.axes && axes.length > 0,
    idle,
  };
}
