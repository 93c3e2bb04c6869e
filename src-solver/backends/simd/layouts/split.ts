import { harmonic, modeCount } from '../../../spectral/grid';
import { Basis } from '../assembly/shared';
import { type Kernel, LANES } from '../kernel';
import { complexBlocks, isSine, type Layout, type Line, oddPitch, wholeStrips } from './layout';

export interface Split {
  height: number;
  width: number;
  /** In the units of the kernel's `fftCost`. */
  cost: number;
}

/** What turning a tile's element and applying f to it, and what calling an FFT, cost in the same units. */
const TILE_COST = 3;
const CALL_COST = 12;

const periodOf = ({ boundary, n }: Line): number => (boundary === 'periodic' ? n[0] : 2 * n[0]);

const columnsOf = (grid: Line, width: number): number => (grid.boundary === 'periodic' ? width : (width >> 1) + 1);

/** The quickest way to write the period as height × width. */
export function bestSplit(kernel: Kernel, grid: Line): Split {
  const period = periodOf(grid);
  const periodic = grid.boundary === 'periodic';
  let best: Split = { height: period, width: 1, cost: Infinity };
  function consider(height: number, width: number): void {
    if (height < 4 || (!periodic && height % 2 === 1)) return;
    const strips = wholeStrips(columnsOf(grid, width)) / 4;
    const rows = periodic ? complexBlocks(height) : Math.ceil(complexBlocks(height) / 2);
    const cost =
      strips * (kernel.fftCost(height) + TILE_COST * height + 2 * CALL_COST) +
      rows * (kernel.fftCost(width) + width + CALL_COST);
    // Long lines leave the cache.
    const spill = 1 + Math.max(0, Math.log2(Math.max(2 * height, width) / 512)) / 10;
    if (cost * spill < best.cost) best = { height, width, cost: cost * spill };
  }
  for (let factor = 1; factor * factor <= period; factor++) {
    if (period % factor !== 0) continue;
    consider(factor, period / factor);
    consider(period / factor, factor);
  }
  return best;
}

/** The coefficient that a mode of the line stands for, or −1 for none; and its sign there. */
export interface Selection {
  index(mode: number): number;
  sign(mode: number): number;
}

const everyMode: Selection = { index: (mode) => mode, sign: () => 1 };

/** One dimension, as rows and columns: see assembly/grid/split.ts. */
export function splitLayout(kernel: Kernel, grid: Line, { height, width }: Split, keep = everyMode): Layout {
  const { boundary } = grid;
  const period = periodOf(grid);
  const paired = boundary === 'periodic';
  const columns = columnsOf(grid, width);
  const pitch = oddPitch(wholeStrips(columns));
  const blocks = paired ? complexBlocks(height) : 2 * Math.ceil(complexBlocks(height) / 2);

  /** Where mode k of the whole period is, or −1 if only its mirror image is kept. */
  function slotOf(k: number): number {
    const row = k % height;
    if (2 * row > height) return -1;
    const position = (k - row) / height;
    if (paired) return ((row >> 1) * pitch + position) * LANES + (row & 1);
    return ((row >> 2) * 2 * pitch + position) * LANES + (row & 3);
  }

  function pointOf(j: number): number {
    if (paired) return j;
    if (boundary === 'dirichlet' && (j === 0 || 2 * j === period)) return -1;
    return Math.min(j, period - j);
  }

  return {
    plan: kernel.planSplit(Basis[boundary], height, width, pitch),
    elements: blocks * pitch,
    slack: 1,
    paired,
    strips: wholeStrips(columns) / 4,
    tileElements: height,
    points(strip, indices) {
      for (let lane = 0; lane < LANES; lane++) {
        const column = 4 * strip + lane;
        for (let row = 0; row < height; row++) {
          indices[LANES * row + lane] = column < columns ? pointOf(row * width + column) : -1;
        }
      }
    },
    listTerms(terms) {
      for (let mode = 0, count = modeCount(grid); mode < count; mode++) {
        const index = keep.index(mode);
        if (index < 0) continue;
        const k = harmonic(boundary, mode);
        const half = 0.5 * keep.sign(mode);
        const slot = slotOf(k);
        if (k === 0 || 2 * k === period) {
          terms.add(index, slot, 1, 1);
          continue;
        }
        const mirror = slotOf(period - k);
        const shares = slot >= 0 && mirror >= 0 ? 2 : 1;
        const imaginary = paired && isSine(index);
        const part = imaginary ? 2 : 0;
        if (slot >= 0) terms.add(index, slot + part, imaginary ? -half : half, shares);
        if (mirror >= 0) terms.add(index, mirror + part, boundary === 'dirichlet' ? -half : half, shares);
      }
    },
  };
}
