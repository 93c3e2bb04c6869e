import type { RunDetail } from '../../src-main/api/records';
import type { Ranges } from '../../src-main/api/views';
import { fieldNames } from '../../src-solver/run/input';
import type { Tempo } from '../../src-solver/run/tempo';
import { product } from '../../src-solver/spectral/grid';
import { skipsOscillations } from '../ui/playback';

/** Round numbers of intervals between frames. */
const INTERVALS = [10, 20, 50, 100, 200, 500, 1000, 2000, 4000];
const USUAL_INTERVALS = 100;
const PER_PERIOD = 8;
/** Values of the fields over all frames: 512 MB with their rates. */
const MOST_VALUES = 2 ** 25;
/** The share of a field's size by which an observable must swing to show that the field is not at rest. */
const SWING = 0.01;

/** Frames a whole number of periods apart look like a solution at rest, but a value observed at a point does not. */
export function tempoWithObservables(run: RunDetail, tempo: Tempo, ranges: Ranges): Tempo {
  if (tempo.frequency !== null) return tempo;
  for (const [name, observable] of Object.entries(run.input.observe)) {
    const range = 'at' in observable && Object.hasOwn(ranges, observable.value) && ranges[observable.value];
    const { min, max, frequency } = run.statistics[name] ?? {};
    if (!range || (max ?? 0) - (min ?? 0) <= SWING * Math.max(-range[0], range[1])) continue;
    if (skipsOscillations(run.frameTimes[1] - run.frameTimes[0], frequency)) return { frequency, skips: true };
  }
  return tempo;
}

/** Enough frames to watch the run and to follow the given frequency, as far as its steps and its size allow. */
export function framesToOffer({ input, n, time }: RunDetail, frequency: number | null): number {
  const { start, end, steps } = input.time;
  // Frames are spread up to the end that was asked for, also if the run stops or diverges before it.
  const reached = Math.min(1, ((time ?? end) - start) / (end - start) + 1 / steps);
  const wanted = Math.max(USUAL_INTERVALS / reached, (PER_PERIOD * (end - start) * (frequency ?? 0)) / (2 * Math.PI));
  const size = fieldNames(input).length * product(n);
  const affordable = INTERVALS.filter((intervals) => intervals * size <= MOST_VALUES);
  return 1 + Math.min(steps, affordable.find((intervals) => intervals >= wanted) ?? affordable.at(-1) ?? 2);
}
