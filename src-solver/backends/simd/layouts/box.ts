import { type Grid, harmonic, modeShape, product, valueShape } from '../../../spectral/grid';
import { Basis } from '../assembly/shared';
import { type Kernel, LANES } from '../kernel';
import { complexBlocks, isSine, type Layout, oddPitch, type TermVisitor, wholeStrips } from './layout';

/** One way in which a basis function of one axis shows in a field: `factor`, times −i for a periodic sine. */
interface AxisTerm {
  offset: number;
  factor: number;
}

interface AxisMode {
  sines: number;
  terms: AxisTerm[];
}

const NO_AXIS: AxisMode[] = [{ sines: 0, terms: [{ offset: 0, factor: 1 }] }];

/** The basis functions of an axis. The first axis is stored without its negative wavenumbers. */
function axisModes(grid: Grid, axis: number, first: boolean, offset: (position: number) => number): AxisMode[] {
  const n = grid.n[axis];
  return Array.from({ length: modeShape(grid)[axis] }, (_, index) => {
    const k = harmonic(grid.boundary, index);
    if (grid.boundary !== 'periodic') {
      return { sines: 0, terms: [{ offset: offset(index), factor: k === 0 || k === n ? 1 : 0.5 }] };
    }
    if (k === 0 || 2 * k === n) return { sines: 0, terms: [{ offset: offset(k), factor: 1 }] };
    const terms = [{ offset: offset(k), factor: 0.5 }];
    if (!first) terms.push({ offset: offset(n - k), factor: isSine(index) ? -0.5 : 0.5 });
    return { sines: Number(isSine(index)), terms };
  });
}

function forEachProduct([xModes, yModes, zModes = NO_AXIS]: AxisMode[][], visit: TermVisitor): void {
  let coefficient = 0;
  for (const xMode of xModes) {
    for (const yMode of yModes) {
      for (const zMode of zModes) {
        // (−i)^sines is 1, −i, −1 or i, and imaginary parts lie two doubles on.
        const sines = xMode.sines + yMode.sines + zMode.sines;
        const sign = sines === 1 || sines === 2 ? -1 : 1;
        const part = 2 * (sines % 2);
        const terms = xMode.terms.length * yMode.terms.length * zMode.terms.length;
        for (const x of xMode.terms) {
          for (const y of yMode.terms) {
            for (const z of zMode.terms) {
              visit(coefficient, x.offset + y.offset + z.offset + part, sign * x.factor * y.factor * z.factor, terms);
            }
          }
        }
        coefficient++;
      }
    }
  }
}

/** Two or three dimensions: see assembly/grid/box.ts. The longest axes come first, as they are the ones padded. */
export function boxLayout(kernel: Kernel, grid: Grid): Layout {
  const axes = grid.n.map((_, axis) => axis).sort((a, b) => grid.n[b] - grid.n[a] || a - b);
  const paired = grid.boundary === 'periodic';
  const [length, columns, layers = 1] = axes.map((axis) => modeShape(grid)[axis]);
  const blocks = paired ? complexBlocks(length) : Math.ceil(length / LANES);
  const rowPitch = layers > 1 && columns > 16 ? oddPitch(wholeStrips(columns)) : wholeStrips(columns);
  const blockPitch = oddPitch(layers * rowPitch);
  const stripsInRow = wholeStrips(columns) / 4;
  const [first, second, third = 0] = axes.map((axis) => kernel.planAxis(Basis[grid.boundary], grid.n[axis]));

  const strides = axes.map((axis) => product(valueShape(grid).slice(axis + 1)));
  const [along, across, up = 0] = strides;
  const origin = grid.boundary === 'dirichlet' ? along + across + up : 0;

  const perBlock = paired ? 2 : LANES;
  const offsets = [
    (k: number): number => Math.floor(k / perBlock) * blockPitch * LANES + (k % perBlock),
    (k: number): number => k * LANES,
    (k: number): number => k * rowPitch * LANES,
  ];

  return {
    plan: kernel.planBox(first, second, third, blocks, rowPitch, blockPitch),
    elements: blocks * blockPitch,
    slack: layers > 1 ? rowPitch : 1,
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
    forEachTerm(visit) {
      const roles = grid.n.map((_, axis) => axes.indexOf(axis));
      forEachProduct(
        roles.map((role, axis) => axisModes(grid, axis, role === 0, offsets[role])),
        visit,
      );
    },
  };
}
