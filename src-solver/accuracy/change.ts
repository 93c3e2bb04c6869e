// What a finer run changes, in the state and in the numbers read from it.
import type { Estimate } from '../run/findings';
import { byNorm, type Errors } from '../spectral/norms';
import type { Gap } from './gap';
import type { Ending, Setting, Trials } from './trials';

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
