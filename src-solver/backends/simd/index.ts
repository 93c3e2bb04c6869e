import { withForces } from '../forces';
import type { Backend } from '../space';
import { KernelPool } from './kernel';
import { SimdModes } from './space';

export function backendOn(pool: KernelPool): Backend {
  const release = pool.giveBack.bind(pool);
  return (equation) => {
    const kernel = pool.take();
    try {
      return withForces(new SimdModes(kernel, equation, release), equation);
    } catch (error) {
      release(kernel);
      throw error;
    }
  };
}

/** The tuned back end: transforms, formulas and mode updates in WebAssembly, two doubles at a time. */
export const simdBackend: Backend = backendOn(new KernelPool());
