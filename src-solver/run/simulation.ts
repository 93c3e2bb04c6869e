import type { Backend } from '../backends/space';
import { spread } from '../series/schedule';
import { largestWavenumber, modeCount, pointCount, product, sideLength } from '../spectral/grid';
import { byNorm, type Errors, finiteErrors, pairNorms } from '../spectral/norms';
import { stateOf } from './difference';
import { fastestFrequency } from './equation';
import { createErrorMeter, type ErrorMeter } from './error-meter';
import type { Doubt, Statistics } from './findings';
import { noErrorMessage } from './formula-faults';
import type { DataValues } from './initial-data';
import type { RunInput } from './input';
import { Integrator } from './integrator';
import { type Notes, Observer } from './observer';
import type { Scratch } from './recorder';
import type { Series, State } from './state';

/** Raise this whenever a change alters any run's bits: saved results are reused only within one version. */
export const SOLVER_VERSION = 2;

export interface Outcome {
  status: 'done' | 'diverged';
  time: number;
  /** Against the exact solution, or over time; an error against a numerical reference at the end is measured later. */
  error: Errors | null;
  /** Errors of this size may be rounding alone. */
  roundOff: Errors;
  frameTimes: number[];
  series: Series;
  statistics: Record<string, Statistics>;
  doubts: Doubt[];
  seconds: number;
  transforms: number;
  message: string | null;
}

/** With the raw fields, all that a run needs to go on with the same bits. */
export interface Bookmark extends Notes {
  steps: number[];
  frameTimes: number[];
  seconds: number;
  worst: Errors | null;
}

/** Point-transforms between two looks at the solution: some milliseconds. */
const WORK_PER_BURST = 2 ** 22;
/** A look costs a good part of a step and uses one thread, so large grids take more steps, up to about a second. */
const LONG_BURST = { steps: 16, work: 2 ** 27 };

/** One run: steps it in bursts, records it, and stops it at its last finite state. */
export class Simulation {
  finished = false;
  private diverged = false;
  private stopped = false;
  private started = false;
  private progress: Omit<Bookmark, 'steps' | keyof Notes>;
  private findings?: ReturnType<Observer['findings']>;
  private readonly run: Integrator;
  private readonly meter: ErrorMeter | null;
  private readonly observer: Observer;
  private readonly frameSteps: Set<number>;
  private readonly stops: number[];
  private readonly initialSize: Errors;
  /** The first two arrays of a burst's backup also serve as room for grid values. */
  private readonly backup: Float64Array[];
  private readonly scratch: Scratch;

  /** `clock` gives processor time in seconds. */
  constructor(
    private readonly input: RunInput,
    backend: Backend,
    data: DataValues,
    private readonly clock: () => number,
  ) {
    const run = (this.run = new Integrator(input, backend, data));
    const [rawLength, points] = [run.u.raw().length, run.posed.plain.length * pointCount(run.space.grid)];
    const arrays = run.arrays().map(() => new Float64Array(Math.max(rawLength, points)));
    this.backup = arrays.map((array) => array.subarray(0, rawLength));
    this.scratch = [arrays[0].subarray(0, points), arrays[1].subarray(0, points)];
    this.meter = createErrorMeter(input, run, backend, data, this.scratch);
    this.observer = new Observer(input, run, backend, this.scratch);
    this.progress = { frameTimes: [], seconds: 0, worst: null };
    this.initialSize = this.size();

    this.frameSteps = new Set(spread(input.frames, input.time.steps));
    this.stops = [...new Set([...this.observer.steps, ...this.frameSteps])].sort((a, b) => b - a);

    // An untimed step, taken back, so that compiling and first touches of memory stay out of `seconds`.
    this.tryBurst(1);
    run.restore(0, ...this.backup);
    this.progress.seconds = 0;
  }

  get step(): number {
    return this.run.step;
  }

  /** Of a finished run. */
  get warnings(): string[] {
    const { warnings } = (this.findings ??= this.observer.findings(this.diverged));
    return this.run.watch.warning ? [this.run.watch.warning, ...warnings] : warnings;
  }

  /** Works for a moment, and gives the index of the frame that is now due, if one is. `state` holds it. */
  advance(threads = 1): number | null {
    const { run, progress, input } = this;
    if (this.started) this.stepTowards(this.stops[this.stops.length - 1], threads);
    else this.stopped = this.observer.isStopped();
    this.started = true;
    this.finished = this.diverged || this.stopped || run.step === input.time.steps;
    if (input.overTime && this.meter) {
      const [now, before] = [this.meter.measure(), progress.worst];
      progress.worst = byNorm((norm) => Math.max(now[norm], before?.[norm] ?? 0));
    }
    if (run.step === this.stops[this.stops.length - 1] || this.finished) {
      this.stops.pop();
      this.observer.observe(this.finished);
    }
    if (progress.frameTimes.at(-1) === run.time || !(this.frameSteps.has(run.step) || this.finished)) return null;
    return progress.frameTimes.push(run.time) - 1;
  }

  private stepTowards(stop: number, threads: number): void {
    const { run } = this;
    const work = (pointCount(run.space.grid) + 64) * run.transforms.step;
    const affordable = Math.ceil(
      threads * Math.max(WORK_PER_BURST / work, Math.min(LONG_BURST.steps, LONG_BURST.work / work)),
    );
    const from = run.step;
    const to = from + (this.input.overTime ? 1 : Math.min(stop - from, affordable));
    if (this.input.time.stop === undefined) {
      if (this.tryBurst(to - from)) return;
      run.restore(from, ...this.backup);
    }
    while (this.tryBurst(1)) {
      this.stopped = this.observer.isStopped();
      if (this.stopped || run.step === to) return;
    }
    run.restore(run.step - 1, ...this.backup);
    this.diverged = true;
  }

  /** Whether the solution is still finite after the steps. Only steps that stand are timed. */
  private tryBurst(steps: number): boolean {
    const { run, backup } = this;
    run.arrays().forEach((array, index) => backup[index].set(array));
    const began = this.clock();
    run.advance(steps);
    const seconds = this.clock() - began;
    if (!run.isFinite()) return false;
    this.progress.seconds += seconds;
    return true;
  }

  /** The present state, in arrays that the next call of any method overwrites. */
  state(): State {
    this.run.getValues('u', this.scratch[0]);
    this.run.getValues('v', this.scratch[1]);
    return stateOf(this.input, this.run.time, this.scratch);
  }

  private get integrators(): Integrator[] {
    return this.meter?.companion ? [this.run, this.meter.companion] : [this.run];
  }

  /** The arrays are views of the live fields. */
  checkpoint(): { bookmark: Bookmark; arrays: Float64Array[] } {
    const bookmark = { ...this.progress, ...this.observer.notes, steps: this.integrators.map(({ step }) => step) };
    return { bookmark, arrays: this.integrators.flatMap((integrator) => integrator.arrays()) };
  }

  resume({ steps, frameTimes, seconds, worst, ...notes }: Bookmark, arrays: Float64Array[]): void {
    const left = [...arrays];
    this.integrators.forEach((each, index) => each.restore(steps[index], ...left.splice(0, each.arrays().length)));
    this.progress = { frameTimes, seconds, worst };
    this.observer.notes = notes;
    this.started = true;
    while (this.stops[this.stops.length - 1] <= this.step) this.stops.pop();
  }

  /** The solution's norms, where u's takes in v's too, since either may pass through zero. */
  private size(): Errors {
    const { space, u, v } = this.run;
    const { grid } = space;
    const [uModes, vModes] = this.scratch.map((array) =>
      array.subarray(0, this.run.posed.plain.length * modeCount(grid)),
    );
    space.getCoefficients(u, uModes);
    space.getCoefficients(v, vModes);
    const { energy, weak } = pairNorms(grid, uModes, vModes, 0);
    return { energy, weak, l2: weak, max: weak / Math.sqrt(product(grid.n.map((_, axis) => sideLength(grid, axis)))) };
  }

  private divergence(): string {
    const cause = this.run.watch.explain(this.run) ?? this.observer.monitor.divergenceAdvice();
    return `The solution stopped being finite after t = ${Number(this.run.time.toPrecision(10))}. ${cause}`;
  }

  outcome(): Outcome {
    const { run, diverged } = this;
    const { frameTimes, seconds, worst } = this.progress;
    const { series, statistics, doubts } = (this.findings ??= this.observer.findings(diverged));
    const error = diverged ? null : (worst ?? this.meter?.measure() ?? null);
    const final = this.size();
    const size = byNorm((norm) => Math.max(this.initialSize[norm], final[norm]));
    // Half an ulp goes with each step, or with every few radians of the fastest mode's phase; and H¹ magnifies the
    // noise of the grid values by the largest wavenumber.
    const roundings = 4 + Math.max(run.step, ((run.time - this.input.time.start) * fastestFrequency(this.input)) / 4);
    const noise = largestWavenumber(run.space.grid) * size.l2;
    const { start, step } = run.transforms;
    return {
      status: diverged ? 'diverged' : 'done',
      time: run.time,
      error: error && finiteErrors(error),
      roundOff: byNorm((norm) => (Number.EPSILON / 2) * (roundings * size[norm] + (norm === 'energy' ? noise : 0))),
      frameTimes,
      series,
      statistics,
      doubts,
      seconds,
      transforms: start + step * run.step,
      message: diverged ? this.divergence() : error && !finiteErrors(error) ? noErrorMessage(this.input) : null,
    };
  }

  dispose(): void {
    this.meter?.dispose();
    this.observer.dispose();
    this.run.space.dispose();
  }
}
