// Why a run lacks a number, in a few words that can stand in its place.
import { energyOf } from '../../../src-solver/problem/energy';
import type { RunDetail, Statistics } from '../../api/records';
import { hasResult } from './runs';

const whyUnfinished = (run: RunDetail): string | null =>
  hasResult(run) ? null : `the run ${run.status === 'failed' ? 'failed' : `is ${run.status}`}`;

export function whyNoError(run: RunDetail): string {
  if (run.role === 'reference') return 'not measured: this run is a reference';
  if (run.reference.reference === 'none') return 'not measured: there is no exact solution or reference';
  if (run.status === 'diverged') return 'not measured: the run diverged';
  return `not measured: ${whyUnfinished(run) ?? run.message ?? 'the reference has no result yet'}`;
}

/** Of the energy or an observable. */
export const whyNoValue = (run: RunDetail): string => whyUnfinished(run) ?? 'not finite';

export const whyNoEnergy = (run: RunDetail): string =>
  energyOf(run.input).density ? whyNoValue(run) : 'none: the forces are not the gradient of a potential';

export function whyNoStatistic(run: RunDetail, name: string, key: keyof Statistics): string {
  if (!Object.hasOwn(run.statistics, name)) return whyUnfinished(run) ?? 'not recorded';
  const { min, max } = run.statistics[name];
  if (key !== 'frequency' || min === null) return 'not finite';
  return min === max ? 'none: it is constant' : 'none: no oscillation was found';
}
