import { LRUCache } from 'lru-cache';
import { InputError } from '../../src-solver/input-error';
import { hashOf } from '../store/attachments';
import { asBuffer } from './arrays';
import type { Delimiter } from './read/cells';
import { type Contents, OCTAVE_TEXT, openContents } from './read/contents';
import { withoutCountingHeader } from './read/labels';
import { arrayToGrid, variablesToGrid } from './read/named-arrays';
import { ordinalOf, wantedNames } from './read/names';
import { OffGrid } from './read/place';
import { Notes, type Request, type Wish } from './read/request';
import { chooseSheet } from './read/sheets';
import { tableToGrid } from './read/table';
import { parseTable } from './read/table-text';

export { prepareReader } from './read/contents';

/** The values of one field in the layout of `Grid`, and how they were come by. Others may share it: change nothing. */
export interface Reading {
  values: Float64Array;
  format: string;
  notes: Notes;
}

/** The editor checks a study at every pause in typing, so what was parsed is kept, by the hash of the file. */
const cache = new LRUCache<string, object>({ max: 200, maxSize: 400e6 });

function cached<T extends object>(key: unknown[], make: () => T, bytesOf: (made: T) => number): T {
  const text = JSON.stringify(key);
  let made = cache.get(text) as T | undefined;
  if (!made) cache.set(text, (made = make()), { size: 1 + bytesOf(made) });
  return made;
}

function textToGrid(hash: string, text: string, request: Request, owner?: string, delimiter?: Delimiter): Float64Array {
  const { table, skipped, countingHeader } = cached(
    [hash, 'table', owner, wantedNames(request)],
    () => parseTable(text, request, delimiter),
    (parsed) => 2 * text.length + 2 * parsed.table.values.buffer.byteLength,
  );
  for (const line of skipped) request.notes.held.add(owner ? `${line} of ${owner}` : line);
  return tableToGrid(withoutCountingHeader({ ...table, owner }, countingHeader, request), request);
}

function contentsToGrid(hash: string, contents: Contents, request: Request): Float64Array {
  if ('array' in contents) return arrayToGrid(contents.array, request);
  if ('text' in contents) return textToGrid(hash, contents.text, request);
  if ('sheets' in contents) {
    const sheet = chooseSheet(contents.sheets, request);
    return textToGrid(hash, sheet.text, sheet.request, sheet.owner, '\t');
  }
  // One matrix from Octave is a table under comments, and a number in "column" counts its columns.
  const [only, second] = contents.variables;
  const isTable = contents.format === OCTAVE_TEXT && only && !second && 'read' in only;
  if (isTable && ordinalOf(request.column) !== undefined) return arrayToGrid(only.read(), request, only.name);
  return variablesToGrid(contents.variables, request);
}

function attempt(hash: string, bytes: Uint8Array, wish: Wish): Reading | InputError {
  try {
    const contents = cached(
      [hash],
      () => openContents(asBuffer(bytes)),
      (opened) => opened.bytes,
    );
    const notes = new Notes();
    return { values: contentsToGrid(hash, contents, { ...wish, notes }), format: contents.format, notes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice =
      error instanceof OffGrid && !wish.interpolate ? ' To use data at other points, add "interpolate": true.' : '';
    return new InputError(error.message + advice);
  }
}

/** The function that reads fields from a data file. For an HDF5 file, `prepareReader` must have finished. */
export function dataReader(name: string, bytes: Uint8Array): (wish: Wish) => Reading {
  const hash = hashOf(bytes);
  return (wish) => {
    const reading = cached(
      [hash, wish],
      () => attempt(hash, bytes, wish),
      (made) => (made instanceof InputError ? 0 : made.values.buffer.byteLength),
    );
    if (reading instanceof InputError) throw new InputError(`${name}: ${reading.message}`);
    return reading;
  };
}
