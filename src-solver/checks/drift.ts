// A change of the energy is measured against the largest kinetic and gradient energy, which no constant can hide.
import type { Doubt } from '../run/findings';
import { methodName, type RunInput } from '../run/input';
import type { Reading } from '../run/recorder';
import { firstAbove, noPeaks, notePeak, type Peaks } from './peaks';
import { percent, shown } from './words';

/** Shares of that scale: one that is doubted, and one at which most of the motion is the method's own. */
const DRIFT = { doubted: 0.01, unstable: 0.9 };
const ROUND_OFF = 1e-11;

export interface DriftWatch {
  initial: number | null;
  /** The energy that lay furthest from the first. */
  furthest: number;
  scale: number;
  change: Peaks;
}

export const watchDrift = (): DriftWatch => ({ initial: null, furthest: 0, scale: 0, change: noPeaks() });

export function noteDrift(watch: DriftWatch, t: number, { energy, fields }: Reading): void {
  const motion = fields.reduce((sum, own) => sum + own.motion, 0);
  if (!Number.isFinite(energy + motion)) return;
  watch.initial ??= energy;
  watch.scale = Math.max(watch.scale, motion);
  const change = Math.abs(energy - watch.initial);
  if (change > watch.change.largest) watch.furthest = energy;
  notePeak(watch.change, t, change);
}

const leastChange = ({ initial }: DriftWatch, noise: number): number => noise + ROUND_OFF * Math.abs(initial ?? 0);

/** Whether the method made most of the energy that the run came to have. */
export const hasRunAway = (watch: DriftWatch, noise: number): boolean =>
  watch.change.largest > Math.max(DRIFT.unstable * watch.scale, leastChange(watch, noise)) &&
  watch.furthest > (watch.initial ?? 0);

export function driftDoubt(watch: DriftWatch, input: RunInput, order: number | null, noise: number): Doubt | null {
  const { initial, furthest, scale, change } = watch;
  const since = firstAbove(change, Math.max(DRIFT.doubted * scale, leastChange(watch, noise)));
  if (since === null || initial === null) return null;
  const digits = Math.min(15, 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(initial) / change.largest))));
  const higher = order !== null && order < 4 ? `, or a method of higher order than ${methodName(input.method)}` : '';
  const message =
    `The energy should be conserved, but went from ${shown(initial, digits)} to ${shown(furthest, digits)}. That is ` +
    `${percent(change.largest / scale)} of the largest kinetic and gradient energy; it passed ` +
    `${percent(DRIFT.doubted)} by t = ${shown(since, 3)}. Take a smaller step${higher}.`;
  return { kind: 'drift', message };
}
