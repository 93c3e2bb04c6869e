import { stringify } from 'csv-stringify/sync';
import { AXIS_NAMES, coordinates } from '../../../src-solver/spectral/grid';
import type { State } from '../../api/records';
import type { Column } from './results';

const ROWS_AT_ONCE = 4096;

/** The shortest digits that read back as the same bits. */
export const exactly = (value: number): string => (Object.is(value, -0) ? '-0.0' : String(value));

/** A spreadsheet would run text that starts like a formula; after an apostrophe it stays text. */
const asText = (text: string): string => (/^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text);

export function* stateCsv({ grid, u, v }: State): Generator<string> {
  const axes = coordinates(grid);
  const last = axes[axes.length - 1];
  const starts = axes
    .slice(0, -1)
    .reduce((lines, axis) => lines.flatMap((line) => Array.from(axis, (x) => `${line}${x},`)), ['']);
  let piece = `${AXIS_NAMES.slice(0, axes.length).join(',')},u,v\n`;
  for (let at = 0; at < u.length; at++) {
    piece += `${starts[Math.floor(at / last.length)]}${last[at % last.length]},${exactly(u[at])},${exactly(v[at])}\n`;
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
