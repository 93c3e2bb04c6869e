import { constants, inflateSync } from 'node:zlib';
import { InputError } from '../../../src-solver/input-error';
import type { NumericArray } from '../arrays';
import { CLASS, ELEMENT, MAT_HEADER_BYTES } from '../mat-format';
import { damagedFile, decodeArray, unpack, withinBounds } from './binary';
import type { NamedArrays } from './named-arrays';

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
const MOST_VARIABLES = 1000;
/** Enough of a packed variable to hold its name. */
const PEEKED_BYTES = 512;

type Element = { type: number; data: Buffer };

function* elementsOf(bytes: Buffer): Generator<Element, void> {
  for (let at = 0; at < bytes.length;) {
    const [type, shortLength] = [bytes.readUInt16LE(at), bytes.readUInt16LE(at + 2)];
    const [start, length] = shortLength > 0 ? [at + 4, shortLength] : [at + 8, bytes.readUInt32LE(at + 4)];
    yield { type, data: bytes.subarray(start, start + length) };
    at = type === ELEMENT.compressed ? start + length : at + 8 * Math.ceil((start + length - at) / 8);
  }
}

/** A variable's name, and its reader if it is an array of numbers. */
function variableOf(matrix: Buffer): { name: string; read(): NumericArray } | null {
  const [flags, sizes, name, real] = elementsOf(matrix);
  if (!name) throw damagedFile('a variable has no name');
  const word = flags.data.readUInt32LE(0);
  if ((word & 255) < CLASS.double || (word & 255) > CLASS.uint64) return null;
  function read(): NumericArray {
    if (word & COMPLEX) throw new InputError('It holds complex numbers. Save an array of real numbers.');
    if (!TYPES[real?.type] || sizes.data.length > 128) throw damagedFile('a variable has no values');
    const shape = Array.from({ length: sizes.data.length >> 2 }, (_, axis) => sizes.data.readInt32LE(4 * axis));
    return decodeArray(real.data, { type: TYPES[real.type], shape, littleEndian: true, columnMajor: true });
  }
  return { name: name.data.toString('latin1', 0, 100), read };
}

function peek(packed: Buffer): Buffer {
  try {
    return inflateSync(packed.subarray(0, PEEKED_BYTES), { finishFlush: constants.Z_SYNC_FLUSH });
  } catch (error) {
    throw damagedFile((error as Error).message);
  }
}

/** The numeric variables of a MAT-file. */
export function readMat(bytes: Buffer): NamedArrays {
  if (bytes.toString('latin1', MAT_HEADER_BYTES - 4, MAT_HEADER_BYTES) !== '\x00\x01IM') {
    throw new InputError(
      "It is a MAT-file of version 7.3, or of another kind that cannot be read. Save it with '-v7'.",
    );
  }
  const arrays: NamedArrays = [];
  let count = 0;
  withinBounds(() => {
    for (const { type, data } of elementsOf(bytes.subarray(MAT_HEADER_BYTES))) {
      if (++count > MOST_VARIABLES) throw new InputError(`It has more variables than the limit of ${MOST_VARIABLES}.`);
      const isPacked = type === ELEMENT.compressed;
      const variable = variableOf(isPacked ? peek(data).subarray(8) : data);
      const whole = (): ReturnType<typeof variableOf> =>
        isPacked ? variableOf(unpack(data, 'zlib').subarray(8)) : variable;
      if (variable) arrays.push([variable.name, () => withinBounds(() => whole()?.read() as NumericArray)]);
    }
  });
  return arrays;
}
