import { BACKENDS } from '../../../src-solver/backends/list';
import { withDerived } from '../../../src-solver/run/derived';
import { resample } from '../../../src-solver/run/difference';
import { DETAIL, pictureOf, stacked, thinned } from '../../../src-solver/run/pictures';
import { asField, quantitiesOf, valuesOf } from '../../../src-solver/run/quantities';
import type { Picture, State } from '../../../src-solver/run/state';
import { product } from '../../../src-solver/spectral/grid';
import { largestMagnitude } from '../../../src-solver/spectral/norms';
import { finestOf } from '../../../src-solver/study/reference';
import type { DifferenceHistory } from '../../api/compare';
import type { Difference } from '../../api/records';
import { commonFrames } from '../../figures/compare/times';
import { frameTimesOf, inputOf, readState } from '../../store/results';
import { findRun } from '../../store/rows';
import type { Store } from '../../store/store';
import { between } from './saved-states';

/** The second run less the first: their fields or, if it is given, a formula of them. */
export interface Pair {
  ids: [string, string];
  formula: string | null;
}

/** The index of a frame in each. */
type Frames = [number, number];

/** Large grids are subtracted at fewer of their times, so that the window does not wait long. */
const MOST = { frames: 1001, gridPoints: 2 ** 23 };
const LEAST_FRAMES = 5;
const MAP_DETAIL = [1025, ...DETAIL.full.slice(1)];
const backend = BACKENDS.simd;

/** The norms are always those of the fields. A formula is evaluated in each run, on the finer grid. */
function withDifferences<T>(
  store: Store,
  { ids, formula }: Pair,
  detail: number[],
  use: (subtract: (frames: Frames) => Difference) => T,
  first: Frames,
): T {
  const ofFields = ([i, j]: Frames): Difference =>
    between(
      store,
      [
        { id: ids[0], index: i },
        { id: ids[1], index: j },
      ],
      detail,
    );
  if (formula === null || !ofFields(first).comparable) return use(ofFields);
  const runs = ids.map((id) => findRun(store, id).run);
  const inputs = runs.map(inputOf);
  const n = finestOf(inputs.map(({ domain }) => domain.n));
  const read = (frames: Frames): State[] =>
    runs.map((run, k) => resample(readState(store, run, frames[k]), n, backend));
  const like = read(first);
  return withDerived(inputs[0], like[0], formula, backend, (inFirst) =>
    withDerived(inputs[1], like[1], formula, backend, (inSecond) =>
      use((frames) => {
        const [found, [a, b]] = [ofFields(frames), read(frames)];
        const subtracted = inFirst(a);
        const values = inSecond(b).map((value, i) => value - subtracted[i]);
        return found.comparable
          ? { ...found, picture: pictureOf({ ...b, ...asField(formula, values) }, detail) }
          : found;
      }),
    ),
  );
}

export const differenceAt = (store: Store, { frames, ...pair }: Pair & { frames: Frames }): Difference =>
  withDifferences(store, pair, DETAIL.full, (subtract) => subtract(frames), frames);

function historyAt(times: Frames[], subtract: (frames: Frames) => Difference): DifferenceHistory {
  const history: DifferenceHistory = { comparable: true, times: [], norms: [], reach: {}, spaceTime: null };
  const rows: Picture[] = [];
  for (const frames of times) {
    const found = subtract(frames);
    if (!found.comparable) return found;
    history.times.push(found.time);
    history.norms.push(found.norms);
    for (const { key } of quantitiesOf(found.picture).filter(({ kind }) => kind !== 'arg'))
      history.reach[key] = Math.max(history.reach[key] ?? 0, largestMagnitude(valuesOf(found.picture, key)));
    if (found.picture.axes.length === 1) rows.push(found.picture);
  }
  return { ...history, spaceTime: rows.length > 2 ? stacked(rows) : null };
}

/** Nothing is interpolated in time, since that would hide a small difference. */
export function differenceHistory(store: Store, pair: Pair): DifferenceHistory {
  const runs = pair.ids.map((id) => findRun(store, id).run);
  const common = commonFrames(frameTimesOf(store, runs[0]), frameTimesOf(store, runs[1]));
  if (common.length === 0) return { comparable: false, reason: 'They kept no frames at the same time.' };
  const size = Math.max(...runs.map((run) => product(inputOf(run).domain.n)));
  const most = Math.max(LEAST_FRAMES, Math.min(MOST.frames, Math.floor(MOST.gridPoints / size)));
  const times = [...new Set([...thinned(common.length, most), common.length - 1])].map((index) => common[index]);
  return withDifferences(store, pair, MAP_DETAIL, (subtract) => historyAt(times, subtract), times[0]);
}
