import type { Grid } from '../../../spectral/grid';
import type { Kernel } from '../kernel';
import { boxLayout } from './box';
import type { Layout } from './layout';
import { primeLayout } from './prime';
import { bestSplit, splitLayout } from './split';

/** Chooses by estimate, never by timing, so that a grid always gives the same bits. */
export function planLayout(kernel: Kernel, grid: Grid): Layout {
  if (grid.n.length > 1) return boxLayout(kernel, grid);
  const split = bestSplit(kernel, grid);
  return split.cost <= kernel.raderCost(grid.n[0]) ? splitLayout(kernel, grid, split) : primeLayout(kernel, grid);
}
