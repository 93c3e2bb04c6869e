// Finds the points that data on another grid lie at, and has them interpolated.
import { InputError } from '../../../src-solver/input-error';
import { axisNames, basisOf, type Grid, product } from '../../../src-solver/spectral/grid';
import { describeShape } from '../arrays';
import { interpolate, type Lattice } from './interpolate';
import { type Coordinates, DOUBTFUL_OFFSET, faultAt, gridIndex, offsetOf, type Samples } from './place';
import type { Request } from './request';

/** Coordinates this close, as a share of their range, are one. */
const SAME_POINT = 1e-11;
/** A larger estimated error, as a share of the largest value, gets a warning. */
const NOTABLE_ERROR = 1e-3;

const evenNodes = ([from, to]: [number, number], intervals: number, count: number): Float64Array =>
  new Float64Array(count).map((_, j) => (j === intervals ? to : from + (j * (to - from)) / intervals));

/** Coordinates that are those of an even grid on the box, to the digits written, are given their full precision. */
function unrounded(nodes: Float64Array, grid: Grid, axis: number): Float64Array {
  for (const [intervals, first] of [
    [nodes.length - 1, 0],
    [nodes.length, 0],
    [nodes.length + 1, 1],
  ]) {
    const even = { ...grid, n: grid.n.map(() => intervals) };
    if (nodes.every((x, j) => gridIndex(even, axis, x) === first + j && offsetOf(even, axis, x) <= DOUBTFUL_OFFSET))
      return evenNodes(grid.bounds[axis], intervals, first + nodes.length).subarray(first);
  }
  return nodes;
}

/** The last of the ascending nodes that is at most x. */
function rankOf(nodes: Float64Array, x: number): number {
  let [low, high] = [0, nodes.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

function latticeAt({ values, locate }: Samples, { names, at }: Coordinates, grid: Grid): Lattice {
  const nodes = grid.n.map((_, axis) => {
    const all = values.map((_, index) => at(axis, index));
    const fault = all.findIndex((x) => !Number.isFinite(x));
    if (fault >= 0) throw faultAt(locate(fault), `${names[axis]} is ${all[fault]}.`);
    const tolerance = SAME_POINT * (all.sort()[all.length - 1] - all[0]);
    return all.filter((x, index) => index === 0 || x - all[index - 1] > tolerance);
  });
  const shape = nodes.map(({ length }) => length);
  if (product(shape) > values.length) {
    throw new InputError(
      `Its ${values.length} points do not fill a grid: their coordinates make ${describeShape(shape)}. Scattered points can be interpolated only in 1D.`,
    );
  }
  const ordered = new Float64Array(product(shape)).fill(NaN);
  values.forEach((value, index) => {
    const point = nodes.reduce((sum, axisNodes, axis) => sum * shape[axis] + rankOf(axisNodes, at(axis, index)), 0);
    if (!Number.isNaN(ordered[point])) {
      const position = names.map((name, axis) => `${name} = ${at(axis, index)}`).join(', ');
      throw faultAt(locate(index), `the point ${position} comes a second time.`);
    }
    ordered[point] = value;
  });
  return { nodes: nodes.map((each, axis) => unrounded(each, grid, axis)), values: ordered };
}

/** Values without coordinates are laid out as the grid's own are. */
function latticeOverBox({ values, shape }: Samples, { grid, notes }: Request): Lattice {
  if (shape.length !== grid.n.length) {
    throw new InputError(
      `It has ${describeShape(shape)} values and no coordinates, so it is not clear where in ${grid.n.length}D they lie. Add the coordinates, or save an array with one index per axis.`,
    );
  }
  const isPeriodic = shape.map((_, axis) => basisOf(grid, axis) === 'periodic');
  const ends = isPeriodic.every(Boolean)
    ? 'without its right end'
    : isPeriodic.some(Boolean)
      ? 'with its walls but without a periodic right end'
      : 'with its walls';
  notes.warnings.push(`It has no coordinates, so its values were taken to be evenly spaced over the box, ${ends}.`);
  return {
    nodes: shape.map((size, axis) => evenNodes(grid.bounds[axis], isPeriodic[axis] ? size : size - 1, size)),
    values,
  };
}

export function interpolateSamples(samples: Samples, request: Request): Float64Array {
  const { grid, notes } = request;
  if (samples.values.length < 2) throw new InputError('It has too few values to interpolate.');
  const lattice = samples.coordinates
    ? latticeAt(samples, samples.coordinates, grid)
    : latticeOverBox(samples, request);
  lattice.nodes.forEach((nodes, axis) => {
    const [[from, to], last] = [grid.bounds[axis], nodes.length - 1];
    if (nodes[1] < from || nodes[last - 1] > to)
      notes.warnings.push(
        `Its ${axisNames(grid)[axis]} goes from ${nodes[0]} to ${nodes[last]}, and only the part from ${from} to ${to} is used.`,
      );
  });
  const { values, method, error } = interpolate(lattice, grid);
  const estimate = `an estimated error of up to ${error.toExponential(0)} times the largest value`;
  notes.placement += `, interpolated ${method} with ${estimate}`;
  if (error > NOTABLE_ERROR)
    notes.warnings.push(`It is too coarse or too rough to interpolate well: the result has ${estimate}.`);
  return values;
}
