// MATLAB's Level 4 MAT-file: for each matrix five integers, its name, and its values.
import { InputError } from '../../../src-solver/input-error';
import { damagedFile, decodeArray } from './binary';
import { MOST_VARIABLES, SPARSE } from './mat';
import type { Variable } from './named-arrays';

const HEADER_BYTES = 20;
const TYPES = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];

/** The variable at the start of the bytes and its length, if they start with one. */
function firstOf(bytes: Buffer): { variable: Variable; length: number } | undefined {
  if (bytes.length <= HEADER_BYTES) return undefined;
  // The decimal digits of the first integer give the byte order, zero, the type of the numbers, and their meaning.
  const littleEndian = bytes.readUInt32LE(0) < 1000;
  const [code, rows, columns, isComplex, nameLength] = [0, 4, 8, 12, 16].map((at) =>
    littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at),
  );
  const [type, meaning] = [TYPES[Math.floor((code - (littleEndian ? 0 : 1000)) / 10)], code % 10];
  const start = HEADER_BYTES + nameLength;
  if (!type || meaning > 2 || isComplex > 1 || nameLength < 2 || nameLength > 256 || bytes[start - 1] !== 0)
    return undefined;
  const name = bytes.toString('latin1', HEADER_BYTES, bytes.indexOf(0, HEADER_BYTES));
  const size = rows * columns * Number(type[1]);
  const storage = { type, shape: [rows, columns], littleEndian, columnMajor: true };
  const part = (index: number): Float64Array =>
    decodeArray(bytes.subarray(start + index * size, start + (index + 1) * size), storage).values;
  const variables: Variable[] = [
    { name, read: () => ({ shape: storage.shape, values: part(0), imaginary: isComplex ? part(1) : undefined }) },
    { name, kind: 'text' },
    { name, ...SPARSE },
  ];
  return { variable: variables[meaning], length: start + (1 + isComplex) * size };
}

export const isMat4 = (bytes: Buffer): boolean => firstOf(bytes) !== undefined;

export function readMat4(bytes: Buffer): Variable[] {
  const variables: Variable[] = [];
  for (let at = 0; at < bytes.length;) {
    const next = firstOf(bytes.subarray(at));
    if (!next || (at += next.length) > bytes.length) throw damagedFile('a variable is incomplete');
    if (variables.push(next.variable) > MOST_VARIABLES)
      throw new InputError(`It has more variables than the limit of ${MOST_VARIABLES}.`);
  }
  return variables;
}
