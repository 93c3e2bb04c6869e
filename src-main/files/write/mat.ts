import { asBuffer, transposed } from '../arrays';
import { CLASS, ELEMENT, MAT_HEADER_BYTES } from '../mat-format';
import { asStack, refuseLarger, sizeOf, type Variable, type Variables } from './variables';

const LARGEST_VARIABLE = 2.14e9;
const COMPLEX_FLAG = 0x800;

const words = (...values: number[]): Buffer => asBuffer(Uint32Array.from(values));

const element = (type: number, data: Buffer): Buffer =>
  Buffer.concat([words(type, data.length), data, Buffer.alloc(-data.length & 7)]);

/** The start of an array, which `bodyBytes` more complete. A list is a column. */
function arrayHead(kind: number, name: string, shape: number[], bodyBytes: number): Buffer {
  const head = Buffer.concat([
    element(ELEMENT.uint32, words(kind, 0)),
    element(ELEMENT.int32, words(...[...shape, 1, 1].slice(0, Math.max(2, shape.length)))),
    element(ELEMENT.int8, Buffer.from(name)),
  ]);
  return Buffer.concat([words(ELEMENT.matrix, head.length + bodyBytes), head]);
}

const wholeArray = (kind: number, name: string, shape: number[], body: Buffer): Buffer =>
  Buffer.concat([arrayHead(kind, name, shape, body.length), body]);

/**
 * Octave cuts UTF-8 short, since it takes the count of characters for one of bytes. SciPy refuses UTF-16 with a
 * surrogate pair, so text that has one goes as UTF-32.
 */
function textArray(name: string, text: string): Buffer {
  const codes = Uint32Array.from(text, (character) => character.codePointAt(0) as number);
  const body =
    codes.length === text.length
      ? element(ELEMENT.utf16, Buffer.from(text, 'utf16le'))
      : element(ELEMENT.utf32, asBuffer(codes));
  return wholeArray(CLASS.char, name, [Math.min(1, codes.length), codes.length], body);
}

/** MATLAB is column-major, so a stack's index comes last: u_frames(:, :, k). */
function* variablePieces(name: string, variable: Variable): Generator<Uint8Array> {
  if (typeof variable === 'string') yield textArray(name, variable);
  else if (Array.isArray(variable)) {
    yield wholeArray(CLASS.cell, name, [variable.length], Buffer.concat(variable.map((text) => textArray('', text))));
  } else {
    const { count, shape, isComplex, at } = asStack(variable);
    const [kind, parts] = isComplex ? [CLASS.double | COMPLEX_FLAG, 2] : [CLASS.double, 1];
    const size = sizeOf(variable) / parts;
    yield arrayHead(kind, name, count === undefined ? shape : [...shape, count], parts * (8 + size));
    // All real parts come before the imaginary ones.
    for (let part = 0; part < parts; part++) {
      yield words(ELEMENT.double, size);
      for (let index = 0; index < (count ?? 1); index++) {
        yield asBuffer(transposed({ shape, values: at(index)[part] }).values);
      }
    }
  }
}

function* matPieces(variables: Variables): Generator<Uint8Array> {
  const title = 'MATLAB 5.0 MAT-file, written by KG Lab'.padEnd(MAT_HEADER_BYTES - 12);
  yield Buffer.from(`${title}${'\0'.repeat(9)}\x01IM`, 'latin1');
  for (const [name, variable] of variables) yield* variablePieces(name, variable);
}

export function matOf(variables: Variables): Iterable<Uint8Array> {
  for (const variable of variables.values()) refuseLarger([variable], LARGEST_VARIABLE, "A MAT-file's variable");
  return matPieces(variables);
}
