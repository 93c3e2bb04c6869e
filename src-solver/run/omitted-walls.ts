// A data file may leave out its Dirichlet walls, which are then stored as 0. Its inner points show whether it fits them.
import { basisOf, dirichletEnds, type Grid, product, valueShape } from '../spectral/grid';
import type { Misfit } from './wall-advice';

/** Data that fit change no faster beside the wall than this many times their largest change between inner points. */
const STEEPEST = 4;
const FEWEST_INTERVALS = 8;

/** The places of the points with index j on an axis. */
function* layer(grid: Grid, axis: number, j: number): Generator<number> {
  const shape = valueShape(grid);
  const [stride, count] = [product(shape.slice(axis + 1)), product(shape)];
  for (let slab = j * stride; slab < count; slab += shape[axis] * stride)
    for (let at = slab; at < slab + stride; at++) yield at;
}

function largestInnerChange(grid: Grid, axis: number, values: Float64Array): number {
  const shape = valueShape(grid);
  const stride = product(shape.slice(axis + 1));
  let largest = 0;
  for (let slab = 0; slab < values.length; slab += shape[axis] * stride)
    for (let at = slab + stride; at < slab + (grid.n[axis] - 1) * stride; at++)
      largest = Math.max(largest, Math.abs(values[at + stride] - values[at]));
  return largest;
}

/**
 * The misfits at the walls where the `stored` values are all 0. `rest` is those values less the wall data, and is set
 * to 0 on these walls.
 */
export function settleOmittedWalls(grid: Grid, stored: Float64Array, rest: Float64Array): Misfit[] {
  const omitted = grid.n.flatMap((n, axis) =>
    [0, 1].flatMap((end) => {
      if (!dirichletEnds(basisOf(grid, axis))[end]) return [];
      const wall = [...layer(grid, axis, end * n)];
      return wall.every((at) => stored[at] === 0) ? [{ axis, end, wall }] : [];
    }),
  );
  for (const { wall } of omitted) for (const at of wall) rest[at] = 0;
  return omitted.flatMap(({ axis, end }): Misfit[] => {
    if (grid.n[axis] < FEWEST_INTERVALS) return [];
    let size = 0;
    for (const at of layer(grid, axis, end ? grid.n[axis] - 1 : 1)) size = Math.max(size, Math.abs(rest[at]));
    return size > STEEPEST * largestInnerChange(grid, axis, rest) ? [{ axis, condition: 'value', end, size }] : [];
  });
}
