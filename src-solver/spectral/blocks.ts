import { type Grid, modeShape, product, valueShape } from './grid';

/** A corner of a row-major array: the array, its shape, and how many indices to skip on every axis. */
export type Corner = [array: Float64Array, shape: number[], skip?: number];

/** Copies a block of the given size from one corner to another. */
export function copyBlock(
  size: number[],
  [from, fromShape, fromSkip = 0]: Corner,
  [to, toShape, toSkip = 0]: Corner,
): void {
  const length = size[size.length - 1];
  const rows = product(size) / length;
  for (let row = 0; row < rows; row++) {
    let [source, target] = [fromSkip, toSkip];
    for (let axis = size.length - 2, rest = row, fromStride = 1, toStride = 1; axis >= 0; axis--) {
      const index = rest % size[axis];
      rest = (rest - index) / size[axis];
      source += (index + fromSkip) * (fromStride *= fromShape[axis + 1]);
      target += (index + toSkip) * (toStride *= toShape[axis + 1]);
    }
    to.set(from.subarray(source, source + length), target);
  }
}

/** The coefficients on another grid of the same box: the projection Π_N if it is coarser, the interpolant if finer. */
export function regrid(coefficients: Float64Array, from: Grid, to: Grid): Float64Array {
  const [fromShape, toShape] = [modeShape(from), modeShape(to)];
  if (fromShape.join() === toShape.join()) return coefficients;
  const result = new Float64Array(product(toShape));
  const shared = fromShape.map((size, axis) => Math.min(size, toShape[axis]));
  copyBlock(shared, [coefficients, fromShape], [result, toShape]);
  return result;
}

/** Where the unknowns are among the grid values: all of them, but for Dirichlet walls. */
export const unknownsOf = (grid: Grid, values: Float64Array): Corner => [
  values,
  valueShape(grid),
  grid.boundary === 'dirichlet' ? 1 : 0,
];
