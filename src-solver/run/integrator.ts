import type { Backend, Field, Space } from '../backends/space';
import type { Method, Solution, Stepper, Transforms } from '../methods/method';
import { resolveMethod, transformsOf } from '../methods/resolve';
import { pose, type Posed } from '../problem/pose';
import { largestMagnitude } from '../spectral/norms';
import { equationOf } from './equation';
import { ForceWatch } from './force-watch';
import { type DataValues, setInitialData } from './initial-data';
import type { RunInput } from './input';
import { type Lens, lensesOf } from './lens';
import { withPadding } from './padding';

/** A solution counts as finite below this size, so that its squares are finite too. */
export const LARGEST_FINITE = 1e150;

/** One method stepping one problem from its initial data. */
export class Integrator implements Solution {
  readonly space: Space;
  readonly u: Field;
  readonly v: Field;
  readonly method: Method;
  readonly posed: Posed;
  readonly transforms: Transforms;
  readonly watch: ForceWatch;
  /** For u and for v. */
  readonly lenses: Lens[];
  /** The steps taken so far. */
  step = 0;
  private readonly stepper: Stepper;
  private readonly span: RunInput['time'];

  constructor(input: RunInput, backend: Backend, data: DataValues) {
    this.span = input.time;
    this.method = resolveMethod(input.method, input.parameters);
    this.posed = pose(input);
    this.transforms = transformsOf(this.method, this.posed);
    this.watch = new ForceWatch(input);
    this.space = withPadding(this.watch.around(backend), input.domain)(equationOf(input));
    this.lenses = lensesOf(this.space.grid, this.posed.lift);
    try {
      [this.u, this.v] = [this.space.field(), this.space.field()];
      setInitialData(this, input, backend, data);
      this.stepper = this.method.prepare(this, (input.time.end - input.time.start) / input.time.steps);
    } catch (error) {
      this.space.dispose();
      throw error;
    }
    this.stepper.start?.(this.time);
  }

  /** From the count of steps, never by adding them up, so that a run ends exactly at its end. */
  get time(): number {
    const { start, end, steps } = this.span;
    return this.step === steps ? end : start + (this.step * (end - start)) / steps;
  }

  advance(steps: number): void {
    for (let taken = 0; taken < steps; taken++) {
      const t = this.time;
      this.step++;
      this.stepper.step(t, this.time);
    }
  }

  /** The values of the user's own fields, or of their rates. */
  getValues(which: 'u' | 'v', values: Float64Array): void {
    this.space.getValues(this[which], values);
    this.lenses[Number(which === 'v')].toUser(values, this.time);
  }

  isFinite(): boolean {
    return largestMagnitude(this.u.raw()) < LARGEST_FINITE && largestMagnitude(this.v.raw()) < LARGEST_FINITE;
  }

  /** Views of all that the next steps depend on: u, v and what the method carries. */
  arrays(): Float64Array[] {
    return [this.u, this.v, ...(this.stepper.carried ?? [])].map((field) => field.raw());
  }

  /** Goes to a step whose `arrays` were kept. */
  restore(step: number, ...kept: Float64Array[]): void {
    this.arrays().forEach((array, index) => array.set(kept[index]));
    this.step = step;
    if (!this.stepper.carried) this.stepper.start?.(this.time);
  }
}
