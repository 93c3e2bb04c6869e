// NumPy's format: https://numpy.org/doc/stable/reference/generated/numpy.lib.format.html
import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { product } from '../../../src-solver/spectral/grid';
import type { NumericArray } from '../arrays';
import { damagedFile, decodeArray, isRealType, withinBounds } from './binary';

export const NPY_MAGIC = '\x93NUMPY';
const LONGEST_HEADER = 10_000;
const COMPLEX_PARTS = new Map([
  ['c8', 'f4'],
  ['c16', 'f8'],
]);

const OTHER_KINDS: Partial<Record<string, string>> = {
  O: 'Python objects',
  '[': 'records',
  U: 'text',
  S: 'text',
  M: 'dates',
};

export function readNpy(bytes: Buffer): NumericArray {
  if (bytes.toString('latin1', 0, 6) !== NPY_MAGIC) throw damagedFile('it does not start as a NumPy array does');
  const lengthSize = bytes[6] === 1 ? 2 : 4;
  const [start, length] = [8 + lengthSize, withinBounds(() => bytes.readUIntLE(8, lengthSize))];
  const header = bytes.toString('latin1', start, start + Math.min(length, LONGEST_HEADER));
  const entry = (key: string, value: string): string | undefined =>
    new RegExp(`['"]${key}['"]\\s*:\\s*${value}`).exec(header)?.[1];
  const description = entry('descr', `(?:['"]|(?=\\[))([^'"]*)`);
  const [order, sizes] = [entry('fortran_order', '(True|False)'), entry('shape', '\\(([\\d,L ]*)\\)')];
  if (description === undefined || order === undefined || sizes === undefined) {
    throw damagedFile('the header of an array cannot be read');
  }
  const stored = description.replace(/^[<>|=]/, '');
  const type = COMPLEX_PARTS.get(stored) ?? stored;
  if (!isRealType(type)) {
    const kind = /^(f16|c32)$/.test(type) ? 'long doubles' : OTHER_KINDS[type[0]];
    throw new InputError(`It holds ${kind ?? `the type ${quoted(type)}`}. Save an array of float64 or complex128.`);
  }
  const [shape, size] = [(sizes.match(/\d+/g) ?? []).map(Number), Number(type[1])];
  const storage = { type, shape, littleEndian: description[0] !== '>', columnMajor: order === 'True' };
  const body = bytes.subarray(start + length);
  const end = product(shape) * Number(stored.slice(1));
  if (body.toString('latin1', end, end + NPY_MAGIC.length) === NPY_MAGIC)
    throw new InputError('It holds several arrays, one after another. Save one alone, or name them with np.savez.');
  if (type === stored) return decodeArray(body, storage);
  const [values, imaginary] = [0, size].map(
    (offset) => decodeArray(body, { ...storage, stride: 2 * size, offset }).values,
  );
  return { shape, values, imaginary };
}
