import { resolveMethod } from '../methods/resolve';
import { product } from '../spectral/grid';
import type { MethodSpec, RunInput } from './input';

/** The fixed cost of a transform, and of a whole run, in the units of `workOf`. */
const [CALL_WORK, RUN_WORK] = [1000, 5e6];

function steppingWork(method: MethodSpec, parameters: RunInput['parameters'], n: number[], steps: number): number {
  const cells = product(n);
  return steps * resolveMethod(method, parameters).transforms.step * (cells * Math.log2(cells) + CALL_WORK);
}

/** A measure of a run's time: its transforms times n log₂ n. */
export function workOf({ method, parameters, domain, time, overTime }: RunInput): number {
  const companion =
    overTime && overTime !== 'exact' ? steppingWork(overTime.method, parameters, overTime.n, overTime.steps) : 0;
  return RUN_WORK + steppingWork(method, parameters, domain.n, time.steps) + companion;
}

function hasLargeFactor(n: number): boolean {
  for (const factor of [2, 3, 5, 7]) while (n % factor === 0) n /= factor;
  return n > 1;
}

/** So many doubles a point, and the buffers of the convolution that transforms an axis with a large prime factor. */
const doublesOn = (n: number[], each: number): number =>
  each * product(n.map((size) => size + 1)) + 24 * Math.max(0, ...n.filter(hasLargeFactor));

/** A bound on a run's memory: for its own grid, and for that of a reference stepped beside it or of finer data. */
export function bytesOf({ domain, initial, overTime }: RunInput): number {
  const ofData = initial.n.join() === domain.n.join() ? 0 : doublesOn(initial.n, 6);
  const other = overTime && overTime !== 'exact' ? doublesOn(overTime.n, 20) : ofData;
  return 8 * (doublesOn(domain.n, 20) + other) + 150e6;
}
