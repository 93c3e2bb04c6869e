import { basisOf, dirichletEnds, type Grid, isMixed, modeShape, product, valueShape } from '../../../spectral/grid';
import { Basis } from '../assembly/shared';
import { type Kernel, LANES } from '../kernel';
import { axisTerms, listProducts } from './box-terms';
import { complexBlocks, type Layout, oddPitch, wholeStrips } from './layout';

/** Two or three dimensions: see assembly/grid/box.ts. A periodic axis comes first, as it must take real
 * values to complex modes; then the longest, as they are the ones padded. */
export function boxLayout(kernel: Kernel, grid: Grid): Layout {
  const bases = grid.n.map((_, axis) => basisOf(grid, axis));
  const byLength = [...bases.keys()].sort((a, b) => grid.n[b] - grid.n[a] || a - b);
  const lead = byLength.find((axis) => bases[axis] === 'periodic') ?? byLength[0];
  const axes = [lead, ...byLength.filter((axis) => axis !== lead)];
  const paired = bases[lead] === 'periodic';
  const [length, columns, layers = 1] = axes.map((axis) => modeShape(grid)[axis]);
  const blocks = paired ? complexBlocks(length) : Math.ceil(length / LANES);
  const rowPitch = layers > 1 ? oddPitch(wholeStrips(columns)) : wholeStrips(columns);
  const blockPitch = oddPitch(layers * rowPitch);
  const stripsInRow = wholeStrips(columns) / 4;
  const [first, second, third = 0] = axes.map((axis) => {
    const basis = bases[axis];
    return kernel.planAxis(isMixed(basis) ? Basis.mixed : Basis[basis], grid.n[axis]);
  });

  // The kernel runs along a mixed axis from its Dirichlet wall.
  const strides = bases.map((_, axis) => product(valueShape(grid).slice(axis + 1)));
  const [along, across, up = 0] = axes.map((axis) => (bases[axis] === 'neumann-dirichlet' ? -1 : 1) * strides[axis]);
  const origin = bases.reduce(
    (sum, basis, axis) =>
      sum + strides[axis] * (basis === 'neumann-dirichlet' ? grid.n[axis] - 1 : Number(dirichletEnds(basis)[0])),
    0,
  );

  const perBlock = paired ? 2 : LANES;
  const offsets = [
    (k: number): number => Math.floor(k / perBlock) * blockPitch * LANES + (k % perBlock),
    (k: number): number => k * LANES,
    (k: number): number => k * rowPitch * LANES,
  ];

  return {
    plan: kernel.planBox(first, second, third, blocks, rowPitch, blockPitch),
    elements: blocks * blockPitch,
    slack: 1,
    paired,
    strips: layers * stripsInRow,
    tileElements: length,
    points(strip, indices) {
      const start = origin + Math.floor(strip / stripsInRow) * up;
      for (let lane = 0; lane < LANES; lane++) {
        const column = 4 * (strip % stripsInRow) + lane;
        for (let j = 0; j < length; j++) {
          indices[LANES * j + lane] = column < columns ? start + column * across + j * along : -1;
        }
      }
    },
    listTerms(terms) {
      const roles = grid.n.map((_, axis) => axes.indexOf(axis));
      listProducts(
        terms,
        roles.map((role, axis) => axisTerms(grid, axis, role === 0, offsets[role])),
      );
    },
  };
}
