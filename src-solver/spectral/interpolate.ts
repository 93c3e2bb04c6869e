import { basisOf, type Grid, isSine, modeShape, wavenumbers } from './grid';
import { contract } from './norms';

/** The function that gives the spectral interpolant's value at a point, from its coefficients. */
export function valueAt(grid: Grid, point: number[]): (coefficients: Float64Array) => number {
  const bases = wavenumbers(grid).map((ks, axis) =>
    ks.map((k, index) =>
      (isSine(basisOf(grid, axis), index) ? Math.sin : Math.cos)(k * (point[axis] - grid.bounds[axis][0])),
    ),
  );
  const weights = bases.map((basis) => (index: number) => basis[index]);
  return (coefficients) => contract(modeShape(grid), weights, coefficients);
}
