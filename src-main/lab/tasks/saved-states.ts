import { BACKENDS } from '../../../src-solver/backends/list';
import type { BackendId } from '../../../src-solver/backends/space';
import { InputError } from '../../../src-solver/input-error';
import { difference, exactState, resample, whyIncomparable } from '../../../src-solver/run/difference';
import { pictureOf, spectrumOf, thinned } from '../../../src-solver/run/pictures';
import type { Picture, Spectrum, State } from '../../../src-solver/run/state';
import { type Errors, finiteErrors } from '../../../src-solver/spectral/norms';
import { finestOf } from '../../../src-solver/study/reference';
import type { Difference } from '../../api/records';
import { frameTimesOf, inputOf, readState } from '../../store/results';
import { findRun, type RunRow } from '../../store/rows';
import { referenceOf } from '../../store/run-records';
import type { Store } from '../../store/store';
import type { Measurement } from '../review';

/** A run's frame, by default its last. */
type Frame = { id: string; index?: number };

const SPACE_TIME = { frames: 1001, points: [1025] };
const backend = BACKENDS.simd;

const stateOf = (store: Store, { id, index }: Frame): State => readState(store, findRun(store, id).run, index);

export function measure(store: Store, order: Measurement & { backend: BackendId }): (Errors | null)[] {
  const read = (seq: number): State => readState(store, store.get('SELECT * FROM runs WHERE seq = ?', seq) as RunRow);
  const reference = read(order.reference);
  let projected = reference;
  return order.runs.map(({ seq, n }) => {
    // A run that the user has erased in the meantime needs no error.
    if (!store.get('SELECT 1 FROM runs WHERE seq = ?', seq)) return null;
    if (projected.grid.n.join() !== n.join()) projected = resample(reference, n, BACKENDS[order.backend]);
    const { norms } = difference(projected, read(seq), n, BACKENDS[order.backend]);
    return finiteErrors(norms);
  });
}

export const frame = (store: Store, at: Frame): Picture => pictureOf(stateOf(store, at));

export const spectrum = (store: Store, at: Frame): Spectrum => spectrumOf(stateOf(store, at), backend);

export function spaceTime(store: Store, id: string): Picture {
  const { run } = findRun(store, id);
  if (readState(store, run).grid.n.length > 1) throw new InputError('Only a run in 1D has a space–time picture.');
  const kept = thinned(frameTimesOf(store, run).length, SPACE_TIME.frames);
  const rows = kept.map((index) => pictureOf(readState(store, run, index), SPACE_TIME.points));
  const [x] = rows[0].axes;
  const [u, v] = (['u', 'v'] as const).map((name) => {
    const stacked = new Float64Array(rows.length * x.length);
    rows.forEach((row, index) => stacked.set(row[name], index * x.length));
    return stacked;
  });
  return { time: rows[rows.length - 1].time, axes: [Float64Array.from(rows, ({ time }) => time), x], u, v };
}

/** The second state less the first; a state that cannot be had gives its reason. */
function differenceOf(read: () => [State, State], gridOf: (sizes: number[][]) => number[]): Difference {
  try {
    const [a, b] = read();
    const reason = whyIncomparable(a, b);
    if (reason) return { comparable: false, reason };
    const { state, norms } = difference(a, b, gridOf([a.grid.n, b.grid.n]), backend);
    return {
      comparable: true,
      time: b.time,
      norms,
      interpolated: a.grid.n.join() !== b.grid.n.join(),
      picture: pictureOf(state),
    };
  } catch (error) {
    if (error instanceof InputError) return { comparable: false, reason: error.message };
    throw error;
  }
}

export const between = (store: Store, [a, b]: [Frame, Frame]): Difference =>
  differenceOf(() => [stateOf(store, a), stateOf(store, b)], finestOf);

export function errorField(store: Store, id: string): Difference {
  const { run } = findRun(store, id);
  const input = inputOf(run);
  const reference = referenceOf(store, { study: run.study, position: run.combination });
  function read(): [State, State] {
    const state = readState(store, run);
    if (run.status === 'diverged') throw new InputError('The run diverged, so it has no error.');
    if (input.exact !== null) return [exactState(input, input.exact, state.time, backend), state];
    if (run.role === 'reference') throw new InputError('This run is the reference itself.');
    if (!reference) throw new InputError('The study has no exact solution and no reference to measure against.');
    return [readState(store, reference), state];
  }
  return differenceOf(read, () => input.domain.n);
}
