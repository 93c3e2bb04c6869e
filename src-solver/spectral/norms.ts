import { type Grid, harmonic, modeShape, sideLength, valueShape, wavenumbers } from './grid';

export const NORMS = ['energy', 'weak', 'l2', 'max'] as const;
export type Norm = (typeof NORMS)[number];
export type Errors = Record<Norm, number>;

export const byNorm = <T>(value: (norm: Norm) => T): Record<Norm, T> =>
  Object.fromEntries(NORMS.map((norm) => [norm, value(norm)])) as Record<Norm, T>;

/** Leading axes of one point, so that one triple loop serves every dimension. */
const asThreeAxes = (axes: Float64Array[], filler: number): Float64Array[] => [
  ...Array.from({ length: 3 - axes.length }, () => Float64Array.of(filler)),
  ...axes,
];

/** ∫ of each basis function's square by the trapezoidal rule: ℓ/2, but ℓ for the constant and for (−1)ʲ. */
function squaredBasisNorms(grid: Grid): Float64Array[] {
  return modeShape(grid).map((size, axis) => {
    const alternating = grid.boundary === 'periodic' ? grid.n[axis] / 2 : grid.n[axis];
    return new Float64Array(size).map((_, index) => {
      const j = harmonic(grid.boundary, index);
      return sideLength(grid, axis) * (j === 0 || j === alternating ? 1 : 0.5);
    });
  });
}

/** Visits the modes in the coefficients' order, with |k|² and the squared L² norm of the basis function. */
export function forEachMode(grid: Grid, visit: (index: number, k2: number, squaredNorm: number) => void): void {
  const [kx, ky, kz] = asThreeAxes(wavenumbers(grid), 0);
  const [wx, wy, wz] = asThreeAxes(squaredBasisNorms(grid), 1);
  let index = 0;
  for (let i = 0; i < kx.length; i++) {
    for (let j = 0; j < ky.length; j++) {
      const k2 = kx[i] * kx[i] + ky[j] * ky[j];
      for (let l = 0; l < kz.length; l++) visit(index++, k2 + kz[l] * kz[l], wx[i] * wy[j] * wz[l]);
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
  const weights = valueShape(grid).map((size, axis) => {
    const weight = new Float64Array(size).fill(sideLength(grid, axis) / grid.n[axis]);
    if (grid.boundary !== 'periodic') weight[0] = weight[size - 1] = weight[0] / 2;
    return weight;
  });
  return contract(weights, values);
}

/** Σ wx[i]·wy[j]·wz[l]·values[i, j, l]. */
export function contract(weights: Float64Array[], values: Float64Array): number {
  const [wx, wy, wz] = asThreeAxes(weights, 1);
  let sum = 0;
  let index = 0;
  for (const x of wx) {
    for (const y of wy) {
      let line = 0;
      for (let l = 0; l < wz.length; l++) line += wz[l] * values[index++];
      sum += x * y * line;
    }
  }
  return sum;
}
