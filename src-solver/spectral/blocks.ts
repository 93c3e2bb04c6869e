import { basisOf, dirichletEnds, type Grid, modeCount, modeShape, product, valueShape } from './grid';

/** A corner of a row-major array: the array, its shape, and how many indices to skip on each axis. */
export type Corner = [array: Float64Array, shape: number[], skip?: number[]];

/** Copies a block of the given size from one corner to another. */
export function copyBlock(
  size: number[],
  [from, fromShape, fromSkip = size.map(() => 0)]: Corner,
  [to, toShape, toSkip = size.map(() => 0)]: Corner,
): void {
  const length = size[size.length - 1];
  const rows = product(size) / length;
  for (let row = 0; row < rows; row++) {
    let [source, target] = [fromSkip[size.length - 1], toSkip[size.length - 1]];
    for (let axis = size.length - 2, rest = row, fromStride = 1, toStride = 1; axis >= 0; axis--) {
      const index = rest % size[axis];
      rest = (rest - index) / size[axis];
      source += (index + fromSkip[axis]) * (fromStride *= fromShape[axis + 1]);
      target += (index + toSkip[axis]) * (toStride *= toShape[axis + 1]);
    }
    to.set(from.subarray(source, source + length), target);
  }
}

/** Each field's coefficients on another grid of the same box: the projection Π_N if it is coarser, the interpolant if finer. */
export function regrid(coefficients: Float64Array, from: Grid, to: Grid): Float64Array {
  const [fromShape, toShape] = [modeShape(from), modeShape(to)];
  if (fromShape.join() === toShape.join()) return coefficients;
  const count = coefficients.length / modeCount(from);
  const result = new Float64Array(count * product(toShape));
  const shared = fromShape.map((size, axis) => Math.min(size, toShape[axis]));
  const targets = partsOf(result, count);
  partsOf(coefficients, count).forEach((part, k) => copyBlock(shared, [part, fromShape], [targets[k], toShape]));
  return result;
}

/** Where the unknowns are among the grid values: all of them, but for Dirichlet walls. */
export const unknownsOf = (grid: Grid, values: Float64Array): Corner => [
  values,
  valueShape(grid),
  grid.n.map((_, axis) => Number(dirichletEnds(basisOf(grid, axis))[0])),
];

/** The arrays of the single fields within an array for all of them. */
export const partsOf = (all: Float64Array, count: number, length = all.length / count): Float64Array[] =>
  Array.from({ length: count }, (_, index) => all.subarray(index * length, (index + 1) * length));
