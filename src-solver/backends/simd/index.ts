import { withForces } from '../forces';
import type { Backend } from '../space';
import { KernelPool } from './kernel';
import { SimdModes } from './space';
import { Crew } from './threads/crew';

export function backendOn(pool: KernelPool, crew = new Crew()): Backend {
  const release = pool.giveBack.bind(pool);
  return (equation) => {
    const kernel = pool.take();
    try {
      return withForces(new SimdModes(kernel, crew, equation, release), equation);
    } catch (error) {
      release(kernel);
      throw error;
    }
  };
}

const kernels = new KernelPool();

/** The tuned back end: transforms, formulas and mode updates in WebAssembly, two doubles at a time. */
export const simdBackend: Backend = backendOn(kernels);

/** The same, with its steps divided among the threads of a crew. */
export const simdBackendWith = (crew: Crew): Backend => backendOn(kernels, crew);
