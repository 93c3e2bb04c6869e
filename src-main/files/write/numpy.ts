import { asBuffer } from '../arrays';
import { NPY_MAGIC } from '../read/npy';
import { asStack, refuseLarger, type Variable, type Variables } from './variables';
import { LARGEST_ZIP, zipOf } from './zip';

const PREFIX_BYTES = 10;
const ALIGNMENT = 64;

function header(type: string, shape: number[]): Buffer {
  const text = `{'descr': '<${type}', 'fortran_order': False, 'shape': (${shape.map((size) => `${size},`).join(' ')}), }`;
  const length = ALIGNMENT * Math.ceil((PREFIX_BYTES + text.length + 1) / ALIGNMENT) - PREFIX_BYTES;
  const prefix = `${NPY_MAGIC}\x01\x00${String.fromCharCode(length & 255, length >> 8)}`;
  return Buffer.from(`${prefix}${text.padEnd(length - 1)}\n`, 'latin1');
}

/** Text is held as UTF-32 of a fixed width, which NumPy reads without unpickling. */
function* textArray(texts: string[], shape: number[]): Generator<Uint8Array> {
  const width = texts.reduce((most, text) => Math.max(most, [...text].length), 1);
  yield header(`U${width}`, shape);
  for (const text of texts) {
    const letters = new Uint32Array(width);
    letters.set(Array.from(text, (letter) => letter.codePointAt(0) as number));
    yield asBuffer(letters);
  }
}

/** NumPy keeps the two parts of each complex number together. */
function interleaved([real, imaginary]: Float64Array[]): Float64Array {
  const values = new Float64Array(2 * real.length);
  for (let at = 0; at < real.length; at++) {
    values[2 * at] = real[at];
    values[2 * at + 1] = imaginary[at];
  }
  return values;
}

export function* npyOf(variable: Variable): Generator<Uint8Array> {
  if (typeof variable === 'string') yield* textArray([variable], []);
  else if (Array.isArray(variable)) yield* textArray(variable, [variable.length]);
  else {
    const { count, shape, isComplex, at } = asStack(variable);
    yield header(isComplex ? 'c16' : 'f8', count === undefined ? shape : [count, ...shape]);
    for (let index = 0; index < (count ?? 1); index++)
      yield asBuffer(isComplex ? interleaved(at(index)) : at(index)[0]);
  }
}

export function npzOf(variables: Variables): Iterable<Uint8Array> {
  refuseLarger([...variables.values()], LARGEST_ZIP, 'An npz file');
  return zipOf([...variables].map(([name, variable]) => [`${name}.npy`, npyOf(variable)]));
}
