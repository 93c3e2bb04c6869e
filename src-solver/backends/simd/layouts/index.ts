import type { Grid } from '../../../spectral/grid';
import { Basis } from '../assembly/shared';
import type { Kernel } from '../kernel';
import { boxLayout } from './box';
import { chirpLayout } from './chirp';
import type { Layout } from './layout';
import { bestSplit, splitLayout } from './split';

/** Chooses by estimate, never by timing, so that a grid always gives the same bits. */
export function planLayout(kernel: Kernel, grid: Grid): Layout {
  if (grid.n.length > 1) return boxLayout(kernel, grid);
  const split = bestSplit(kernel, grid);
  const chirpCost = kernel.chirpCost(Basis[grid.boundary], grid.n[0]) + 2 * grid.n[0];
  return split.cost <= chirpCost ? splitLayout(kernel, grid, split) : chirpLayout(kernel, grid);
}
