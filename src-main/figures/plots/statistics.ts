import type { RunDetail, Statistics } from '../../api/records';
import { held, short } from './format';
import { whyNoStatistic } from './reasons';

export const STATISTIC_NAMES: [keyof Statistics, string][] = [
  ['min', 'minimum'],
  ['max', 'maximum'],
  ['mean', 'mean'],
  ['frequency', 'angular frequency'],
  ['crossings', 'sign changes'],
];

const DIGITS = 4;

export const statisticOf = ({ statistics }: RunDetail, name: string, key: keyof Statistics): number | null =>
  Object.hasOwn(statistics, name) ? statistics[name][key] : null;

/** With no more digits than hold of the observable itself, or else why there is no such number. */
export function statisticText(run: RunDetail, name: string, key: keyof Statistics): string {
  const value = statisticOf(run, name, key);
  if (value === null) return whyNoStatistic(run, name);
  if (key === 'frequency' || key === 'crossings') return short(value, DIGITS);
  return held(value, run.estimate?.observables[name], DIGITS);
}
