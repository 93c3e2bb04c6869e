import type { RunDetail } from '../../src-main/api/records';
import { fieldNames } from '../../src-solver/run/input';
import { product } from '../../src-solver/spectral/grid';

/** Round numbers of intervals between frames. */
const INTERVALS = [10, 20, 50, 100, 200, 500, 1000, 2000, 4000];
const USUAL_INTERVALS = 100;
const PER_PERIOD = 8;
/** Values of the fields over all frames: 512 MB with their rates. */
const MOST_VALUES = 2 ** 25;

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
