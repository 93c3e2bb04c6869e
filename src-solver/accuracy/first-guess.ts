// The coarsest grid and step that are worth trying.
import type { Backend } from '../backends/space';
import { pose } from '../problem/pose';
import { withTransforms } from '../run/difference';
import { type DataValues, initialParts, setInitialData } from '../run/initial-data';
import { fieldsOfEquation, type RunInput } from '../run/input';
import { type Grid, gridOf, largestWavenumber, modeCount, modeShape, product, wavenumbers } from '../spectral/grid';
import { forEachMode, type Norm, pairNorms } from '../spectral/norms';
import { givenParts, intervalsToSee, stepsToSee } from './features';
import { MOST_CELLS, quickSize, within } from './sizes';

/** By dimension: the least grid that still draws well, and the least that the data's spectrum is taken on. */
const [LEAST, PROBE] = [
  [64, 32, 16],
  [2048, 128, 32],
];
/** The share of the data, in the weak norm squared, whose oscillation the first step has to follow. */
const BULK = 0.8;
const RADIANS_PER_STEP = 2;

interface Spectrum {
  /** For each axis and each index on it, the norm of the data from that index on. */
  tails: Float64Array[];
  /** What round-off alone would put there. */
  noise: number;
}

function spectrumOn(grid: Grid, input: RunInput, backend: Backend, data: DataValues, norm: Norm): Spectrum {
  const [count, modes, shape] = [pose(input).plain.length, modeCount(grid), modeShape(grid)];
  const [u, v] = withTransforms(
    grid,
    backend,
    (space, field) => {
      const solution = { space, u: field, v: space.field() };
      setInitialData(solution, input, backend, data);
      return [solution.u, solution.v].map((own) => {
        const coefficients = new Float64Array(count * modes);
        space.getCoefficients(own, coefficients);
        return coefficients;
      });
    },
    count,
  );
  const isWeak = norm === 'weak' || norm === 'l2';
  const strides = shape.map((_, axis) => product(shape.slice(axis + 1)));
  const squares = shape.map((size) => new Float64Array(size + 1));
  forEachMode(grid, (mode, k2) => {
    let square = 0;
    for (let at = mode; at < u.length; at += modes) square += (1 + k2) * u[at] ** 2 + v[at] ** 2;
    if (isWeak) square /= 1 + k2;
    for (let axis = 0; axis < shape.length; axis++)
      squares[axis][Math.floor(mode / strides[axis]) % shape[axis]] += square;
  });
  const { energy, weak } = pairNorms(grid, u, v, 0);
  const tails = squares.map((sums) => {
    for (let index = sums.length - 2; index >= 0; index--) sums[index] += sums[index + 1];
    return sums.map((sum) => (sum > 0 ? (isWeak ? weak : energy) * Math.sqrt(sum / sums[0]) : 0));
  });
  return { tails, noise: 4 * Number.EPSILON * weak * (isWeak ? 1 : 1 + largestWavenumber(grid)) };
}

/** The intervals per axis at which the formulas of the force and of the data are seen at all. */
export function seeingGrid(input: RunInput): number[] {
  const { domain, time } = input;
  const data = [...initialParts(input, 0), ...initialParts(input, 1)].flatMap(({ expression }) => expression ?? []);
  const forces = pose(input).physical.map(({ f }) => f);
  const [ofData, ofForce] = [
    intervalsToSee(givenParts(data), domain.bounds, [time.start, time.start]),
    intervalsToSee(givenParts(forces), domain.bounds, [time.start, time.end]),
  ];
  return ofData.map((n, axis) => Math.max(n, ofForce[axis]));
}

/** A grid that holds the data to within `error`, if their spectrum falls fast enough to tell. */
export function firstGrid(input: RunInput, backend: Backend, data: DataValues, norm: Norm, error: number): number[] {
  const seeing = seeingGrid(input);
  const dimension = seeing.length - 1;
  const probe = within(
    seeing.map((n) => Math.max(PROBE[dimension], 6 * n)),
    MOST_CELLS / 2,
  );
  const onProbe = { ...input, initial: { ...input.initial, n: probe } };
  const { tails, noise } = spectrumOn(gridOf(input.domain, probe), onProbe, backend, data, norm);
  const n = tails.map((tail, axis) => {
    const needed = tail.findIndex((rest) => rest <= Math.max(error, noise));
    const isTelling = needed < 0.75 * tail.length;
    return quickSize(Math.max(LEAST[dimension], seeing[axis], isTelling ? needed : 4 * seeing[axis]));
  });
  return within(n, MOST_CELLS / 2);
}

/** Steps that follow the bulk of the data's oscillation, and see what the force and the walls do in time. */
export function firstSteps(input: RunInput, backend: Backend, data: DataValues): number {
  const { start, end } = input.time;
  const grid = gridOf(input.domain);
  const { tails } = spectrumOn(grid, input, backend, data, 'weak');
  const k = Math.hypot(
    ...wavenumbers(grid).map((own, axis) => {
      const beyond = tails[axis].findIndex((rest) => rest <= Math.sqrt(1 - BULK) * tails[axis][0]);
      return own[Math.max(0, beyond - 1)];
    }),
  );
  const frequency = Math.max(...fieldsOfEquation(input.equation).map(({ mass, speed }) => Math.hypot(mass, speed * k)));
  const { physical, lift } = pose(input);
  const given = [...givenParts(physical.map(({ f }) => f)), ...(lift ?? [])];
  return Math.max(((end - start) * frequency) / RADIANS_PER_STEP, stepsToSee(given, grid.bounds, [start, end]));
}
