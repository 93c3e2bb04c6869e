import { InputError } from '../../../src-solver/input-error';
import { axisNames } from '../../../src-solver/spectral/grid';
import { describeShape, transposed } from '../arrays';
import { columnItem, columnOf, rawColumn, refuseGaps, type Table, trimmed } from './cell-table';
import { type Roles, rolesOf } from './columns';
import { hasIndexedHeader, labelledMatrix, orderByIndices } from './labels';
import { isKnown, ordinalOf, refuseName, wantedNames } from './names';
import { ontoGrid } from './onto-grid';
import { type Coordinates, fitsCount, fitsShape, misfit } from './place';
import { partOf, type Request } from './request';

/** Lists that were saved as rows, such as x, u and v, are no more than this. */
const MOST_LISTS = 3;
/** Columns past so many are not looked at one by one. */
const MOST_NOTED = 1000;

const turned = (table: Table): Table => ({
  ...table,
  ...transposed(table),
  names: null,
  isTurned: true,
  locate: (row, column = 0) => table.locate(column, row),
  cellAt: (row, column) => table.cellAt(column, row),
});

/** A table without a header may be the grid's values as a matrix. */
function asMatrix(table: Table, request: Request, coordinates?: Coordinates): Float64Array {
  const cellOf = (index: number): [number, number] => [Math.floor(index / table.shape[1]), index % table.shape[1]];
  refuseName(request);
  if ((ordinalOf(request.column) ?? 1) !== 1) {
    throw new InputError('It is one field, as a matrix, so there is no column to choose. Leave out "column".');
  }
  const values = refuseGaps(table, partOf(table, request), cellOf);
  request.notes.source = table.owner ?? 'the matrix';
  return ontoGrid(
    { values, shape: table.shape, locate: (index) => table.locate(...cellOf(index)), coordinates },
    request,
  );
}

function noteColumns(table: Table, { field, axes, idle }: Roles, { notes }: Request): void {
  const { names, shape, values } = table;
  const holdsAnything = (column: number): boolean =>
    !!names?.[column] ||
    !Number.isNaN(values[column]) ||
    table.cellAt(0, column) !== '' ||
    rawColumn(table, column).some(Number.isFinite);
  for (let column = 0; column < Math.min(shape[1], MOST_NOTED); column++)
    if (holdsAnything(column)) notes.held.add(columnItem(table, column));
  for (const column of [field.index, ...axes, ...idle]) notes.used.add(columnItem(table, column));
  notes.source = columnItem(table, field.index);
}

function asColumns(table: Table, request: Request): Float64Array {
  const { grid, notes } = request;
  const { shape, imaginary, locate } = table;
  const roles = rolesOf(table, request);
  const { field, axes, isGuess } = roles;
  noteColumns(table, roles, request);
  const parts = {
    values: columnOf(table, field.index),
    imaginary: imaginary && columnOf({ ...table, values: imaginary }, field.index),
  };
  const values = field.isPart ? parts.values : partOf(parts, request);

  if (axes.length > 0) {
    const [points, items] = [axes.map((axis) => columnOf(table, axis)), axes.map((axis) => columnItem(table, axis))];
    const isAscending = points[0].every((x, row) => row === 0 || x >= points[0][row - 1]);
    if (isGuess && !isAscending && (table.names || axes.length === 1)) {
      notes.warnings.push(
        `The rows were reordered by ${items.join(' and ')}, whose values look like ${axisNames(grid).join(' and ')}. To leave no doubt, name the coordinates in a header.`,
      );
    }
    const names = axes.map((column, axis) => table.names?.[column] || axisNames(grid)[axis]);
    return ontoGrid(
      { values, shape: [shape[0]], locate, coordinates: { names, items, at: (axis, row) => points[axis][row] } },
      request,
    );
  }
  const order = orderByIndices(table, field.index, grid);
  if (!order) return ontoGrid({ values, shape: [shape[0]], locate }, request);
  for (const item of order.items) notes.used.add(item);
  return ontoGrid(
    {
      values: values.map((_, index) => values[order.rows[index]]),
      shape: order.shape,
      locate: (index) => locate(order.rows[index]),
      order: `in the order of ${order.items.join(' and ')}`,
    },
    request,
  );
}

export function tableToGrid(table: Table, request: Request): Float64Array {
  const { grid, interpolate } = request;
  const labelled = labelledMatrix(table, request);
  if (labelled) return asMatrix(labelled.matrix, request, labelled.coordinates);
  if (hasIndexedHeader(table)) return tableToGrid(trimmed(table, 1, 0), request);

  const [rows, width] = table.shape;
  const wanted = wantedNames(request);
  const isPlain = !table.names?.some((name) => isKnown(name, wanted));
  const isWide = !fitsCount(grid, rows) && width > grid.n.length + 2;
  if (isPlain && (fitsShape(grid, [rows, width]) || fitsShape(grid, [width, rows]))) return asMatrix(table, request);
  if (isPlain && rows <= MOST_LISTS && width > rows && !fitsCount(grid, rows))
    return tableToGrid(turned(table), request);
  if (isPlain && isWide && interpolate && grid.n.length === 2 && (ordinalOf(request.column) ?? 1) === 1)
    return asMatrix(table, request);
  if (!table.names && isWide && !interpolate) throw misfit(`${describeShape(table.shape)} values`, grid);
  return asColumns(table, request);
}
