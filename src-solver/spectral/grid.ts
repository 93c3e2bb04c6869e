export const BOUNDARIES = ['dirichlet', 'periodic', 'neumann'] as const;
export type Boundary = (typeof BOUNDARIES)[number];

export const AXIS_NAMES = ['x', 'y', 'z'] as const;

/**
 * A box with `n` intervals an axis. Two row-major layouts (last axis fastest) describe a function on it.
 *
 * Values: x_j = a + jℓ/n, with j = 0 … n, or 0 … n−1 when periodic. Dirichlet walls hold zeros.
 *
 * Coefficients: amplitudes of products of real basis functions. With ξ = (x − a)/ℓ, index i of an axis means
 *   dirichlet   sin((i+1)πξ)                        i = 0 … n−2
 *   neumann     cos(iπξ)                            i = 0 … n
 *   periodic    1, cos 2πξ, sin 2πξ, cos 4πξ, …     i = 0 … n−1 (for even n the last is the Nyquist cosine)
 * so a coarse grid's modes are the first modes of a finer one.
 */
export interface Grid {
  bounds: [number, number][];
  boundary: Boundary;
  n: number[];
}

export const product = (sizes: readonly number[]): number => sizes.reduce((total, size) => total * size, 1);

export const valueShape = ({ boundary, n }: Grid): number[] => n.map((m) => (boundary === 'periodic' ? m : m + 1));

export const modeShape = ({ boundary, n }: Grid): number[] =>
  n.map((m) => m + { dirichlet: -1, periodic: 0, neumann: 1 }[boundary]);

export const pointCount = (grid: Grid): number => product(valueShape(grid));

export const modeCount = (grid: Grid): number => product(modeShape(grid));

export const sideLength = (grid: Grid, axis: number): number => grid.bounds[axis][1] - grid.bounds[axis][0];

export function position(grid: Grid, axis: number, j: number): number {
  const ends = grid.bounds[axis];
  return j === grid.n[axis] ? ends[1] : ends[0] + (j * (ends[1] - ends[0])) / grid.n[axis];
}

/** The positions of the values, one array an axis. */
export const coordinates = (grid: Grid): Float64Array[] =>
  valueShape(grid).map((size, axis) => new Float64Array(size).map((_, j) => position(grid, axis, j)));

/** The integer j of the wavenumber πj/ℓ (2πj/ℓ when periodic) at a coefficient's index. */
export function harmonic(boundary: Boundary, index: number): number {
  if (boundary === 'periodic') return (index + 1) >> 1;
  return boundary === 'dirichlet' ? index + 1 : index;
}

export const isSine = (boundary: Boundary, index: number): boolean =>
  boundary === 'dirichlet' || (boundary === 'periodic' && index > 0 && index % 2 === 0);

export const highestHarmonic = (grid: Grid, axis: number): number => harmonic(grid.boundary, modeShape(grid)[axis] - 1);

export const lowestWavenumber = (grid: Grid, axis: number): number =>
  ((grid.boundary === 'periodic' ? 2 : 1) * Math.PI) / sideLength(grid, axis);

/** The wavenumber at each coefficient's index, one array an axis. */
export function wavenumbers(grid: Grid): Float64Array[] {
  return modeShape(grid).map((size, axis) => {
    const unit = lowestWavenumber(grid, axis);
    return new Float64Array(size).map((_, index) => unit * harmonic(grid.boundary, index));
  });
}

export const largestWavenumber = (grid: Grid): number =>
  Math.hypot(...grid.n.map((_, axis) => lowestWavenumber(grid, axis) * highestHarmonic(grid, axis)));

/** The 2/3 rule: how many of an axis's first coefficients survive dealiasing. */
export function dealiasedShape(grid: Grid): number[] {
  return grid.n.map((_, axis) => {
    const kept = Math.floor((2 * highestHarmonic(grid, axis)) / 3);
    return { dirichlet: kept, periodic: 2 * kept + 1, neumann: kept + 1 }[grid.boundary];
  });
}
