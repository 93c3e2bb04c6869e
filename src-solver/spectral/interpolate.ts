import { basisOf, type Grid, isSine, modeShape, wavenumbers } from './grid';
import { contract } from './norms';

/** The function that gives the spectral interpolant's value at a point, or its slope along an axis, from its coefficients. */
export function valueAt(grid: Grid, point: number[], slopeAlong?: number): (coefficients: Float64Array) => number {
  const bases = wavenumbers(grid).map((ks, axis) =>
    ks.map((k, index) => {
      const [angle, sine] = [k * (point[axis] - grid.bounds[axis][0]), isSine(basisOf(grid, axis), index)];
      if (axis !== slopeAlong) return sine ? Math.sin(angle) : Math.cos(angle);
      return sine ? k * Math.cos(angle) : -k * Math.sin(angle);
    }),
  );
  const [shape, weights] = [modeShape(grid), bases.map((basis) => (index: number) => basis[index])];
  return (coefficients) => contract(shape, weights, coefficients);
}
