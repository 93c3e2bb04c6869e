import { partsOf } from './blocks';
import {
  type AxisBasis,
  basisOf,
  type Grid,
  isSine,
  modeCount,
  modeShape,
  product,
  wavenumbers,
  withBasis,
} from './grid';

/** The basis of a function's derivative, and how far its indices lie from the function's own. */
const DERIVED: Record<AxisBasis, [AxisBasis, shift: number]> = {
  dirichlet: ['neumann', 1],
  neumann: ['dirichlet', -1],
  periodic: ['periodic', 0],
  'dirichlet-neumann': ['neumann-dirichlet', 0],
  'neumann-dirichlet': ['dirichlet-neumann', 0],
};

export const slopeGrid = (grid: Grid, axis: number): Grid => withBasis(grid, axis, DERIVED[basisOf(grid, axis)][0]);

/** Each field's derivative along an axis, as coefficients on `slopeGrid`. That of the alternating mode is 0 on the grid. */
export function slopeCoefficients(grid: Grid, axis: number, all: Float64Array): Float64Array {
  const [basis, shape, k] = [basisOf(grid, axis), modeShape(grid), wavenumbers(grid)[axis]];
  const [count, size] = [all.length / modeCount(grid), modeShape(slopeGrid(grid, axis))[axis]];
  const inner = product(shape.slice(axis + 1));
  const slabs = partsOf(all, count * product(shape.slice(0, axis)));
  const result = new Float64Array(slabs.length * size * inner);
  slabs.forEach((slab, outer) => {
    for (let i = 0; i < shape[axis]; i++) {
      const sine = isSine(basis, i);
      const target = i + (basis === 'periodic' ? (sine ? -1 : 1) : DERIVED[basis][1]);
      if (k[i] === 0 || target >= size) continue;
      const [factor, start] = [sine ? k[i] : -k[i], (outer * size + target) * inner];
      for (let j = 0; j < inner; j++) result[start + j] = factor * slab[i * inner + j];
    }
  });
  return result;
}
