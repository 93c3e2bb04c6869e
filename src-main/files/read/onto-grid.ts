import { grouped } from '../../../src-solver/limits';
import { axisNames } from '../../../src-solver/spectral/grid';
import { describeShape } from '../arrays';
import { interpolateSamples } from './lattice';
import {
  type Coordinates,
  DOUBTFUL_OFFSET,
  OffGrid,
  offsetOf,
  placeByCoordinates,
  placeInOrder,
  type Samples,
} from './place';
import type { Request } from './request';

function largestOffset(count: number, { at }: Coordinates, { grid }: Request): number {
  let largest = 0;
  for (const axis of grid.n.keys())
    for (let index = 0; index < count; index++) largest = Math.max(largest, offsetOf(grid, axis, at(axis, index)));
  return largest;
}

/** Puts values on the grid: each at its own point or, if they have other points and the study asks, by interpolation. */
export function ontoGrid(samples: Samples, request: Request): Float64Array {
  const { values, shape, locate, coordinates, order } = samples;
  const { grid, interpolate, notes } = request;
  const axes = axisNames(grid);
  const layout =
    axes.length === 1
      ? ''
      : shape.length > 1
        ? `, with ${axes[0]} along the first index`
        : `, with ${axes.at(-1)} varying fastest`;
  const positions = coordinates
    ? `with ${axes.map((name, axis) => `${name} from ${coordinates.items[axis]}`).join(' and ')}${coordinates.remark ?? ''}`
    : (order ?? `in the order of the file${layout}`);
  notes.placement = `${shape.length > 1 ? describeShape(shape) : grouped(values.length)} values ${positions}`;
  try {
    if (!coordinates) return placeInOrder(values, shape, grid, locate);
    const placed = placeByCoordinates(values, coordinates, grid, locate);
    const offset = largestOffset(values.length, coordinates, request);
    if (offset <= DOUBTFUL_OFFSET) return placed;
    if (interpolate) return interpolateSamples(samples, request);
    notes.warnings.push(
      `Its coordinates are up to ${Math.round(100 * offset)}% of the spacing away from the grid's, and were taken to be rounded. If they are exact, add "interpolate": true.`,
    );
    return placed;
  } catch (error) {
    if (interpolate && error instanceof OffGrid) return interpolateSamples(samples, request);
    throw error;
  }
}
