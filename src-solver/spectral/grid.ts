export const BOUNDARIES = ['dirichlet', 'periodic', 'neumann'] as const;
export type Boundary = (typeof BOUNDARIES)[number];

/** The ends of one axis. The last two have a wall of each kind, the lower one first. */
export const BASES = [...BOUNDARIES, 'dirichlet-neumann', 'neumann-dirichlet'] as const;
export type AxisBasis = (typeof BASES)[number];

export const AXIS_NAMES = ['x', 'y', 'z'] as const;

/**
 * A box with `n` intervals per axis. Two row-major layouts (last axis fastest) describe a function on it.
 *
 * Values: x_j = a + jℓ/n, with j = 0 … n, or 0 … n−1 when periodic. A series of the basis is zero on Dirichlet walls.
 *
 * Coefficients: amplitudes of products of real basis functions. With ξ = (x − a)/ℓ, index i of an axis means
 *   dirichlet   sin((i+1)πξ)                        i = 0 … n−2
 *   neumann     cos(iπξ)                            i = 0 … n
 *   periodic    1, cos 2πξ, sin 2πξ, cos 4πξ, …     i = 0 … n−1 (for even n the last is the Nyquist cosine)
 *   mixed       sin or cos((i+½)πξ)                 i = 0 … n−1
 * so a coarse grid's modes are the first modes of a finer one.
 */
export interface Grid {
  bounds: [number, number][];
  /** One for all axes if they agree. */
  boundary: AxisBasis | AxisBasis[];
  n: number[];
  /** The one axis is then the radius r, and the basis is that of r·u. */
  geometry?: 'spherical';
}

export const basisOf = ({ boundary }: Pick<Grid, 'boundary'>, axis: number): AxisBasis =>
  typeof boundary === 'string' ? boundary : boundary[axis];

export const isMixed = (basis: AxisBasis): basis is Exclude<AxisBasis, Boundary> =>
  basis === 'dirichlet-neumann' || basis === 'neumann-dirichlet';

/** Whether the lower and the upper end are Dirichlet walls. */
export const dirichletEnds = (basis: AxisBasis): [boolean, boolean] => [
  basis.startsWith('dirichlet'),
  basis.endsWith('dirichlet'),
];

export const axisNames = ({ n, geometry }: Pick<Grid, 'n' | 'geometry'>): string[] =>
  geometry ? ['r'] : AXIS_NAMES.slice(0, n.length);

/** The same box with n intervals, and nothing else of what `grid` may hold. */
export const gridOf = ({ bounds, boundary, n, geometry }: Grid, size = n): Grid => ({
  bounds,
  boundary,
  n: size,
  ...(geometry && { geometry }),
});

export const withBasis = (grid: Grid, axis: number, basis: AxisBasis): Grid => ({
  ...gridOf(grid),
  boundary: grid.n.map((_, other) => (other === axis ? basis : basisOf(grid, other))),
});

export const product = (sizes: readonly number[]): number => sizes.reduce((total, size) => total * size, 1);

export const valueShape = (grid: Grid): number[] =>
  grid.n.map((n, axis) => (basisOf(grid, axis) === 'periodic' ? n : n + 1));

export const modeShape = (grid: Grid): number[] =>
  valueShape(grid).map((size, axis) => size - dirichletEnds(basisOf(grid, axis)).filter(Boolean).length);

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

/** The j of the wavenumber πj/ℓ (2πj/ℓ when periodic) at a coefficient's index. */
export function harmonic(basis: AxisBasis, index: number): number {
  if (basis === 'periodic') return (index + 1) >> 1;
  return basis === 'dirichlet' ? index + 1 : basis === 'neumann' ? index : index + 0.5;
}

export const isSine = (basis: AxisBasis, index: number): boolean =>
  basis === 'periodic' ? index > 0 && index % 2 === 0 : basis === 'dirichlet' || basis === 'dirichlet-neumann';

export const highestHarmonic = (grid: Grid, axis: number): number =>
  harmonic(basisOf(grid, axis), modeShape(grid)[axis] - 1);

/** The wavenumber of the harmonic 1. */
export const lowestWavenumber = (grid: Grid, axis: number): number =>
  ((basisOf(grid, axis) === 'periodic' ? 2 : 1) * Math.PI) / sideLength(grid, axis);

/** The wavenumber at each coefficient's index, one array an axis. */
export function wavenumbers(grid: Grid): Float64Array[] {
  return modeShape(grid).map((size, axis) => {
    const unit = lowestWavenumber(grid, axis);
    return new Float64Array(size).map((_, index) => unit * harmonic(basisOf(grid, axis), index));
  });
}

export const largestWavenumber = (grid: Grid): number =>
  Math.hypot(...grid.n.map((_, axis) => lowestWavenumber(grid, axis) * highestHarmonic(grid, axis)));

/** The 2/3 rule: how many of an axis's first coefficients survive dealiasing. */
export function dealiasedShape(grid: Grid): number[] {
  return grid.n.map((_, axis) => {
    const [basis, limit] = [basisOf(grid, axis), (2 * highestHarmonic(grid, axis)) / 3];
    return basis === 'periodic' ? 2 * Math.floor(limit) + 1 : Math.floor(limit - harmonic(basis, 0)) + 1;
  });
}

/** The index on each axis of a position in the grid values. */
export function indicesOf(grid: Grid, at: number): number[] {
  const shape = valueShape(grid);
  return shape.map((size, axis) => Math.floor(at / product(shape.slice(axis + 1))) % size);
}

/** Whether a position in the grid values lies on a Dirichlet wall. */
export const isOnWall = (grid: Grid, at: number): boolean =>
  indicesOf(grid, at).some((j, axis) => {
    const [lower, upper] = dirichletEnds(basisOf(grid, axis));
    return (lower && j === 0) || (upper && j === grid.n[axis]);
  });
