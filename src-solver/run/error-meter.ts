import type { Backend, Field } from '../backends/space';
import { regrid } from '../spectral/blocks';
import { gridOf, modeCount, pointCount } from '../spectral/grid';
import { type Errors, largestLength, pairNorms } from '../spectral/norms';
import { createExactSampler, type DataValues, Projector } from './initial-data';
import type { RunInput } from './input';
import { Integrator } from './integrator';
import { Lens, lensesOf } from './lens';
import type { Scratch } from './recorder';

/** Measures a run against what it can know alone: the exact solution, or a reference that it steps beside itself. */
export interface ErrorMeter {
  companion: Integrator | null;
  /** The run's error at the step it has reached. */
  measure(): Errors;
  dispose(): void;
}

/** Sets two fields of the run's space to the true u and v. */
type Truth = Omit<ErrorMeter, 'measure'> & { load(u: Field, v: Field): void };

function exactTruth(
  input: RunInput,
  exact: NonNullable<RunInput['exact']>,
  run: Integrator,
  backend: Backend,
  [scratch]: Scratch,
): Truth {
  const grid = gridOf(input.domain, input.initial.n);
  const count = run.posed.plain.length;
  const projector = new Projector(run.space, grid, backend, count);
  const samplers = ([0, 1] as const).map((order) => createExactSampler(input, exact, order));
  const lenses = lensesOf(grid, run.posed.lift);
  const values = count * pointCount(grid) === scratch.length ? scratch : new Float64Array(count * pointCount(grid));
  return {
    companion: null,
    load: (...fields) =>
      fields.forEach((field, index) => {
        samplers[index](run.time, values);
        lenses[index].toPlain(values, run.time);
        projector.setValues(field, values);
      }),
    dispose: () => projector.dispose(),
  };
}

function steppedTruth(input: RunInput, run: Integrator, backend: Backend, data: DataValues): Truth | null {
  if (input.overTime === null || input.overTime === 'exact') return null;
  const { method, steps, n } = input.overTime;
  const substeps = Math.ceil(steps / input.time.steps);
  const time = { ...input.time, steps: substeps * input.time.steps };
  const companion = new Integrator({ ...input, method, time, domain: { ...input.domain, n } }, backend, data);
  const coefficients = new Float64Array(run.posed.plain.length * modeCount(companion.space.grid));
  return {
    companion,
    load(...fields) {
      companion.advance(run.step * substeps - companion.step);
      [companion.u, companion.v].forEach((source, index) => {
        companion.space.getCoefficients(source, coefficients);
        run.space.setCoefficients(fields[index], regrid(coefficients, companion.space.grid, run.space.grid));
      });
    },
    dispose: () => companion.space.dispose(),
  };
}

export function createErrorMeter(
  input: RunInput,
  run: Integrator,
  backend: Backend,
  data: DataValues,
  scratch: Scratch,
): ErrorMeter | null {
  const truth =
    input.exact === null
      ? steppedTruth(input, run, backend, data)
      : exactTruth(input, input.exact, run, backend, scratch);
  if (!truth) return null;
  const { space } = run;
  const [u, v] = [space.field(), space.field()];
  const subtract = space.modeUpdate({ from: [run.u, u], to: [[u, [1, -1]]] }, { from: [run.v, v], to: [[v, [1, -1]]] });
  const [count, lens] = [run.posed.plain.length, new Lens(space.grid)];
  const [uModes, vModes] = scratch.map((array) => array.subarray(0, count * modeCount(space.grid)));
  return {
    ...truth,
    measure() {
      truth.load(u, v);
      subtract();
      space.getValues(u, scratch[0]);
      lens.toUser(scratch[0], run.time);
      const max = largestLength(scratch[0], count);
      space.getCoefficients(u, uModes);
      space.getCoefficients(v, vModes);
      return pairNorms(space.grid, uModes, vModes, max);
    },
  };
}
