// What a finer run changes, in the state and in the numbers read from it.
import type { Estimate } from '../run/findings';
import { byNorm, type Errors } from '../spectral/norms';
import type { Gap } from './gap';
import { type Ending, GLANCES, multipleOf, type Setting, type Trials } from './trials';

export interface Change extends Gap {
  /** From the first run to the second, with their signs; null if a value is not finite. */
  observables: Record<string, number | null>;
  energy: number | null;
}

/** A change whose runs both reached the end, and the multiple of it that is taken as an error. */
export interface Share {
  change: Change;
  factor: number;
}

function between(from: (number | null)[], to: (number | null)[]): number | null {
  const [a, b] = [from.at(-1) ?? null, to.at(-1) ?? null];
  return a === null || b === null ? null : b - a;
}

export async function changeBetween(trials: Trials, a: Setting, b: Setting): Promise<Change> {
  const gap = await trials.gap(a, b);
  const [from, to] = [(await trials.run(a)).outcome.series, (await trials.run(b)).outcome.series];
  const observables = Object.entries(from.observables).map(([name, values]) => [
    name,
    between(values, to.observables[name]),
  ]);
  return { ...gap, observables: Object.fromEntries(observables), energy: between(from.energy, to.energy) };
}

/** Runs that differ by more than this share of their motion have nothing in common. */
export const UNRELATED = 0.2;
/** So few steps before the first glance cannot lose the solution unseen. */
const SEEN_STEPS = 32;

/**
 * How far two runs are apart before their first glance, from ever shorter copies of them. Steps that are too long can
 * damp a solution away by then, after which the runs agree on nothing at all.
 */
export async function earlyHistory(trials: Trials, a: Setting, b: Setting): Promise<Gap['history']> {
  const { start } = trials.problem.time;
  const history: Gap['history'] = [];
  for (let share = 1 / GLANCES; a.steps * share > SEEN_STEPS; share /= GLANCES) {
    const [first, second] = [a, b].map(({ method, n, steps, end }) => ({
      method,
      n,
      steps: multipleOf(GLANCES, steps * share),
      end: start + share * (end - start),
    }));
    history.unshift(...(await trials.gap(first, second)).history.slice(0, -1));
  }
  return history;
}

/** `Outcome.roundOff` is a bound, of which about this share is found. Two runs share most of it, so no gap shows it. */
export const USUAL_ROUND_OFF = 0.1;

/** The estimate for a run, from the changes that finer steps and a finer grid make. */
export function estimateOf({ series, roundOff }: Ending, time: Share, space: Share, notes: string[]): Estimate {
  const norms = ({ change, factor }: Share): Errors => byNorm((norm) => factor * (change.end as Errors)[norm]);
  const [inTime, inSpace] = [norms(time), norms(space)];
  function ofNumber(values: (number | null)[], read: (change: Change) => number | null): number | null {
    const [a, b] = [read(time.change), read(space.change)];
    if (a === null || b === null) return null;
    const error = Math.abs(time.factor * a) + Math.abs(space.factor * b);
    return Math.max(error, 4 * Number.EPSILON * Math.abs(values.at(-1) ?? 0));
  }
  const observables = Object.entries(series.observables).map(([name, values]): [string, number | null] => [
    name,
    ofNumber(values, (change) => change.observables[name]),
  ]);
  const missing = observables.flatMap(([name, error]) =>
    error === null ? [`The error of ${name} cannot be estimated, since it is not finite at the end of every run.`] : [],
  );
  return {
    time: byNorm((norm) => Math.max(inTime[norm], USUAL_ROUND_OFF * roundOff[norm])),
    space: inSpace,
    observables: Object.fromEntries(observables),
    energy: ofNumber(series.energy, ({ energy }) => energy),
    notes: [...notes, ...missing],
  };
}
