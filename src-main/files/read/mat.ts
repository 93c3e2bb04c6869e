import { InputError } from '../../../src-solver/input-error';
import type { NumericArray } from '../arrays';
import { CLASS, ELEMENT, MAT_HEADER_BYTES } from '../mat-format';
import { damagedFile, decodeArray, peek, unpack, withinBounds } from './binary';
import type { Variable } from './named-arrays';

/** NumPy's name for each type of element that holds numbers. */
const TYPES: Record<number, string> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
};
const COMPLEX = 0x800;
export const MOST_VARIABLES = 1000;
/** Enough of a packed variable to hold its name. */
const PEEKED_BYTES = 512;

export const SPARSE = { kind: 'a sparse matrix', advice: 'Save full(…) of it.' };
const STRUCTURE = { kind: 'a structure', advice: "Save its fields as variables, with save(file, '-struct', name)." };
/** Strings, tables and the like, whose name comes straight after their flags. */
const OPAQUE = 17;
/** The classes that are not arrays of numbers. */
const KINDS: Record<number, { kind: string; advice?: string }> = {
  [CLASS.cell]: { kind: 'a cell array' },
  2: STRUCTURE,
  [CLASS.char]: { kind: 'text' },
  5: SPARSE,
};

type Element = { type: number; data: Buffer };

const wordAt = (bytes: Buffer, at: number, littleEndian: boolean): number =>
  littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);

function* elementsOf(bytes: Buffer, littleEndian: boolean): Generator<Element, void> {
  for (let at = 0; at < bytes.length;) {
    const tag = wordAt(bytes, at, littleEndian);
    const [type, shortLength] = [tag & 0xffff, tag >>> 16];
    const [start, length] = shortLength > 0 ? [at + 4, shortLength] : [at + 8, wordAt(bytes, at + 4, littleEndian)];
    yield { type, data: bytes.subarray(start, start + length) };
    at = type === ELEMENT.compressed ? start + length : at + 8 * Math.ceil((start + length - at) / 8);
  }
}

function arrayOf(matrix: Buffer, littleEndian: boolean): NumericArray {
  const [flags, sizes, , real, imaginary] = elementsOf(matrix, littleEndian);
  if (sizes.data.length > 128) throw damagedFile('an array has no proper shape');
  const shape = Array.from(
    { length: sizes.data.length >> 2 },
    (_, axis) => wordAt(sizes.data, 4 * axis, littleEndian) | 0,
  );
  function valuesOf(part: Element | undefined): Float64Array {
    if (!part || !TYPES[part.type]) throw damagedFile('a variable has no values');
    return decodeArray(part.data, { type: TYPES[part.type], shape, littleEndian, columnMajor: true }).values;
  }
  const isComplex = wordAt(flags.data, 0, littleEndian) & COMPLEX;
  return { shape, values: valuesOf(real), imaginary: isComplex ? valuesOf(imaginary) : undefined };
}

function variableOf({ type, data }: Element, littleEndian: boolean): Variable {
  const isPacked = type === ELEMENT.compressed;
  const [flags, second, third] = elementsOf(isPacked ? peek(data, PEEKED_BYTES).subarray(8) : data, littleEndian);
  if (!third) throw damagedFile('a variable has no name');
  const kind = wordAt(flags.data, 0, littleEndian) & 255;
  const name = (kind === OPAQUE ? second : third).data.toString('latin1', 0, 100);
  if (kind < CLASS.double || kind > CLASS.uint64) return { name, ...(KINDS[kind] ?? { kind: 'an object' }) };
  return {
    name,
    read: () => withinBounds(() => arrayOf(isPacked ? unpack(data, 'zlib').subarray(8) : data, littleEndian)),
  };
}

/** The variables of a Level 5 MAT-file, in either byte order. */
export function readMat(bytes: Buffer): Variable[] {
  const mark = bytes.toString('latin1', MAT_HEADER_BYTES - 4, MAT_HEADER_BYTES);
  const littleEndian = mark === '\x00\x01IM';
  if (!littleEndian && mark !== '\x01\x00MI') throw damagedFile('its header is not that of a MAT-file');
  const variables: Variable[] = [];
  withinBounds(() => {
    for (const element of elementsOf(bytes.subarray(MAT_HEADER_BYTES), littleEndian)) {
      if (variables.push(variableOf(element, littleEndian)) > MOST_VARIABLES)
        throw new InputError(`It has more variables than the limit of ${MOST_VARIABLES}.`);
    }
  });
  // MATLAB keeps the contents of objects in a variable without a name.
  return variables.filter(({ name }) => name !== '');
}
