// Tells a file's kind by its first bytes, not by its name, and opens it.
import { InputError } from '../../../src-solver/input-error';
import { asBuffer, type NumericArray } from '../arrays';
import { FILE_LIMITS, tooLarge } from '../limits';
import { decodeText } from '../text';
import { peek, unpack } from './binary';
import { isHdf5, loadHdf5, readHdf5 } from './hdf5';
import { readJson } from './json';
import { readMat } from './mat';
import { isMat4, readMat4 } from './mat4';
import type { Variable } from './named-arrays';
import { NPY_MAGIC, readNpy } from './npy';
import { isOctaveText, readOctaveText } from './octave';
import { isWorkbook, readXlsx, type Sheet } from './xlsx';
import { readZip } from './zip';

export type Contents = { format: string; bytes: number } & (
  { array: NumericArray } | { variables: Variable[] } | { sheets: Sheet[] } | { text: string }
);

export const OCTAVE_TEXT = "Octave's text format";

const UNREADABLE = [
  ['\xd0\xcf\x11\xe0', 'It is an old or encrypted spreadsheet. Save it as .xlsx or CSV.'],
  ['CDF\x01', 'It is a classic netCDF file. Save it as netCDF-4.'],
  ['CDF\x02', 'It is a classic netCDF file. Save it as netCDF-4.'],
  ['Octave-1-', "It is in Octave's binary format. Save it with -v7 or -text."],
];

const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Loads the library that a file needs, if any. */
export async function prepareReader(file: Uint8Array): Promise<void> {
  const bytes = asBuffer(file);
  try {
    if (isHdf5(isGzip(bytes) ? peek(bytes, 8192) : bytes)) await loadHdf5();
  } catch (error) {
    // Damage is reported if the file is read.
    if (!(error instanceof InputError)) throw error;
  }
}

function openArchive(archive: Buffer): Contents {
  const files = readZip(archive);
  if (isWorkbook(new Map(files))) {
    const sheets = readXlsx(new Map(files));
    return { format: 'an Excel workbook', bytes: sheets.reduce((sum, { text }) => sum + 2 * text.length, 0), sheets };
  }
  const variables = files
    .filter(([name]) => !name.startsWith('__MACOSX/') && !name.endsWith('/'))
    .map(([name, read]): Variable =>
      name.endsWith('.npy')
        ? { name: name.slice(0, -4), read: () => readNpy(read()) }
        : { name, kind: 'not a NumPy array' },
    );
  if (variables.some((variable) => 'read' in variable))
    return { format: 'a NumPy archive', bytes: archive.length, variables };
  throw new InputError('It is an archive with no NumPy array in it. If it is a spreadsheet, save it as .xlsx or CSV.');
}

function openText(text: string): Contents {
  const bytes = 2 * text.length;
  if (isOctaveText(text)) return { format: OCTAVE_TEXT, bytes, variables: readOctaveText(text) };
  if (/^\s*(```|\/\/|#).*\r?\n\s*\{\s*"/.test(text))
    throw new InputError('It looks like JSON under a comment or a code fence, which JSON does not allow. Remove that.');
  if (!/^\s*(\{\s*"|\[\s*[-\d[{])/.test(text)) return { format: 'a table', bytes, text };
  const json = readJson(text);
  return Array.isArray(json)
    ? { format: 'JSON', bytes, variables: json }
    : { format: 'JSON', bytes: json.values.byteLength, array: json };
}

/** `bytes` of the result is about the memory that it holds on to. */
export function openContents(given: Buffer): Contents {
  if (given.length > FILE_LIMITS.data) throw tooLarge('It', FILE_LIMITS.data);
  const file = isGzip(given) ? unpack(given, 'gzip') : given;
  const [start, bytes] = [file.toString('latin1', 0, 32), file.length];
  if (start.startsWith(NPY_MAGIC)) {
    const array = readNpy(file);
    return { format: 'a NumPy array', bytes: array.values.byteLength * (array.imaginary ? 2 : 1), array };
  }
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return openArchive(file);
  const isMat = /^MATLAB \d\.\d MAT-file/.test(start);
  if (isHdf5(file)) return { format: isMat ? 'a MAT-file' : 'HDF5', bytes, variables: readHdf5(file) };
  if (isMat || isMat4(file)) return { format: 'a MAT-file', bytes, variables: isMat ? readMat(file) : readMat4(file) };
  for (const [magic, advice] of UNREADABLE) if (start.startsWith(magic)) throw new InputError(advice);
  return openText(decodeText(file));
}
