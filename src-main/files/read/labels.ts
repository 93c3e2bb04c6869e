// The numbers that programs write beside the values, to label rows and columns.
import { type Grid, product } from '../../../src-solver/spectral/grid';
import { columnItem, isCount, rawColumn, type Table, trimmed } from './cell-table';
import { numberIn } from './cells';
import { meaningOf } from './names';
import { type Coordinates, fitsCount, fitsShape } from './place';
import type { Request } from './request';

/** Whether the first row is the header 0, 1, 2, … that pandas gives to columns without names, as far as spelling tells. */
export type CountingHeader = 'likely' | 'possible' | 'no';

/** Drops such a header. Whichever way a doubt is settled, a warning says so. */
export function withoutCountingHeader(
  table: Table,
  spelling: CountingHeader,
  { grid, interpolate, notes }: Request,
): Table {
  const [rows, width] = table.shape;
  const fits = (count: number): boolean => fitsCount(grid, count) || fitsShape(grid, [count, width]);
  if (spelling === 'no' || !(fits(rows - 1) || (interpolate && !fits(rows)))) return table;
  const largest = table.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const mayBeValues =
    (fits(rows) && (width > 1 || Math.abs(table.values[rows - 1]) <= 1e-4 * largest)) || !fits(rows - 1);
  const isHeader = spelling === 'likely' || !mayBeValues;
  notes.warnings.push(
    isHeader
      ? `The numbers at ${table.locate(0)} were taken for the header that pandas writes, not for values. To leave no doubt, name the columns.`
      : `The numbers at ${table.locate(0)} were taken for values. If they are the header that pandas writes, all values are shifted by one row: name the columns.`,
  );
  return isHeader ? trimmed(table, 1, 0) : table;
}

/** With the index, pandas writes that header under an empty first cell, which leaves no doubt. */
export const hasIndexedHeader = ({ names, values, shape, cellAt }: Table): boolean =>
  !names && shape[0] > 1 && values[1] === 0 && isCount(values.subarray(1, shape[1])) && cellAt(0, 0) === '';

/** As R, MATLAB and Julia name the columns of a matrix: V1, Var1, x1. */
const isNumbering = (names: string[]): boolean =>
  isCount(Float64Array.from(names, (name) => Number(/^[a-z_. ]*(\d+)$/i.exec(name)?.[1])));

/** A matrix with labels above it or to its left, which may be counts or else its coordinates. */
export function labelledMatrix(
  table: Table,
  { grid, interpolate }: Request,
): { matrix: Table; coordinates?: Coordinates } | undefined {
  const { names, values, shape } = table;
  if (grid.n.length !== 2 || shape[1] < 4 || table.imaginary) return undefined;
  // If only the whole matrix fits the grid, a corner that is no number is a bad value.
  const isWhole = !interpolate && fitsShape(grid, shape) && !fitsShape(grid, [shape[0] - 1, shape[1] - 1]);
  const top = !names && Number.isNaN(values[0]) && !isWhole ? 1 : 0;
  const down = rawColumn(table, 0).subarray(top);
  const across = names ? Float64Array.from(names.slice(1), numberIn) : top ? values.subarray(1, shape[1]) : undefined;
  if (across?.every(Number.isFinite) && down.every(Number.isFinite)) {
    const matrix = trimmed(table, top, 1);
    if (isCount(across) && isCount(down)) return { matrix };
    const sides = [
      (index: number): number => down[Math.floor(index / across.length)],
      (index: number): number => across[index % across.length],
    ];
    const items = ['the first column', 'the first row'];
    if (meaningOf((names?.[0] ?? table.cellAt(0, 0)).split(/[\\/]/)[0]) === 'y')
      [sides, items].forEach((pair) => pair.reverse());
    return { matrix, coordinates: { names: ['x', 'y'], items, at: (axis, index) => sides[axis](index) } };
  }
  const hasOnlyLabels = names ? isNumbering(names.slice(1)) && !isNumbering(names) : !fitsShape(grid, shape);
  const fits = fitsShape(grid, [shape[0], shape[1] - 1]) || (interpolate && names !== null);
  return !top && hasOnlyLabels && fits && isCount(down) ? { matrix: trimmed(table, 0, 1) } : undefined;
}

/** The rows in the grid's order, if the columns i, j and k number every point once. */
export function orderByIndices(
  table: Table,
  field: number,
  { n }: Grid,
): { rows: Int32Array; shape: number[]; items: string[] } | undefined {
  const patterns = [/^(i|ix)$/i, /^(j|iy)$/i, /^(k|iz)$/i].slice(0, n.length);
  const columns = patterns.map(
    (pattern) => table.names?.findIndex((name, column) => column !== field && pattern.test(name)) ?? -1,
  );
  if (columns.includes(-1)) return undefined;
  const indices = columns.map((column) => {
    const values = rawColumn(table, column);
    const first = values.reduce((least, value) => Math.min(least, value));
    return values.map((value) => value - first);
  });
  const shape = indices.map((values) => 1 + values.reduce((most, value) => Math.max(most, value)));
  if (product(shape) !== table.shape[0] || !indices.every((values) => values.every(Number.isInteger))) return undefined;
  const rows = new Int32Array(table.shape[0]).fill(-1);
  for (let row = 0; row < rows.length; row++)
    rows[indices.reduce((point, values, axis) => point * shape[axis] + values[row], 0)] = row;
  return rows.includes(-1) ? undefined : { rows, shape, items: columns.map((column) => columnItem(table, column)) };
}
