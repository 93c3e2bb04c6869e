import { AXIS_NAMES, type Grid } from '../../../src-solver/spectral/grid';
export const basisOf = (grid: Grid, axis: number): string =>
  Array.isArray(grid.boundary) ? grid.boundary[axis] : grid.boundary;
export const axisNames = (grid: Grid): string[] => AXIS_NAMES.slice(0, grid.n.length);
