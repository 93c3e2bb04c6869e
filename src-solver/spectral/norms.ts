import { type Grid, harmonic, lowestWavenumber, modeShape, sideLength, valueShape } from './grid';

export const NORMS = ['energy', 'weak', 'l2', 'max'] as const;
export type Norm = (typeof NORMS)[number];
export type Errors = Record<Norm, number>;

export const byNorm = <T>(value: (norm: Norm) => T): Record<Norm, T> =>
  Object.fromEntries(NORMS.map((norm) => [norm, value(norm)])) as Record<Norm, T>;

/** A factor for each index of one axis. It is a function, since in 1D an array of them would be as large as a field. */
type AxisFactor = (index: number) => number;

/** Leading axes of one point, so that one triple loop serves every dimension. */
const asThreeAxes = <T>(axes: T[], filler: T): T[] => [filler, filler, ...axes].slice(-3);

/** Visits the modes in the coefficients' order, with |k|² and the squared L² norm of the basis function. */
export function forEachMode(grid: Grid, visit: (index: number, k2: number, squaredNorm: number) => void): void {
  const { boundary } = grid;
  const axes = modeShape(grid).map((size, axis) => ({
    size,
    unit: lowestWavenumber(grid, axis),
    side: sideLength(grid, axis),
    alternating: boundary === 'periodic' ? grid.n[axis] / 2 : grid.n[axis],
  }));
  const [x, y, z] = asThreeAxes(axes, { size: 1, unit: 0, side: 1, alternating: harmonic(boundary, 0) });
  // By the trapezoidal rule a basis function's square integrates to ℓ/2, but to ℓ for the constant and for (−1)ʲ.
  const squaredNorm = (axis: typeof x, j: number): number =>
    j === 0 || j === axis.alternating ? axis.side : axis.side / 2;
  let index = 0;
  for (let a = 0; a < x.size; a++) {
    for (let b = 0; b < y.size; b++) {
      const [i, j] = [harmonic(boundary, a), harmonic(boundary, b)];
      const [k2, weight] = [(x.unit * i) ** 2 + (y.unit * j) ** 2, squaredNorm(x, i) * squaredNorm(y, j)];
      for (let c = 0; c < z.size; c++) {
        const l = harmonic(boundary, c);
        const k = z.unit * l;
        visit(index++, k2 + k * k, weight * squaredNorm(z, l));
      }
    }
  }
}

/** Σ weight(|k|²) |ŵ_k|², scaled so that the weight 1 gives ∫ w². */
export function weightedSquare(grid: Grid, coefficients: Float64Array, weight: (k2: number) => number): number {
  let sum = 0;
  forEachMode(grid, (index, k2, squaredNorm) => {
    sum += weight(k2) * squaredNorm * coefficients[index] * coefficients[index];
  });
  return sum;
}

const SOBOLEV_WEIGHTS = { [-1]: (k2: number) => 1 / (1 + k2), 0: () => 1, 1: (k2: number) => 1 + k2 };

export const sobolevNorm = (grid: Grid, coefficients: Float64Array, s: -1 | 0 | 1): number =>
  Math.sqrt(weightedSquare(grid, coefficients, SOBOLEV_WEIGHTS[s]));

/** NaN if any value is. */
export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const magnitude = Math.abs(values[i]);
    if (magnitude > largest) largest = magnitude;
    else if (Number.isNaN(magnitude)) return NaN;
  }
  return largest;
}

/** The four norms of a pair (u, v), from the coefficients of both and the largest |u| on the grid. */
export function pairNorms(grid: Grid, u: Float64Array, v: Float64Array, max: number): Errors {
  const l2 = sobolevNorm(grid, u, 0);
  return { energy: sobolevNorm(grid, u, 1) + sobolevNorm(grid, v, 0), weak: l2 + sobolevNorm(grid, v, -1), l2, max };
}

/** ∫ of grid values over the box, by the trapezoidal rule. */
export function integral(grid: Grid, values: Float64Array): number {
  const weights = grid.n.map((n, axis): AxisFactor => {
    const spacing = sideLength(grid, axis) / n;
    const end = grid.boundary === 'periodic' ? spacing : spacing / 2;
    return (j) => (j === 0 || j === n ? end : spacing);
  });
  return contract(valueShape(grid), weights, values);
}

/** Σ wx(i)·wy(j)·wz(l)·values[i, j, l]. */
export function contract(shape: number[], weights: AxisFactor[], values: Float64Array): number {
  const [[nx, ny, nz], [wx, wy, wz]] = [asThreeAxes(shape, 1), asThreeAxes(weights, () => 1)];
  let sum = 0;
  let index = 0;
  for (let i = 0; i < nx; i++) {
    for (let j = 0; j < ny; j++) {
      let line = 0;
      for (let l = 0; l < nz; l++) line += wz(l) * values[index++];
      sum += wx(i) * wy(j) * line;
    }
  }
  return sum;
}
