// Why a run lacks a number, in a few words that can stand in its place.
import { energyOf } from '../../../src-solver/problem/energy';
import { rangeOf } from '../../../src-solver/series/sampling';
import type { RunDetail, Statistics } from '../../api/records';
import { hasResult } from './runs';

const whyUnfinished = (run: RunDetail): string | null =>
  hasResult(run) ? null : `the run ${run.status === 'failed' ? 'failed' : `is ${run.status}`}`;

export function whyNoError(run: RunDetail): string {
  if (run.role === 'reference') return 'not measured: this run is a reference';
  if (run.reference.reference === 'none') return 'not measured: no exact solution or reference';
  if (run.status === 'diverged') return 'not measured: the run diverged';
  return `not measured: ${whyUnfinished(run) ?? run.message ?? 'the reference has no result yet'}`;
}

/** Of the energy or an observable. */
export const whyNoValue = (run: RunDetail): string => whyUnfinished(run) ?? 'not finite';

export const whyNoEnergy = (run: RunDetail): string =>
  energyOf(run.input).density ? whyNoValue(run) : 'none: the forces are not the gradient of a potential';

/** Whether an observable's samples skip oscillations, in which case its crossings are not counted. */
export const isUndersampled = ({ min, crossings }: Statistics): boolean => min !== null && crossings === null;

export function whyNoStatistic(run: RunDetail, name: string): string {
  if (!Object.hasOwn(run.statistics, name)) return whyUnfinished(run) ?? 'not recorded';
  const { min, max } = run.statistics[name];
  if (min === null || max === null) return 'not finite';
  if (isUndersampled(run.statistics[name])) return 'too few samples';
  return rangeOf([min, max]).isSteady ? 'none: it is constant' : 'none: no whole period';
}
