import type { AxisBasis, Boundary, Grid } from '../../../spectral/grid';
import type { Address } from '../kernel';
import type { Terms } from './terms';

/** A line with the same kind of wall at both ends, or none. */
export type Line = Omit<Grid, 'boundary'> & { boundary: Boundary };

/** A plan of the kernel for one grid, and where that plan keeps each mode and each grid point. */
export interface Layout {
  plan: Address;
  /** The length of a field. */
  elements: number;
  /** Elements past a field's end that a transform may write to. */
  slack: number;
  /** Whether an element is two complex modes, and not four real ones. */
  paired: boolean;
  strips: number;
  tileElements: number;
  /** For each double of a strip's tile, its index among the grid's values, or −1 if it is padding or a wall. */
  points(strip: number, indices: Int32Array): void;
  listTerms(terms: Terms): void;
}

/** Room for whole strips of four columns. */
export const wholeStrips = (columns: number): number => 4 * Math.ceil(columns / 4);

/** Lines that lie a power of two apart fight for the same places in the cache. Short ones are not worth padding. */
export const oddPitch = (elements: number): number => (elements > 16 ? elements | 1 : elements);

/** Blocks that hold the modes 0 … size/2 of a real line, two each. */
export const complexBlocks = (size: number): number => (size >> 2) + 1;

export const isSine = (periodicIndex: number): boolean => periodicIndex > 0 && periodicIndex % 2 === 0;

/** From the far end, cos((i+½)πξ) is (−1)ⁱ sin((i+½)πξ). */
export const mixedSign = (basis: AxisBasis, index: number): number =>
  basis === 'neumann-dirichlet' && index % 2 === 1 ? -1 : 1;
