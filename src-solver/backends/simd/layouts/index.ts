import { basisOf, type Grid, isMixed } from '../../../spectral/grid';
import type { Kernel } from '../kernel';
import { boxLayout } from './box';
import type { Layout } from './layout';
import { mixedLayout } from './mixed';
import { primeLayout } from './prime';
import { bestSplit, splitLayout } from './split';

/** Chooses by estimate, never by timing, so that a grid always gives the same bits. */
export function planLayout(kernel: Kernel, grid: Grid): Layout {
  if (grid.n.length > 1) return boxLayout(kernel, grid);
  const boundary = basisOf(grid, 0);
  if (isMixed(boundary)) return mixedLayout(kernel, grid);
  const line = { ...grid, boundary };
  const split = bestSplit(kernel, line);
  return split.cost <= kernel.raderCost(grid.n[0]) ? splitLayout(kernel, line, split) : primeLayout(kernel, line);
}
