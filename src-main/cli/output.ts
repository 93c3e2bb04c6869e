import { once } from 'node:events';

const BATCH_CHARACTERS = 2 ** 16;

/** Users' text with its control characters made harmless, since a terminal would obey them. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => (/\s/.test(character) ? ' ' : '\uFFFD'));

/**
 * Data as they may go to standard output. A file or a pipe gets them unchanged; a terminal gets their control
 * characters as JSON's escapes, but for tabs and the ends of lines.
 */
export const forOutput = <T extends string | Uint8Array>(piece: T): T | string =>
  process.stdout.isTTY
    ? (typeof piece === 'string' ? piece : Buffer.from(piece).toString()).replace(
        /(?![\t\n]|\r\n)\p{Cc}/gu,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      )
    : piece;

/** Progress, warnings and errors go to standard error. */
export function tell(message: string): void {
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

/** Writes to standard output no faster than it is read. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_CHARACTERS) continue;
    if (!process.stdout.write(forOutput(batch))) await once(process.stdout, 'drain');
    batch = '';
  }
  process.stdout.write(forOutput(batch));
}

export function* lines(texts: Iterable<string>): Generator<string> {
  for (const text of texts) yield `${printable(text)}\n`;
}

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

function* jsonList(items: Iterable<unknown>, indent: string): Generator<string> {
  let count = 0;
  for (const item of items) yield `${count++ > 0 ? ',' : '['}\n${indent}  ${JSON.stringify(item)}`;
  yield count > 0 ? `\n${indent}]` : '[]';
}

/** JSON with a line for each item of its outer lists, which may be any iterables. */
export function* json(value: object): Generator<string> {
  if (isList(value)) yield* jsonList(value, '');
  else {
    for (const [index, [key, item]] of Object.entries(value).entries()) {
      yield `${index > 0 ? ',' : '{'}\n  ${JSON.stringify(key)}: `;
      yield* isList(item) ? jsonList(item, '  ') : [JSON.stringify(item)];
    }
    yield '\n}';
  }
  yield '\n';
}

export type Cell = string | number | null | undefined;

/** Aligned columns. `rows` is read twice, first for the widths; a column with nothing in it is left out. */
export function* table(header: string[], rows: () => Iterable<Cell[]>): Generator<string> {
  const text = (cell: Cell): string => printable(String(cell ?? ''));
  const widths = header.map(() => 0);
  for (const row of rows())
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column], text(cell).length)));
  const line = (row: Cell[]): string =>
    row
      .flatMap((cell, column) =>
        widths[column] > 0 ? [text(cell).padEnd(Math.max(widths[column], header[column].length))] : [],
      )
      .join('  ')
      .trimEnd();
  if (widths.some((width) => width > 0)) yield line(header);
  for (const row of rows()) yield line(row);
}

export const scientific = (value: number | null | undefined): Cell => value?.toExponential(3);

export const rounded = (value: number | null | undefined, digits = 6): Cell =>
  value && Number(value.toPrecision(digits));

export const plain = (value: unknown): string =>
  typeof value === 'string' ? value : value === null || value === undefined ? '' : JSON.stringify(value);

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
