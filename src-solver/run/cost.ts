import { resolveMethod, transformsOf } from '../methods/resolve';
import { pose } from '../problem/pose';
import { product } from '../spectral/grid';
import { fieldNames, type MethodSpec, type RunInput } from './input';
import { paddedSize } from './padding';

/** The fixed cost of a transform, and of a whole run, in the units of `workOf`. */
const [CALL_WORK, RUN_WORK] = [1000, 5e6];

/** On a typical core, with the `simd` back end. */
export const SECONDS_PER_WORK = 2e-10;

export function steppingWork(input: RunInput, method: MethodSpec, n: number[], steps: number): number {
  const cells = product(paddedSize(input.domain, n));
  const { step } = transformsOf(resolveMethod(method, input.parameters), pose(input));
  return steps * step * (cells * Math.log2(cells) + CALL_WORK);
}

/** A measure of a run's time: its transforms times n log₂ n. */
export function workOf(input: RunInput): number {
  const { method, domain, time, overTime } = input;
  const companion =
    overTime && overTime !== 'exact' ? steppingWork(input, overTime.method, overTime.n, overTime.steps) : 0;
  return RUN_WORK + steppingWork(input, method, domain.n, time.steps) + companion;
}

function hasLargeFactor(n: number): boolean {
  for (const factor of [2, 3, 5, 7]) while (n % factor === 0) n /= factor;
  return n > 1;
}

/** So many doubles per point, and the buffers of the convolution that transforms an axis with a large prime factor. */
const doublesOn = (n: number[], each: number): number =>
  each * product(n.map((size) => size + 1)) + 24 * Math.max(0, ...n.filter(hasLargeFactor));

/** A bound on a run's memory: for its own grid, and for that of a reference stepped beside it or of finer data. */
export function bytesOf(input: RunInput): number {
  const { domain, initial, overTime, method } = input;
  // The fourth-order exponential methods keep more fields and tables; wall data need their values and slopes.
  const each = ('id' in method && ['c_lie4', 'etdrk4'].includes(method.id) ? 26 : 20) + (domain.walls ? 10 : 0);
  // Padding steps on the finer grid, and keeps a transform of the study's own beside it.
  const stepped = (n: number[], doubles: number): number =>
    typeof domain.dealias === 'number'
      ? doublesOn(paddedSize(domain, n), doubles + 4) + doublesOn(n, 4)
      : doublesOn(n, doubles);
  const ofData = initial.n.join() === domain.n.join() ? 0 : doublesOn(initial.n, 6);
  const other = overTime && overTime !== 'exact' ? stepped(overTime.n, 20) : ofData;
  return 8 * fieldNames(input).length * (stepped(domain.n, each) + other) + 150e6;
}
