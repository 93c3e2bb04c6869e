// With an estimate of their error, numbers are printed to the digits that hold. JSON keeps them whole.
import { byNorm } from '../../src-solver/spectral/norms';
import type { RunRecord } from '../api/records';
import { held, roughly } from '../figures/plots/format';

const MOST_DIGITS = 15;

/** Null without an estimate. */
export const heldDigits = (value: number | null, error: number | null | undefined): string | null =>
  error && value !== null ? held(value, error, MOST_DIGITS).replace('−', '-') : null;

const eachOf = <T>(
  values: Record<string, number | null>,
  write: (value: number | null, name: string) => T,
): Record<string, T> => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, write(value, name)]));

/** What an estimate changes in the report of a run, and adds to it. */
export function estimatedFacts({ estimate, energy, observables, statistics, time }: RunRecord): object {
  if (!estimate) return {};
  const { notes = [] } = estimate;
  const ofSeries = Object.entries(statistics).map(([name, { min, max, mean, ...rest }]) => [
    name,
    { ...eachOf({ min, max, mean }, (value) => heldDigits(value, estimate.observables[name]) ?? value), ...rest },
  ]);
  return {
    statistics: Object.fromEntries(ofSeries),
    time: heldDigits(time, estimate.stop) ?? time,
    energy: energy && eachOf(energy, (value) => heldDigits(value, estimate.energy) ?? value),
    observables: eachOf(observables, (value, name) => heldDigits(value, estimate.observables[name]) ?? value),
    estimate: {
      time: byNorm((norm) => roughly(estimate.time[norm])),
      space: byNorm((norm) => roughly(estimate.space[norm])),
      observables: eachOf(estimate.observables, (error) => roughly(error) || 'unknown'),
      energy: roughly(estimate.energy) || null,
      stop: roughly(estimate.stop) || null,
      notes: notes.join(' ') || null,
    },
  };
}
