import { BACKENDS } from '../../../src-solver/backends/list';
import type { BackendId } from '../../../src-solver/backends/space';
import { InputError } from '../../../src-solver/input-error';
import { difference, exactState, resample, whyIncomparable } from '../../../src-solver/run/difference';
import { pictureOf } from '../../../src-solver/run/pictures';
import type { State } from '../../../src-solver/run/state';
import { type Errors, finiteErrors } from '../../../src-solver/spectral/norms';
import { finestOf } from '../../../src-solver/study/reference';
import type { Difference } from '../../api/records';
import { inputOf, readState } from '../../store/results';
import { findRun, type RunRow } from '../../store/rows';
import { referenceOf } from '../../store/run-records';
import type { Store } from '../../store/store';
import type { Measurement } from '../review';

/** A run's frame, by default its last. */
export type Frame = { id: string; index?: number };

const backend = BACKENDS.simd;

export const stateOf = (store: Store, { id, index }: Frame): State => readState(store, findRun(store, id).run, index);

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

/** The second state less the first; a state that cannot be had gives its reason. */
function differenceOf(
  read: () => [State, State],
  gridOf: (sizes: number[][]) => number[],
  detail?: number[],
): Difference {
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
      picture: pictureOf(state, detail),
    };
  } catch (error) {
    if (error instanceof InputError) return { comparable: false, reason: error.message };
    throw error;
  }
}

export const between = (store: Store, [a, b]: [Frame, Frame], detail?: number[]): Difference =>
  differenceOf(() => [stateOf(store, a), stateOf(store, b)], finestOf, detail);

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
