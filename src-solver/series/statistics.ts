import type { Statistics } from '../run/findings';
import { strongestFrequency } from './frequency';
import { rangeOf } from './sampling';

/** Values under this share of the largest, or under the second figure outright, have a sign that is round-off. */
const SIGNLESS = { share: 1e-12, size: 1e-13 };

function crossingsOf(values: number[], least: number): number {
  const signs = values.filter((value) => Math.abs(value) > least).map(Math.sign);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** By the trapezoidal rule. */
function timeMean(times: number[], values: number[]): number {
  if (times.length === 1) return values[0];
  const area = times.reduce((sum, t, i) => (i === 0 ? 0 : sum + (t - times[i - 1]) * (values[i] + values[i - 1])), 0);
  return area / 2 / (times[times.length - 1] - times[0]);
}

/** Of the samples that have a value. Samples that skip oscillations can give no frequency and no count of crossings. */
export function statisticsOf(allTimes: number[], allValues: (number | null)[], skips: boolean): Statistics {
  const values = allValues.filter((value) => value !== null);
  if (values.length === 0) return { min: null, max: null, mean: null, frequency: null, crossings: null };
  const times = allTimes.filter((_, i) => allValues[i] !== null);
  const { min, max, isSteady } = rangeOf(values);
  return {
    min,
    max,
    mean: timeMean(times, values),
    frequency: skips || isSteady ? null : strongestFrequency(times, values),
    crossings: skips ? null : crossingsOf(values, SIGNLESS.share * Math.max(-min, max) + SIGNLESS.size),
  };
}
