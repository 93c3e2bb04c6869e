import type { Grid } from '../spectral/grid';

/** u and v as grid values (see `Grid`). */
export interface State {
  grid: Grid;
  time: number;
  u: Float64Array;
  v: Float64Array;
}

/** A state for drawing: row-major values at the positions in `axes`, thinned if the grid is very large. */
export interface Picture {
  time: number;
  axes: Float64Array[];
  u: Float64Array;
  v: Float64Array;
}

/** The root mean square of the coefficients in shells of |k|. */
export interface Spectrum {
  k: number[];
  u: number[];
  v: number[];
}

/** Energy and observables at the recorded times. */
export interface Series {
  times: number[];
  energy: (number | null)[];
  observables: Record<string, (number | null)[]>;
}

export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);
