import { processorSeconds } from '../../src-main/lab/tasks/processor-time';
import { simdBackend } from '../../src-solver/backends/simd';
import { resolveMethod } from '../../src-solver/methods/resolve';
import { equationOf } from '../../src-solver/run/equation';
import { fieldNames } from '../../src-solver/run/input';
import { coordinates, pointCount, product, valueShape } from '../../src-solver/spectral/grid';
import { integral } from '../../src-solver/spectral/norms';
import { median } from './report.js';

/** The peers' data: the product of sin 2πx over the axes. */
function initialValues(grid) {
  const values = new Float64Array(pointCount(grid)).fill(1);
  coordinates(grid).forEach((positions, axis) => {
    const stride = product(valueShape(grid).slice(axis + 1));
    const wave = positions.map((x) => Math.sin(2 * Math.PI * x));
    for (let i = 0; i < values.length; i++) values[i] *= wave[Math.floor(i / stride) % wave.length];
  });
  return values;
}

/** A method stepping on the unit box. The default step is short enough for leapfrog. */
export function startRun({
  boundary,
  n,
  f = 'sin(u)',
  method = 'c_lie',
  tau = 1e-7,
  equation,
  walls,
  backend = simdBackend,
}) {
  const grid = { boundary, n, bounds: n.map(() => [0, 1]) };
  const model = {
    parameters: {},
    equation: equation ?? { f, mass: 0, speed: 1 },
    domain: { ...grid, ...walls, dealias: false },
  };
  const space = backend(equationOf(model));
  const [u, v] = [space.field(), space.field()];
  const stepper = resolveMethod({ id: method }, {}).prepare({ space, u, v }, tau);
  const run = {
    cells: product(n),
    restart() {
      const [one, count] = [initialValues(grid), fieldNames(model).length];
      space.setValues(
        u,
        new Float64Array(count * one.length).map((_, at) => one[at % one.length]),
      );
      v.raw().fill(0);
      stepper.start?.(0);
    },
    advance(steps) {
      for (let step = 0; step < steps; step++) stepper.step(step * tau, (step + 1) * tau);
    },
    l2() {
      const values = new Float64Array(pointCount(grid));
      space.getValues(u, values);
      return Math.sqrt(
        integral(
          grid,
          values.map((value) => value * value),
        ),
      );
    },
    dispose: () => space.dispose(),
  };
  run.restart();
  return run;
}

const CELLS_IN_BURST = 2 ** 18;
const [LEAST_ROUNDS, SECONDS_FOR_EACH] = [5, 0.15];

/**
 * Times a step of each case, in turns, so that all meet the same load. Gives the least processor time of a step, and
 * the median over the turns of its ratio to the first case's.
 */
export function compareSteps(cases) {
  const runs = cases.map(startRun);
  const times = runs.map(() => []);
  const end = performance.now() + 1000 * SECONDS_FOR_EACH * runs.length;
  while (times[0].length < LEAST_ROUNDS || performance.now() < end) {
    runs.forEach((run, i) => {
      const steps = Math.ceil(CELLS_IN_BURST / run.cells);
      run.advance(1);
      const began = processorSeconds();
      run.advance(steps);
      times[i].push((processorSeconds() - began) / steps);
    });
  }
  for (const run of runs) run.dispose();
  return times.map((seconds, i) => {
    const ratio = median(seconds.map((time, round) => time / times[0][round]));
    const work = ({ cells }) => cells * Math.log2(cells);
    return { seconds: Math.min(...seconds), ratio, ratioForWork: (ratio * work(runs[0])) / work(runs[i]) };
  });
}
