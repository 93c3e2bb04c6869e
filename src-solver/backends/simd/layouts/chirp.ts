import { type Grid, harmonic, modeCount } from '../../../spectral/grid';
import { Basis, FORMULA_CHUNK } from '../assembly/shared';
import { type Kernel, LANES } from '../kernel';
import { isSine, type Layout } from './layout';

/** One dimension, in natural order: see assembly/grid/chirp.ts. Periodic modes are those of cos + sin. */
export function chirpLayout(kernel: Kernel, grid: Grid): Layout {
  const { boundary } = grid;
  const [n] = grid.n;
  const unknowns = modeCount(grid);
  const elements = Math.ceil(unknowns / LANES);
  const tileElements = Math.min(elements, FORMULA_CHUNK);
  const firstPoint = boundary === 'dirichlet' ? 1 : 0;

  return {
    plan: kernel.planChirp(Basis[boundary], n, tileElements),
    elements,
    slack: 0,
    paired: false,
    strips: Math.ceil(elements / tileElements),
    tileElements,
    points(strip, indices) {
      for (let i = 0; i < indices.length; i++) {
        const unknown = strip * indices.length + i;
        indices[i] = unknown < unknowns ? firstPoint + unknown : -1;
      }
    },
    listTerms(terms) {
      for (let index = 0; index < unknowns; index++) {
        const k = harmonic(boundary, index);
        if (boundary !== 'periodic') terms.add(index, index, k === 0 || k === n ? 1 : 0.5, 1);
        else if (k === 0 || 2 * k === n) terms.add(index, k, 1, 1);
        else {
          terms.add(index, k, 0.5, 2);
          terms.add(index, n - k, isSine(index) ? -0.5 : 0.5, 2);
        }
      }
    },
  };
}
