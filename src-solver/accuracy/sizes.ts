import { product } from '../spectral/grid';

/** The finest grid that is chosen unasked, which takes about a gigabyte per field. */
export const MOST_CELLS = 2 ** 22;

/** By dimension: how much finer the next grid is along each axis. */
const GROWTH = [1.5, 1.33, 1.25];

function isQuick(n: number): boolean {
  for (const factor of [2, 3, 5]) while (n % factor === 0) n /= factor;
  return n === 1;
}

/** The next multiple of 4 that is quick to transform. */
export function quickSize(least: number): number {
  let n = 4 * Math.max(1, Math.ceil(least / 4));
  while (!isQuick(n)) n += 4;
  return n;
}

export const scaled = (n: number[], factor: number): number[] => n.map((size) => quickSize(factor * size));

export const finer = (n: number[]): number[] => scaled(n, GROWTH[n.length - 1]);

/** The mean ratio of two grids along an axis. */
export const refinement = (coarse: number[], fine: number[]): number =>
  (product(fine) / product(coarse)) ** (1 / coarse.length);

/** The same shape with about so many cells at most. */
export function within(n: number[], cells: number): number[] {
  return product(n) <= cells ? n : scaled(n, 0.9 * (cells / product(n)) ** (1 / n.length));
}
