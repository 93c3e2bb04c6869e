// Runs of one problem at other steps and grids. All that is learnt goes in a log, from which a search can be replayed.
import type { Backend } from '../backends/space';
import { LIMITS } from '../limits';
import { steppingWork } from '../run/cost';
import { dataHashes } from '../run/initial-data';
import { fieldNames, initialEntries, type MethodSpec, type RunInput } from '../run/input';
import type { Outcome } from '../run/simulation';
import type { State } from '../run/state';
import { pointCount, product } from '../spectral/grid';
import type { Norm } from '../spectral/norms';
import { affordableFrames } from '../study/recording';
import { finestOf } from '../study/reference';
import { type Gap, Track } from './gap';

export interface Setting {
  method: MethodSpec;
  n: number[];
  /** From the start to `end`, which may be before the problem's own. */
  steps: number;
  end: number;
  /** A `pilot` heeds `time.stop`. A `whole` run is the one that the study asked for, at this step size. */
  kind?: 'pilot' | 'whole';
}

/** What is needed of a run's outcome to judge it. */
export type Ending = Pick<Outcome, 'status' | 'time' | 'roundOff' | 'series'>;

export interface Trial {
  input: RunInput;
  /** With only the ends of its series, and no findings. */
  outcome: Outcome;
  motion: number;
}

export interface Log {
  trials: Record<string, Trial>;
  gaps: Record<string, Gap>;
}

/** Is shown each frame of a run, if it wants to be, and the last state. */
export interface Observer {
  glance?(state: State): void;
  finish(state: State): void;
}

export interface Errand {
  input: RunInput;
  /** Whether its frames are to be saved, in place of any earlier ones. */
  isReported: boolean;
  observer?: Observer;
  /** The share of all the expected work that is done when the given share of this run is. */
  progress(fraction: number): number;
}

/** Trials are compared at so many evenly spread times, so their steps are a multiple of it. */
export const GLANCES = 8;
/** Setting a run up, recording it and comparing it cost about as much as so many steps. */
const OVERHEAD_STEPS = 40;
const LARGE_GRID = 2 ** 19;
const KEPT_BYTES = 5e8;

export const multipleOf = (unit: number, least: number): number => unit * Math.ceil(least / unit - 1e-9);

const keyOf = ({ method, n, steps, end, kind }: Setting): string => JSON.stringify([method, n, steps, end, kind]);

export const hasRandomData = (input: RunInput): boolean => initialEntries(input).some(([, data]) => 'random' in data);

/** Whether the data are values on one grid, or a draw on it, which a finer grid can only interpolate. */
export const hasGridData = (input: RunInput): boolean =>
  dataHashes(input).length > 0 || (input.goal?.n !== null && hasRandomData(input));

function trimmed(outcome: Outcome): Outcome {
  const ends = <T>(values: T[]): T[] => values.filter((_, index) => index === 0 || index === values.length - 1);
  const { times, energy, observables } = outcome.series;
  const kept = Object.fromEntries(Object.entries(observables).map(([name, values]) => [name, ends(values)]));
  return {
    ...outcome,
    doubts: [],
    statistics: {},
    series: { times: ends(times), energy: ends(energy), observables: kept },
  };
}

export class Trials {
  /** In the units of `workOf`: that of the trials so far, and that which is thought to be left, the next one's included. */
  spent = 0;
  expected = 0;
  private readonly counted = new Set<string>();
  private readonly tracks = new Map<string, Track>();

  constructor(
    readonly problem: RunInput,
    readonly norm: Norm,
    private readonly backend: Backend,
    private readonly execute: (errand: Errand) => Promise<Outcome>,
    readonly log: Log = { trials: {}, gaps: {} },
  ) {}

  workOf({ method, n, steps }: Omit<Setting, 'end'>): number {
    return steppingWork(this.problem, method, n, steps + OVERHEAD_STEPS);
  }

  inputOf({ method, n, steps, end, kind }: Setting): RunInput {
    const { goal, ...problem } = this.problem;
    const { time } = problem;
    const dataGrid = goal ? n : finestOf([n, problem.initial.n]);
    const initial = hasGridData(this.problem) ? problem.initial : { ...problem.initial, n: dataGrid };
    const posed = { ...problem, method, initial, domain: { ...problem.domain, n } };
    if (kind === 'whole') {
      const all = Math.min(LIMITS.steps, Math.round((steps * (time.end - time.start)) / (end - time.start)));
      const points = fieldNames(problem).length * pointCount(posed.domain);
      const most = goal?.setsFrames ? Math.floor(LIMITS.framePoints / points) : affordableFrames(points);
      return { ...posed, goal, time: { ...time, steps: all }, frames: Math.min(problem.frames, most, all + 1) };
    }
    const frames = kind === 'pilot' ? 1 : 1 + Math.min(steps, product(n) > LARGE_GRID ? 2 : GLANCES);
    const span = { start: time.start, end, steps, ...(kind === 'pilot' && { stop: time.stop }) };
    return { ...posed, time: span, frames, samples: 2, exact: null, overTime: null };
  }

  /** Takes a finished run as known, so that it need not be repeated. */
  adopt(setting: Setting, outcome: Ending, state: State): void {
    const track = new Track(this.backend);
    track.finish(state);
    this.tracks.set(keyOf(setting), track);
    this.log.trials[keyOf(setting)] = { input: this.inputOf(setting), outcome: outcome as Outcome, motion: 0 };
  }

  private async compute(setting: Setting, isReported: boolean): Promise<Track> {
    const [key, input, track] = [keyOf(setting), this.inputOf(setting), new Track(this.backend)];
    const [{ spent }, work] = [this, this.workOf(setting)];
    const outcome = await this.execute({
      input,
      isReported,
      observer: {
        glance: setting.kind ? undefined : (state) => track.glance(state),
        finish: (state) => track.finish(state),
      },
      progress: (fraction) => (spent + fraction * work) / (spent + Math.max(work, this.expected)),
    });
    if (outcome.status !== 'done') track.abandon();
    this.log.trials[key] ??= { input, outcome: trimmed(outcome), motion: track.motion(this.norm) };
    this.tracks.set(key, track);
    // The oldest go first, and are computed again if they are wanted after all.
    for (const [oldest] of this.tracks) {
      const bytes = [...this.tracks.values()].reduce((sum, each) => sum + each.bytes, 0);
      if (bytes > KEPT_BYTES && this.tracks.size > 3) this.tracks.delete(oldest);
    }
    return track;
  }

  async run(setting: Setting): Promise<Trial> {
    const key = keyOf(setting);
    if (!this.log.trials[key]) await this.compute(setting, setting.kind === 'whole');
    const trial = this.log.trials[key];
    if (!this.counted.has(key)) {
      const { start, end, steps } = trial.input.time;
      const work = this.workOf({ ...setting, steps: (steps * (trial.outcome.time - start)) / (end - start) });
      this.spent += work;
      this.expected -= work;
      this.counted.add(key);
    }
    return trial;
  }

  async gap(a: Setting, b: Setting): Promise<Gap> {
    await this.run(a);
    await this.run(b);
    const trackOf = async (setting: Setting): Promise<Track> =>
      this.tracks.get(keyOf(setting)) ?? this.compute(setting, false);
    return (this.log.gaps[keyOf(a) + keyOf(b)] ??= (await trackOf(a)).gapTo(await trackOf(b), this.norm));
  }
}
