import { InputError } from '../../src-solver/input-error';
import type { Grid } from '../../src-solver/spectral/grid';
import { asBuffer } from './arrays';
import { FILE_LIMITS, tooLarge } from './limits';
import { unpack } from './read/binary';
import { readJson } from './read/json';
import { readMat } from './read/mat';
import { arrayToGrid, type NamedArrays, namedArraysToGrid } from './read/named-arrays';
import type { Request } from './read/names';
import { NPY_MAGIC, readNpy } from './read/npy';
import { tableToGrid } from './read/table';
import { parseTable } from './read/table-text';
import { readZip } from './read/zip';
import { decodeText } from './text';

const GZIP = '\x1f\x8b';
const UNREADABLE = [
  ['\x89HDF', 'It is an HDF5 file. Save the array as .npy or .npz.'],
  ['\xd0\xcf\x11\xe0', 'It is a spreadsheet. Save it as CSV.'],
];

function readNpz(bytes: Buffer): NamedArrays {
  const files = readZip(bytes);
  const arrays = files.filter(([name]) => name.endsWith('.npy') && !name.startsWith('__MACOSX/'));
  if (arrays.length > 0) return arrays.map(([name, read]) => [name.slice(0, -4), () => readNpy(read())]);
  throw new InputError('It is an archive with no NumPy array in it. If it is a spreadsheet, save it as CSV.');
}

/** A file's kind is told by its first bytes, not by its name. */
function readAnyKind(given: Buffer, request: Request): Float64Array {
  if (given.length > FILE_LIMITS.data) throw tooLarge('It', FILE_LIMITS.data);
  const bytes = given.toString('latin1', 0, 2) === GZIP ? unpack(given, 'gzip') : given;
  const start = bytes.toString('latin1', 0, 32);
  if (start.startsWith(NPY_MAGIC)) return arrayToGrid(readNpy(bytes), request);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06'))
    return namedArraysToGrid(readNpz(bytes), request);
  if (/^MATLAB \d\.\d MAT-file/.test(start)) return namedArraysToGrid(readMat(bytes), request);
  for (const [magic, advice] of UNREADABLE) if (start.startsWith(magic)) throw new InputError(advice);

  const text = decodeText(bytes);
  if (!/^\s*(\{\s*"|\[\s*[-\d[])/.test(text)) {
    return tableToGrid(parseTable(text, request), request);
  }
  const json = readJson(text);
  return Array.isArray(json) ? namedArraysToGrid(json, request) : arrayToGrid(json, request);
}

/** The values of one field of a data file, in the layout of `Grid`. */
export function readGridValues(
  name: string,
  bytes: Uint8Array,
  column: string | number | undefined,
  field: 'u' | 'v',
  grid: Grid,
): Float64Array {
  try {
    return readAnyKind(asBuffer(bytes), { column, field, grid });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
