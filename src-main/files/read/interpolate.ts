import { BACKENDS } from '../../../src-solver/backends/list';
import { InputError } from '../../../src-solver/input-error';
import { LIMITS } from '../../../src-solver/limits';
import { resample } from '../../../src-solver/run/difference';
import { axisNames, basisOf, coordinates, type Grid, product } from '../../../src-solver/spectral/grid';
import { largestMagnitude } from '../../../src-solver/spectral/norms';
import type { DataGrid } from '../../../src-solver/study/initial';
import { END_TOLERANCE, isDirichletWall } from './place';

/** Row-major values at every combination of the axes' nodes, which ascend. */
export interface Lattice {
  nodes: Float64Array[];
  values: Float64Array;
}

const WIDEST_STENCIL = 8;
/** The most that a stencil may magnify noise, Σ|weight|. Even nodes give up to 7 inside, and 50 half a spacing outside. */
const MOST_GAIN = 64;
const SLACK = 1e-6;

/** Lagrange's weights at x. */
const weightsOf = (nodes: number[], x: number): number[] =>
  nodes.map((own, i) =>
    nodes.reduce((weight, other, j) => (j === i ? weight : (weight * (x - other)) / (own - other)), 1),
  );

/** How many nodes make one period, if the data go once round a periodic axis; otherwise 0. */
function periodCount({ nodes, values }: Lattice, grid: Grid, axis: number): number {
  const [x, [from, to]] = [nodes[axis], grid.bounds[axis]];
  const last = x.length - 1;
  const [gap, slack] = [to - from - (x[last] - x[0]), SLACK * (x[1] - x[0])];
  if (basisOf(grid, axis) !== 'periodic' || gap < -slack || x[1] < from || x[last - 1] > to) return 0;
  if (gap > slack) return gap <= 1.5 * Math.max(x[1] - x[0], x[last] - x[last - 1]) ? x.length : 0;
  const stride = product(nodes.slice(axis + 1).map(({ length }) => length));
  const tolerance = END_TOLERANCE * largestMagnitude(values);
  const closes = values.every(
    (value, index) =>
      Math.floor(index / stride) % x.length > 0 || Math.abs(values[index + last * stride] - value) <= tolerance,
  );
  return closes ? last : 0;
}

/** Replaces the nodes of one axis by the grid's, with polynomials through nearby nodes that are `stride` apart. */
function alongAxis(lattice: Lattice, grid: Grid, axis: number, period: number, stride: number): Lattice {
  const [nodes, targets, [from, to]] = [lattice.nodes[axis], coordinates(grid)[axis], grid.bounds[axis]];
  const wrap = (index: number): number => (period ? index - period * Math.floor(index / period) : index);
  const nodeAt = (index: number): number =>
    nodes[wrap(index)] + (period ? Math.floor(index / period) * (to - from) : 0);
  const sizes = lattice.nodes.map(({ length }) => length);
  const [outer, inner] = [product(sizes.slice(0, axis)), product(sizes.slice(axis + 1))];
  const values = new Float64Array(outer * targets.length * inner);
  let below = period ? -period : 0;
  targets.forEach((x, target) => {
    const outside = Math.max(nodes[0] - x, x - nodes[nodes.length - 1]);
    if (outside > SLACK * (nodes[1] - nodes[0]) && isDirichletWall(grid, axis, target)) return;
    while ((period || below < nodes.length - 2) && nodeAt(below + 1) <= x) below++;
    let [picked, weights]: number[][] = [[], []];
    for (let width = Math.min(WIDEST_STENCIL, Math.ceil((period || nodes.length) / stride)); width > 0; width--) {
      const centred = below - stride * (Math.ceil(width / 2) - 1);
      const first = period ? centred : Math.max(0, Math.min(centred, nodes.length - 1 - stride * (width - 1)));
      picked = Array.from({ length: width }, (_, k) => first + stride * k);
      weights = weightsOf(picked.map(nodeAt), x);
      if (width <= 2 || weights.reduce((sum, weight) => sum + Math.abs(weight), 0) <= MOST_GAIN) break;
    }
    for (let block = 0; block < outer; block++) {
      const start = (block * targets.length + target) * inner;
      weights.forEach((weight, k) => {
        const source = (block * nodes.length + wrap(picked[k])) * inner;
        for (let i = 0; i < inner; i++) values[start + i] += weight * lattice.values[source + i];
      });
    }
  });
  return { nodes: lattice.nodes.map((each, index) => (index === axis ? targets : each)), values };
}

/** The grid may pass the data by one of their spacings, as it does when they lack the walls or lie at cell centres. */
function refuseExtrapolation(x: Float64Array, grid: Grid, axis: number): void {
  const [[from, to], last, name] = [grid.bounds[axis], x.length - 1, axisNames(grid)[axis]];
  const reach = 1.01;
  if (last > 0 && x[0] - from <= reach * (x[1] - x[0]) && to - x[last] <= reach * (x[last] - x[last - 1])) return;
  throw new InputError(
    `Its ${name} goes from ${x[0]} to ${x[last]}, which does not cover the box, from ${from} to ${to}. Data are not extrapolated.`,
  );
}

/** The trigonometric interpolant, if the data are on an even grid of the same periodic box. */
function trigonometric({ nodes, values }: Lattice, grid: Grid, periods: number[]): Float64Array | undefined {
  const isEven = nodes.every((x, axis) => {
    const [from, to] = grid.bounds[axis];
    return (
      periods[axis] >= 4 &&
      x.every((node, j) => Math.abs(node - from - (j * (to - from)) / periods[axis]) <= 1e-12 * (to - from))
    );
  });
  if (!isEven || product(periods) > LIMITS.gridCells) return undefined;
  const strides = nodes.map((_, axis) => product(nodes.slice(axis + 1).map(({ length }) => length)));
  const u = values.filter((_, index) =>
    nodes.every(({ length }, axis) => Math.floor(index / strides[axis]) % length < periods[axis]),
  );
  return resample({ grid: { ...grid, n: periods }, time: 0, u, v: u }, grid.n, BACKENDS.simd).u;
}

/** Adds, or takes off, the ramp that rises by the jump across each axis. What is left without it is periodic. */
function withRamp({ nodes, values }: Lattice, { bounds, jumps }: DataGrid, sign: number): Lattice {
  if (!jumps) return { nodes, values };
  const strides = nodes.map((_, axis) => product(nodes.slice(axis + 1).map(({ length }) => length)));
  const rampAt = (index: number): number =>
    nodes.reduce((sum, x, axis) => {
      const [from, to] = bounds[axis];
      return sum + (jumps[axis] * (x[Math.floor(index / strides[axis]) % x.length] - from)) / (to - from);
    }, 0);
  return { nodes, values: values.map((value, index) => value + sign * rampAt(index)) };
}

/** Values on the grid, and their distance from those of a coarser method, as a share of the largest value. */
export function interpolate(given: Lattice, grid: DataGrid): { values: Float64Array; method: string; error: number } {
  const lattice = withRamp(given, grid, -1);
  const periods = lattice.nodes.map((nodes, axis) => (nodes.length > 1 ? periodCount(lattice, grid, axis) : 0));
  lattice.nodes.forEach((nodes, axis) => periods[axis] || refuseExtrapolation(nodes, grid, axis));
  // The axes that shrink go first, so that no stage is larger than both the data and the grid.
  const growth = (axis: number): number => grid.n[axis] / lattice.nodes[axis].length;
  const axes = [...periods.keys()].sort((a, b) => growth(a) - growth(b));
  const local = (stride: number): Float64Array =>
    axes.reduce((partial, axis) => alongAxis(partial, grid, axis, periods[axis], stride), lattice).values;
  const spectral = trigonometric(lattice, grid, periods);
  const [values, check] = spectral ? [spectral, local(1)] : [local(1), local(2)];
  const distance = largestMagnitude(check.map((value, index) => value - values[index]));
  return {
    values: withRamp({ nodes: coordinates(grid), values }, grid, 1).values,
    method: spectral ? 'by a Fourier series' : 'by local polynomials',
    error: distance / (largestMagnitude(given.values) || 1),
  };
}
