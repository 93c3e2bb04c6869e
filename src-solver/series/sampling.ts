// Whether the samples of a series are too few to follow it, or more than it needs.
import type { Series } from '../run/state';
import { FEWEST_SAMPLES } from './schedule';

/** The observables at a time between two samples. */
export interface Probe {
  time: number;
  values: (number | null)[];
}

type Values = (number | null)[];

/** Straight lines between samples miss a sine by this share of its deviation at about three samples per period. */
const MISSED = 0.4;
/** Changes under this share of a quantity's size, or under the second figure outright, may be the method's own error. */
const STEADY = { share: 1e-6, size: 1e-12 };
/** Samples are dropped while straight lines give them back to this share of the range: 60 samples per period. */
const REDUNDANT = 1e-3;

export function rangeOf(values: Values): { min: number; max: number; isSteady: boolean } {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) if (value !== null) [min, max] = [Math.min(min, value), Math.max(max, value)];
  return { min, max, isSteady: !(max - min > STEADY.share * Math.max(-min, max) + STEADY.size) };
}

function between(times: number[], values: Values, before: number, after: number, t: number): number {
  const share = (t - times[before]) / (times[after] - times[before]);
  return (1 - share) * (values[before] ?? NaN) + share * (values[after] ?? NaN);
}

const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The observables that move between their samples by a good part of their whole motion. */
export function skippedObservables({ times, observables }: Series, probes: Probe[]): string[] {
  return Object.keys(observables).filter((name, index) => {
    const values = observables[name];
    const probed = probes.map((probe) => probe.values[index]);
    const misses = probes.flatMap(({ time }, i) => {
      const after = times.findIndex((t) => t > time);
      return after > 0 ? [((probed[i] ?? NaN) - between(times, values, after - 1, after, time)) ** 2] : [];
    });
    if (misses.length < 3 || rangeOf([...values, ...probed]).isSteady) return false;
    const finite = values.filter((value) => value !== null);
    const mean = meanOf(finite);
    // One probe may have met a single sharp event, which is no oscillation.
    const typical = meanOf(misses.sort((a, b) => a - b).slice(0, -1));
    return typical > MISSED ** 2 * meanOf(finite.map((value) => (value - mean) ** 2));
  });
}

/** The series with every second sample dropped, for as long as that loses nothing that a chart would show. */
export function thinned(series: Series, fewest = FEWEST_SAMPLES.watched): Series {
  const { times, energy, observables } = series;
  const last = times.length - 1;
  const isRedundant = (values: Values): boolean => {
    const { min, max, isSteady } = rangeOf(values);
    const misses = (value: number | null, i: number): boolean =>
      !(Math.abs((value ?? NaN) - between(times, values, i - 1, i + 1, times[i])) <= REDUNDANT * (max - min));
    return isSteady || !values.some((value, i) => i % 2 === 1 && i < last && misses(value, i));
  };
  if (last / 2 + 1 < fewest || !Object.values(observables).every(isRedundant)) return series;
  const half = <T>(values: T[]): T[] => values.filter((_, i) => i % 2 === 0 || i === last);
  const halved = Object.entries(observables).map(([name, values]) => [name, half(values)]);
  return thinned({ times: half(times), energy: half(energy), observables: Object.fromEntries(halved) }, fewest);
}
