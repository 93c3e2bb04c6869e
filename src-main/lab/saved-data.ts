import { BACKENDS } from '../../src-solver/backends/list';
import { InputError } from '../../src-solver/input-error';
import { quoted } from '../../src-solver/nearest';
import { resample } from '../../src-solver/run/difference';
import { fieldsOf, type State } from '../../src-solver/run/state';
import { axisNames, basisOf, coordinates, type Grid, product, valueShape } from '../../src-solver/spectral/grid';
import { interpolateSamples } from '../files/read/lattice';
import { listNames } from '../files/read/names';
import { describeGrid } from '../files/read/place';
import { partOf, type Request } from '../files/read/request';

const boxOf = ({ bounds }: Grid): string => bounds.map(([from, to]) => `[${from}, ${to}]`).join(' × ');

function valuesOf(id: string, state: State, request: Request): Float64Array {
  const wanted = String(request.column ?? request.field);
  const columns = fieldsOf(state).flatMap(({ name, rate, part, u, v }) => [
    { name, part, values: u },
    { name: rate, part, values: v },
  ]);
  const [real, imaginary] = columns.filter(({ name }) => name === wanted);
  if (real) return partOf({ values: real.values, imaginary: imaginary?.values }, request);
  const names = listNames([...new Set(columns.map(({ name }) => name))]);
  throw new InputError(`Run ${id} has no field ${quoted(wanted)}. Set "column" to one of ${names}.`);
}

/** A field of a saved run's final state, on the grid of another study. */
export function savedValues(id: string, state: State, request: Request): Float64Array {
  const { grid, interpolate, notes } = request;
  const from = state.grid;
  const isSameBox = boxOf(from) === boxOf(grid);
  notes.source = String(request.column ?? request.field);
  notes.placement = `its state at t = ${state.time}`;
  if (describeGrid(from) === describeGrid(grid) && (isSameBox || !interpolate)) {
    if (!isSameBox)
      notes.warnings.push(
        `Its box is ${boxOf(from)}, but its values were put on ${boxOf(grid)} point by point. To keep their positions, add "interpolate": true.`,
      );
    return valuesOf(id, state, request);
  }
  const isSameSpace = axisNames(from).join() === axisNames(grid).join();
  if (!interpolate || !isSameSpace) {
    throw new InputError(
      `Run ${id} is on another grid (${describeGrid(from)}) than these data need (${describeGrid(grid)}).${isSameSpace ? ' To use it, add "interpolate": true.' : ''}`,
    );
  }
  if (isSameBox && grid.n.every((_, axis) => basisOf(from, axis) === basisOf(grid, axis))) {
    notes.placement += `, interpolated spectrally from n = ${from.n.join(' × ')}`;
    return valuesOf(id, resample(state, grid.n, BACKENDS.simd), request);
  }
  const [points, shape, names] = [coordinates(from), valueShape(from), axisNames(from)];
  const strides = shape.map((_, axis) => product(shape.slice(axis + 1)));
  const at = (axis: number, index: number): number => points[axis][Math.floor(index / strides[axis]) % shape[axis]];
  return interpolateSamples(
    {
      values: valuesOf(id, state, request),
      shape,
      locate: (index) => `point ${index}`,
      coordinates: { names, items: names, at },
    },
    request,
  );
}
