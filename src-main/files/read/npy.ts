// NumPy's format: https://numpy.org/doc/stable/reference/generated/numpy.lib.format.html
import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import type { NumericArray } from '../arrays';
import { damagedFile, decodeArray, isRealType, withinBounds } from './binary';

export const NPY_MAGIC = '\x93NUMPY';
const LONGEST_HEADER = 10_000;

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
  const type = description.replace(/^[<>|=]/, '');
  if (!isRealType(type)) {
    const kind = { c: 'complex numbers', O: 'Python objects', '[': 'records', U: 'text', S: 'text' }[type[0]];
    throw new InputError(`It holds ${kind ?? `the type ${quoted(type)}`}. Save an array of real numbers, as float64.`);
  }
  return decodeArray(bytes.subarray(start + length), {
    type,
    shape: (sizes.match(/\d+/g) ?? []).map(Number),
    littleEndian: description[0] !== '>',
    columnMajor: order === 'True',
  });
}
