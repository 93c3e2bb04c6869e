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

/** A bound on a run's memory: 20 doubles a point of each grid that it steps on, and 6 a point of the data's. */
export function bytesOf({ domain, initial, overTime }: RunInput): number {
  const points = (n: number[]): number => product(n.map((size) => size + 1));
  const fine =
    overTime && overTime !== 'exact'
      ? 20 * points(overTime.n)
      : initial.n.join() === domain.n.join()
        ? 0
        : 6 * points(initial.n);
  return 8 * (20 * points(domain.n) + fine) + 150e6;
}
