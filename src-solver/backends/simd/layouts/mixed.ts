import { basisOf, type Grid } from '../../../spectral/grid';
import type { Kernel } from '../kernel';
import { type Layout, type Line, mixedSign } from './layout';
import { bestSplit, splitLayout } from './split';

/** One dimension with a wall of each kind: mirrored in its Neumann end, a line with Dirichlet walls and odd modes alone. */
export function mixedLayout(kernel: Kernel, grid: Grid): Layout {
  const [[n], basis] = [grid.n, basisOf(grid, 0)];
  const doubled: Line = { ...grid, boundary: 'dirichlet', n: [2 * n] };
  const layout = splitLayout(kernel, doubled, bestSplit(kernel, doubled), {
    index: (mode) => (mode % 2 === 0 ? mode >> 1 : -1),
    sign: (mode) => mixedSign(basis, mode >> 1),
  });
  return {
    ...layout,
    points(strip, indices) {
      layout.points(strip, indices);
      for (let i = 0; i < indices.length; i++) {
        const fromWall = Math.min(indices[i], 2 * n - indices[i]);
        if (fromWall > 0) indices[i] = basis === 'dirichlet-neumann' ? fromWall : n - fromWall;
      }
    },
  };
}
