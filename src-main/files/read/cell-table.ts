import { quoted } from '../../../src-solver/nearest';
import type { NumericArray } from '../arrays';
import { faultAt } from './place';

/** Rows and columns, with NaN for each cell that is not a number. */
export interface Table extends NumericArray {
  names: string[] | null;
  /** The array or sheet that it is. */
  owner?: string;
  /** Whether its columns are the rows of the file. */
  isTurned?: boolean;
  locate(row: number, column?: number): string;
  /** As it was written. */
  cellAt(row: number, column: number): string;
}

export const columnItem = ({ names, owner, isTurned }: Table, column: number): string =>
  `${isTurned ? 'row' : 'column'} ${names?.[column] ? quoted(names[column]) : column + 1}${owner ? ` of ${owner}` : ''}`;

export const rawColumn = ({ shape: [rows, width], values }: NumericArray, column: number): Float64Array =>
  new Float64Array(rows).map((_, row) => values[row * width + column]);

export function refuseGaps(
  table: Table,
  values: Float64Array,
  cellOf: (index: number) => [number, number],
): Float64Array {
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index < 0) return values;
  const cell = table.cellAt(...cellOf(index));
  throw faultAt(
    table.locate(...cellOf(index)),
    cell === '' ? 'a value is missing.' : `${quoted(cell)} is not a finite number.`,
  );
}

export const columnOf = (table: Table, column: number): Float64Array =>
  refuseGaps(table, rawColumn(table, column), (row) => [row, column]);

/** Whether the values are 0, 1, 2, … or 1, 2, 3, … */
export const isCount = (values: Float64Array): boolean =>
  [0, 1].includes(values[0]) && values.every((value, index) => value === values[0] + index);

/** The table of real numbers without its first rows and columns. */
export function trimmed(table: Table, top: number, left: number): Table {
  const [rows, width] = [table.shape[0] - top, table.shape[1] - left];
  return {
    ...table,
    shape: [rows, width],
    values: new Float64Array(rows * width).map(
      (_, index) => table.values[(top + Math.floor(index / width)) * table.shape[1] + left + (index % width)],
    ),
    names: null,
    locate: (row, column) => table.locate(row + top, column === undefined ? column : column + left),
    cellAt: (row, column) => table.cellAt(row + top, column + left),
  };
}
