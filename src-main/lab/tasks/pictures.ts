import { BACKENDS } from '../../../src-solver/backends/list';
import { InputError } from '../../../src-solver/input-error';
import { withDerived } from '../../../src-solver/run/derived';
import { pictureOf, spectrumOf, stacked, thinned } from '../../../src-solver/run/pictures';
import { asField, quantitiesOf, valuesOf } from '../../../src-solver/run/quantities';
import { namesOf, type Picture, type Spectrum, type State } from '../../../src-solver/run/state';
import type { Ranges } from '../../api/views';
import { type Extent, extent } from '../../figures/plots/collections';
import { usualRange } from '../../figures/plots/colour-map';
import { beforeBlowUp } from '../../figures/plots/series';
import { frameTimesOf, inputOf, readState } from '../../store/results';
import { findRun, type RunRow } from '../../store/rows';
import type { Store } from '../../store/store';
import { type Frame, stateOf } from './saved-states';

/** A run's fields or, if it is given, a formula of them. */
interface Subject {
  id: string;
  formula?: string | null;
}

/** By default it reads the last frame. */
type Reader = (index?: number) => State;

/** Many frames or fields leave room for fewer points. */
const SPACE_TIME = { frames: 4001, points: 1025, leastPoints: 257, values: 2 ** 21 };
const backend = BACKENDS.simd;

/** Lends `use` a reader of the run's frames, or of the formula's values on them. */
function withShown<T>(store: Store, { id, formula }: Subject, use: (read: Reader, run: RunRow) => T): T {
  const { run } = findRun(store, id);
  const read: Reader = (index) => readState(store, run, index);
  if (!formula) return use(read, run);
  return withDerived(inputOf(run), read(), formula, backend, (valuesOn) =>
    use((index) => {
      const state = read(index);
      return { ...state, ...asField(formula, valuesOn(state)) };
    }, run),
  );
}

/** How many frames a run has, short of the last ones of a blow-up. */
export function calmFrames(store: Store, run: RunRow): number {
  const times = frameTimesOf(store, run);
  return run.status === 'diverged' ? beforeBlowUp(times) : times.length;
}

export const frame = (store: Store, at: Frame & Subject): Picture =>
  withShown(store, at, (read) => pictureOf(read(at.index)));

export const spectrum = (store: Store, at: Frame): Spectrum => spectrumOf(stateOf(store, at), backend);

export const spaceTime = (store: Store, subject: string | Subject): Picture =>
  withShown(store, typeof subject === 'string' ? { id: subject } : subject, (read, run) => {
    const last = read();
    if (last.grid.n.length > 1) throw new InputError('Only a run in 1D has a space–time picture.');
    const kept = thinned(frameTimesOf(store, run).length, SPACE_TIME.frames);
    const room = Math.floor(SPACE_TIME.values / kept.length / namesOf(last).length);
    const points = Math.min(SPACE_TIME.points, Math.max(SPACE_TIME.leastPoints, room));
    return stacked(kept.map((index) => pictureOf(read(index), [points])));
  });

export const ranges = (store: Store, subject: Subject): Ranges =>
  withShown(store, subject, (read, run) => {
    const byFrame = new Map<string, Extent[]>();
    const frames = calmFrames(store, run);
    for (let index = 0; index < frames; index++) {
      const state = read(index);
      for (const { key, kind } of quantitiesOf(state)) {
        if (!byFrame.has(key)) byFrame.set(key, []);
        const range: Extent | null = kind === 'arg' ? [-Math.PI, Math.PI] : extent(valuesOf(state, key));
        if (range) byFrame.get(key)?.push(range);
      }
    }
    const inColours = inputOf(run).domain.n.length > 1;
    return Object.fromEntries(
      [...byFrame].map(([key, each]) => [key, inColours ? usualRange(each) : extent(each.flat())]),
    );
  });
