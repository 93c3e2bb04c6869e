import { BACKENDS } from '../../../src-solver/backends/list';
import { valuesOf } from '../../../src-solver/run/quantities';
import type { State } from '../../../src-solver/run/state';
import { skipsOscillations, type Tempo, tempoOf } from '../../../src-solver/run/tempo';
import { scatteredIndex } from '../../../src-solver/scatter';
import { largestMagnitude } from '../../../src-solver/spectral/norms';
import type { RunDetail } from '../../api/records';
import { readState } from '../../store/results';
import { findRun } from '../../store/rows';
import { runDetail } from '../../store/run-records';
import type { Store } from '../../store/store';
import { calmFrames } from './pictures';

const SAMPLE = { leastPairs: 4, mostPairs: 64, values: 2 ** 22 };
/** The share of a field's size by which an observable must swing to show that the field is not at rest. */
const SWING = 0.01;

/** Frames a whole number of periods apart look like a solution at rest, but a field observed at a point does not. */
function tempoOfObservables({ input, statistics, frameTimes }: RunDetail, last: State): Tempo | null {
  for (const [name, observable] of Object.entries(input.observe)) {
    const values = 'at' in observable ? valuesOf(last, observable.value) : null;
    const { min, max, frequency } = statistics[name] ?? {};
    if (!values?.length || (max ?? 0) - (min ?? 0) <= SWING * largestMagnitude(values)) continue;
    if (skipsOscillations(frameTimes[1] - frameTimes[0], frequency)) return { frequency, skips: true };
  }
  return null;
}

/** From some pairs of neighbouring frames, unevenly chosen so that they cannot fall in step with the motion. */
export function tempo(store: Store, id: string): Tempo {
  const { run } = findRun(store, id);
  const [pairs, last] = [calmFrames(store, run) - 1, readState(store, run)];
  const affordable = Math.floor(SAMPLE.values / last.u.length);
  const length = Math.min(pairs, SAMPLE.mostPairs, Math.max(SAMPLE.leastPairs, affordable));
  function* neighbours(): Generator<[State, State]> {
    for (let k = 0; k < length; k++) {
      const index = length === pairs ? k : scatteredIndex(k, pairs);
      yield [readState(store, run, index), readState(store, run, index + 1)];
    }
  }
  const ofFrames = tempoOf(neighbours(), BACKENDS.simd);
  return (ofFrames.frequency === null && tempoOfObservables(runDetail(store, id), last)) || ofFrames;
}
