import { stringify } from 'csv-stringify/sync';
import { columnsOf } from '../../../src-solver/run/state';
import { axisNames, coordinates } from '../../../src-solver/spectral/grid';
import type { Series, State } from '../../api/records';
import type { Column } from './results';

const ROWS_AT_ONCE = 4096;

/** The shortest digits that read back as the same bits. */
export const exactly = (value: number): string => (Object.is(value, -0) ? '-0.0' : String(value));

/** A spreadsheet would run text that starts like a formula; after an apostrophe it stays text. */
const asText = (text: string): string => (/^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text);

export function* stateCsv(state: State): Generator<string> {
  const [axes, columns] = [coordinates(state.grid), columnsOf(state)];
  const last = axes[axes.length - 1];
  const starts = axes
    .slice(0, -1)
    .reduce((lines, axis) => lines.flatMap((line) => Array.from(axis, (x) => `${line}${x},`)), ['']);
  let piece = `${[...axisNames(state.grid), ...columns.map(([name]) => name)].join(',')}\n`;
  for (let at = 0; at < starts.length * last.length; at++) {
    piece += `${starts[Math.floor(at / last.length)]}${last[at % last.length]}`;
    for (const [, values] of columns) piece += `,${exactly(values[at])}`;
    piece += '\n';
    if ((at + 1) % ROWS_AT_ONCE > 0) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

export function* tableCsv(columns: Column[]): Generator<string> {
  // Spreadsheets in some countries part cells at semicolons.
  const options = { cast: { string: asText, number: exactly }, quoted_match: /[;\t\r]/ };
  yield stringify([columns.map(({ name }) => name)], options);
  for (const row of columns[0].cells.keys()) yield stringify([columns.map(({ cells }) => cells[row])], options);
}

/** Time, energy and each observable. One that is called t or energy is headed as in a study's table, observe.NAME. */
export function seriesCsv({ times, energy, observables }: Series): Generator<string> {
  function headOf(name: string, isTaken = name === 't' || name === 'energy'): string {
    return isTaken ? headOf(`observe.${name}`, Object.hasOwn(observables, `observe.${name}`)) : name;
  }
  return tableCsv([
    { name: 't', cells: times },
    { name: 'energy', cells: energy },
    ...Object.entries(observables).map(([name, cells]) => ({ name: headOf(name), cells })),
  ]);
}
