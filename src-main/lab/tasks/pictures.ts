import { BACKENDS } from '../../../src-solver/backends/list';
import { InputError } from '../../../src-solver/input-error';
import { pictureOf, spectrumOf, stacked, thinned } from '../../../src-solver/run/pictures';
import type { Picture, Spectrum } from '../../../src-solver/run/state';
import { frameTimesOf, readState } from '../../store/results';
import { findRun } from '../../store/rows';
import type { Store } from '../../store/store';
import { type Frame, stateOf } from './saved-states';

const SPACE_TIME = { frames: 1001, points: [1025] };
const backend = BACKENDS.simd;

export const frame = (store: Store, at: Frame): Picture => pictureOf(stateOf(store, at));

export const spectrum = (store: Store, at: Frame): Spectrum => spectrumOf(stateOf(store, at), backend);

export function spaceTime(store: Store, id: string): Picture {
  const { run } = findRun(store, id);
  if (readState(store, run).grid.n.length > 1) throw new InputError('Only a run in 1D has a space–time picture.');
  const kept = thinned(frameTimesOf(store, run).length, SPACE_TIME.frames);
  return stacked(kept.map((index) => pictureOf(readState(store, run, index), SPACE_TIME.points)));
}
