import type { Backend, Field, Space } from '../backends/space';
import { CarefulPoint } from '../formula/careful/point';
import { argumentsOf, forceFault, mayFail, steepWarning } from './formula-faults';
import type { RunInput } from './input';

/** What the watch needs of an `Integrator`. */
interface Run {
  space: Space;
  u: Field;
  v: Field;
  step: number;
  time: number;
  arrays(): Float64Array[];
  advance(steps: number): void;
  restore(step: number, ...kept: Float64Array[]): void;
}

/** Sees the states at which a method evaluates a force that may lack a value or a derivative. Others pay nothing. */
export class ForceWatch {
  /** Of the first infinite derivative that the run met. */
  warning: string | null = null;
  private readonly isNeeded: boolean;
  private isReplaying = false;
  private fault: string | null = null;
  /** A back end also evaluates points that only pad its arrays, so alarms are looked into ever more rarely. */
  private alarms = 0;

  constructor(private readonly input: RunInput) {
    this.isNeeded = mayFail(input);
  }

  around(backend: Backend): Backend {
    return this.isNeeded ? (equation) => this.watch(backend(equation)) : backend;
  }

  private watch(space: Space): Space {
    const { force, kickForce, forceAndRate } = space;
    const watched: Pick<Space, 'force' | 'kickForce' | 'forceAndRate'> = {
      force: (u, t, p, v) => (this.before(space, [u, v], t), force(u, t, p, v)),
      kickForce: (u, v, t, s, p) => (this.before(space, [u, v], t), kickForce(u, v, t, s, p)),
      forceAndRate: (u, v, t, p, q) => {
        this.before(space, [u, v], t);
        const seen = CarefulPoint.steepCount;
        forceAndRate(u, v, t, p, q);
        if (this.warning || CarefulPoint.steepCount === seen || !Number.isInteger(Math.log2(++this.alarms))) return;
        this.warning = steepWarning(this.input, space.grid, argumentsOf(this.input, space, [u, v], t));
      },
    };
    return Object.assign(space, watched);
  }

  private before(space: Space, fields: (Field | undefined)[], t: number): void {
    if (this.isReplaying) this.look(space, fields, t);
  }

  private look(space: Space, fields: (Field | undefined)[], t: number): void {
    this.fault ??= forceFault(this.input, space.grid, argumentsOf(this.input, space, fields, t));
  }

  /** The formula that keeps a run from taking its next step, if one does. The step is tried again and taken back. */
  explain(run: Run): string | null {
    if (this.isNeeded) {
      const [step, kept] = [run.step, run.arrays().map((array) => array.slice())];
      this.look(run.space, [run.u, run.v], run.time);
      this.isReplaying = true;
      run.restore(step, ...kept);
      run.advance(1);
      this.isReplaying = false;
      run.restore(step, ...kept);
    } else if (run.step === 0) this.look(run.space, [run.u, run.v], run.time);
    return this.fault;
  }
}
