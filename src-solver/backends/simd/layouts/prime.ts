import { modeCount } from '../../../spectral/grid';
import { Basis, FORMULA_CHUNK } from '../assembly/shared';
import { type Kernel, LANES } from '../kernel';
import type { Layout, Line } from './layout';

/** One dimension, in Rader's order: see assembly/fourier/rader.ts. Periodic modes are those of cos + sin. */
export function primeLayout(kernel: Kernel, grid: Line): Layout {
  const { boundary } = grid;
  const [n] = grid.n;
  const unknowns = modeCount(grid);
  const elements = Math.ceil(unknowns / LANES);
  const tileElements = Math.min(elements, FORMULA_CHUNK);
  const plan = kernel.planPrime(Basis[boundary], n, unknowns, tileElements);
  const firstOfPairs = (): Int32Array => new Int32Array(kernel.memory.buffer, kernel.raderOrder(plan) >>> 0, n >> 1);

  /** The point, or the mode, at a slot. */
  function numberAt(firsts: Int32Array, slot: number): number {
    const first = slot < n - 1 ? firsts[slot >> 1] : 0;
    return slot % 2 === 0 ? first : n - first;
  }

  return {
    plan,
    elements,
    slack: 1,
    paired: false,
    strips: Math.ceil(elements / tileElements),
    tileElements,
    points(strip, indices) {
      const firsts = firstOfPairs();
      for (let i = 0, slot = strip * indices.length; i < indices.length; i++, slot++) {
        indices[i] = slot < unknowns ? numberAt(firsts, slot) : -1;
      }
    },
    listTerms(terms) {
      const firsts = firstOfPairs();
      for (let slot = 0; slot < unknowns; slot++) {
        const k = numberAt(firsts, slot);
        if (k === 0 || k === n) terms.add(k, slot, 1, 1);
        else if (boundary !== 'periodic') terms.add(boundary === 'dirichlet' ? k - 1 : k, slot, 0.5, 1);
        else {
          const harmonic = Math.min(k, n - k);
          terms.add(2 * harmonic - 1, slot, 0.5, 2);
          terms.add(2 * harmonic, slot, k === harmonic ? 0.5 : -0.5, 2);
        }
      }
    },
  };
}
