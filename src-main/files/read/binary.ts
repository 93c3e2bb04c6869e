import { constants, gunzipSync, inflateRawSync, inflateSync, unzipSync } from 'node:zlib';
import { InputError } from '../../../src-solver/input-error';
import { grouped } from '../../../src-solver/limits';
import { product } from '../../../src-solver/spectral/grid';
import { type NumericArray, transposed } from '../arrays';
import { FILE_LIMITS, tooLarge } from '../limits';

const MOST_VALUES = FILE_LIMITS.data / 8;

export const damagedFile = (detail: string): InputError => new InputError(`It is damaged or cut short: ${detail}.`);

/** Unpacks no more than `limit` bytes, whatever the packed data claim. */
export function unpack(bytes: Buffer, wrapper: 'gzip' | 'zlib' | 'raw', limit: number = FILE_LIMITS.data): Buffer {
  try {
    return { gzip: gunzipSync, zlib: inflateSync, raw: inflateRawSync }[wrapper](bytes, {
      maxOutputLength: Math.max(1, limit),
      chunkSize: 2 ** 20,
    });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_BUFFER_TOO_LARGE') throw damagedFile(message);
    throw limit < FILE_LIMITS.data ? damagedFile('it unpacks to more than it says') : tooLarge('Unpacked, it', limit);
  }
}

/** What the first `length` packed bytes unpack to. */
export function peek(packed: Buffer, length: number): Buffer {
  try {
    return unzipSync(packed.subarray(0, length), { finishFlush: constants.Z_SYNC_FLUSH });
  } catch (error) {
    throw damagedFile((error as Error).message);
  }
}

function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : (Math.min(exponent, 1) + fraction) * 2 ** (Math.max(exponent, 1) - 15);
  return bits >> 15 ? -size : size;
}

type Getter = (view: DataView, offset: number, littleEndian: boolean) => number;

/** By NumPy's names: a letter for the kind, and the size in bytes. */
const GETTERS: Record<string, Getter> = {
  f8: (view, offset, little) => view.getFloat64(offset, little),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f2: (view, offset, little) => halfFloat(view.getUint16(offset, little)),
  i8: (view, offset, little) => Number(view.getBigInt64(offset, little)),
  u8: (view, offset, little) => Number(view.getBigUint64(offset, little)),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i1: (view, offset) => view.getInt8(offset),
  u1: (view, offset) => view.getUint8(offset),
  b1: (view, offset) => view.getUint8(offset),
};

export const isRealType = (type: string): boolean => Object.hasOwn(GETTERS, type);

export interface Storage {
  type: string;
  shape: number[];
  littleEndian: boolean;
  columnMajor: boolean;
  /** If the numbers are one part of larger elements: the size of those, and the place in them. */
  stride?: number;
  offset?: number;
}

export function decodeArray(bytes: Buffer, storage: Storage): NumericArray {
  const { type, shape, littleEndian, columnMajor, stride: size = Number(type[1]), offset = 0 } = storage;
  const [count, get] = [product(shape), GETTERS[type]];
  if (shape.length > 32 || shape.some((length) => length < 0)) throw damagedFile('an array has no proper shape');
  if (count > MOST_VALUES) throw new InputError(`An array has more values than the limit of ${grouped(MOST_VALUES)}.`);
  if (count * size !== bytes.length)
    throw damagedFile(`${count} values take ${count * size} bytes, not ${bytes.length}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values = new Float64Array(count);
  for (let index = 0; index < count; index++) values[index] = get(view, offset + index * size, littleEndian);
  return columnMajor ? transposed({ shape: [...shape].reverse(), values }) : { shape, values };
}

/** Reads with Buffer's methods, which throw a RangeError past the end. */
export function withinBounds<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damagedFile('it points past its own end') : error;
  }
}
