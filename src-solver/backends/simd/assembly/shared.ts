// Numbers that the kernel and its driver agree on. Both compile this file.

export enum Basis {
  dirichlet,
  periodic,
  neumann,
  /** A Dirichlet wall and then a Neumann one. */
  mixed,
}

export enum Scheme {
  box,
  split,
  prime,
}

/** How an operand's address moves as a program runs. */
export enum Motion {
  /** One element that holds for all points. */
  uniform,
  /** Room for two chunks. */
  temporary,
  /** One tile. */
  tile,
  /** One tile for each strip. */
  grid,
}

/** Elements that a chain of mode updates, and a formula, work on at a time. */
export const UPDATE_CHUNK = 128;
export const FORMULA_CHUNK = 64;

/** The work of a step. Each task is a run of items that can be done in any order, by any thread. */
export enum Task {
  toSheet,
  /** In three dimensions, these two do the same in smaller items. */
  rowsToSheet,
  layersToSheet,
  tiles,
  toModes,
  /** And so do these two. */
  layersToModes,
  rowsToModes,
  maps,
}

export const MOST_THREADS = 128;
