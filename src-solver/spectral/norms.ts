import { partsOf } from './blocks';
import {
  type AxisBasis,
  basisOf,
  type Grid,
  modeCount,
  harmonic,
  lowestWavenumber,
  modeShape,
  sideLength,
  valueShape,
} from './grid';
import { axisWeights } from './quadrature';

export const NORMS = ['energy', 'weak', 'l2', 'max'] as const;
export type Norm = (typeof NORMS)[number];
export type Errors = Record<Norm, number>;

export const byNorm = <T>(value: (norm: Norm) => T): Record<Norm, T> =>
  Object.fromEntries(NORMS.map((norm) => [norm, value(norm)])) as Record<Norm, T>;

export const finiteErrors = (errors: Errors): Errors | null =>
  Object.values(errors).every(Number.isFinite) ? errors : null;

/** A factor for each index of one axis. It is a function, since in 1D an array of them would be as large as a field. */
type AxisFactor = (index: number) => number;

/** Leading axes of one point, so that one triple loop serves every dimension. */
const asThreeAxes = <T>(axes: T[], filler: T): T[] => [filler, filler, ...axes].slice(-3);

interface ModeAxis {
  basis: AxisBasis;
  size: number;
  /** The lowest wavenumber. */
  unit: number;
  side: number;
  /** The harmonic that is (−1)ʲ on the grid. */
  alternating: number;
}

function modeAxes(grid: Grid): ModeAxis[] {
  const axes = modeShape(grid).map((size, axis) => ({
    basis: basisOf(grid, axis),
    size,
    unit: lowestWavenumber(grid, axis),
    side: sideLength(grid, axis),
    alternating: basisOf(grid, axis) === 'periodic' ? grid.n[axis] / 2 : grid.n[axis],
  }));
  return asThreeAxes<ModeAxis>(axes, { basis: 'neumann', size: 1, unit: 0, side: 1, alternating: 0 });
}

/** By the trapezoidal rule a basis function's square integrates to ℓ/2, but to ℓ for the constant and for (−1)ʲ. */
export const squaredNorm = (axis: ModeAxis, j: number): number =>
  j === 0 || j === axis.alternating ? axis.side : axis.side / 2;

/** Visits the lines of modes along the last axis, in order, with the other axes' share of |k|² and of the squared norm. */
export function forEachLine(
  grid: Grid,
  visit: (last: ModeAxis, start: number, k2: number, weight: number) => void,
): void {
  const [x, y, z] = modeAxes(grid);
  for (let line = 0; line < x.size * y.size; line++) {
    const i = harmonic(x.basis, Math.floor(line / y.size));
    const j = harmonic(y.basis, line % y.size);
    visit(z, line * z.size, (x.unit * i) ** 2 + (y.unit * j) ** 2, squaredNorm(x, i) * squaredNorm(y, j));
  }
}

/** Visits the modes in the coefficients' order, with |k|². */
export function forEachMode(grid: Grid, visit: (index: number, k2: number) => void): void {
  forEachLine(grid, (last, start, k2) => {
    for (let c = 0; c < last.size; c++) visit(start + c, k2 + (last.unit * harmonic(last.basis, c)) ** 2);
  });
}

/** ∫ w², ∫ |∇w|² and ‖w‖² in H⁻¹, from w's coefficients. */
export interface Squares {
  l2: number;
  gradient: number;
  dual: number;
}

/** Summed over all the fields in the array. In a sphere they hold r·w, and the weight 4πr² leaves a factor 4π. */
export function squaresOf(grid: Grid, all: Float64Array): Squares {
  const sums = { l2: 0, gradient: 0, dual: 0 };
  const measure = grid.geometry ? 4 * Math.PI : 1;
  for (const coefficients of partsOf(all, all.length / modeCount(grid)))
    forEachLine(grid, (last, start, across, others) => {
      const weight = measure * others;
      for (let c = 0; c < last.size; c++) {
        const j = harmonic(last.basis, c);
        const k2 = across + last.unit * j * (last.unit * j);
        const square = weight * squaredNorm(last, j) * coefficients[start + c] * coefficients[start + c];
        sums.l2 += square;
        sums.gradient += k2 * square;
        sums.dual += square / (1 + k2);
      }
    });
  return sums;
}

export const l2Norm = (grid: Grid, coefficients: Float64Array): number => Math.sqrt(squaresOf(grid, coefficients).l2);

/** NaN if any value is. */
export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const magnitude = Math.abs(values[i]);
    if (magnitude > largest) largest = magnitude;
    // V8's middle tier would allocate a number for each call of Number.isNaN.
    else if (magnitude !== magnitude) return NaN;
  }
  return largest;
}

/** The four norms of a pair (u, v), from the coefficients of both and the largest |u| on the grid. */
export function pairNorms(grid: Grid, u: Float64Array, v: Float64Array, max: number): Errors {
  const [ofU, ofV] = [squaresOf(grid, u), squaresOf(grid, v)];
  const l2 = Math.sqrt(ofU.l2);
  return { energy: Math.sqrt(ofU.l2 + ofU.gradient) + Math.sqrt(ofV.l2), weak: l2 + Math.sqrt(ofV.dual), l2, max };
}

/** The largest of √(Σ u²), summed over the fields at each grid point. */
export function largestLength(all: Float64Array, count: number): number {
  if (count === 1) return largestMagnitude(all);
  const squares = new Float64Array(all.length / count);
  for (const values of partsOf(all, count)) for (let i = 0; i < values.length; i++) squares[i] += values[i] * values[i];
  return Math.sqrt(largestMagnitude(squares));
}

/** ∫ of grid values over the box, by the trapezoidal rule. */
export const integral = (grid: Grid, values: Float64Array): number =>
  contract(
    valueShape(grid),
    grid.n.map((_, axis) => axisWeights(grid, axis)),
    values,
  );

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
