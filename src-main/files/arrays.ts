import { product } from '../../src-solver/spectral/grid';

/** Row-major: the last axis varies fastest. */
export interface NumericArray {
  shape: number[];
  values: Float64Array;
  /** Of complex numbers, whose real parts are the `values`. */
  imaginary?: Float64Array;
}

/** The array with its axes in the opposite order, which turns row-major values into column-major ones and back. */
export function transposed({ shape, values, imaginary }: NumericArray): NumericArray {
  if (imaginary)
    return { ...transposed({ shape, values }), imaginary: transposed({ shape, values: imaginary }).values };
  const strides = shape.map((_, axis) => product(shape.slice(0, axis)));
  const result = new Float64Array(values.length);
  let source = 0;
  function copy(axis: number, start: number): void {
    for (let index = 0, target = start; index < shape[axis]; index++, target += strides[axis]) {
      if (axis === shape.length - 1) result[target] = values[source++];
      else copy(axis + 1, target);
    }
  }
  if (shape.length < 2 || values.length === 0) result.set(values);
  else copy(0, 0);
  return { shape: [...shape].reverse(), values: result };
}

/** Without its axes of length one, such as that of a column vector. */
export const squeezed = ({ shape, values, imaginary }: NumericArray): NumericArray => ({
  shape: values.length === 1 ? [1] : shape.filter((size) => size !== 1),
  values,
  imaginary,
});

/** The index on each axis of a position in row-major values. */
export const indicesAt = (shape: number[], position: number): number[] =>
  shape.map((size, axis) => Math.floor(position / product(shape.slice(axis + 1))) % size);

export const describeShape = (shape: number[]): string => shape.join(' × ');

export const asBuffer = (view: ArrayBufferView): Buffer => Buffer.from(view.buffer, view.byteOffset, view.byteLength);
