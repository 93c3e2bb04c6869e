import type { Evaluator } from '../formula/evaluate';
import type { Expression } from '../formula/expression';
import type { Grid } from '../spectral/grid';

export const BACKEND_IDS = ['simd', 'fftjs'] as const;
export type BackendId = (typeof BACKEND_IDS)[number];

/** In the formulas of an `Equation`, the first field is u with the rate v, the next u1 with v1, and so on. */
export const variableOf = (stem: string, field: number): string => (field === 0 ? stem : `${stem}${field}`);

/** u_tt = speed² Δu − mass² u + f, for one real field. */
export interface FieldEquation {
  mass: number;
  speed: number;
  /** In the fields, x, y, z and t; if the equation is damped, in their rates too. */
  f: Expression;
  /** df/dt, which uses the rates and, if the equation is damped, l = speed² Δu − mass² u. */
  rate: Expression;
  /** If f is linear in v, its mean over a time s in which v alone moves. */
  kick?: Expression;
}

/** A list of fields on one grid. */
export interface Equation {
  grid: Grid;
  fields: FieldEquation[];
  damped: boolean;
  /** If set, the transforms of f and of its rate keep only so many of the first coefficients on each axis. */
  kept: number[] | null;
}

/** One function for each field of the equation, held as modes in whatever order and scaling its back end likes. */
export interface Field {
  /** A view of the stored numbers, valid until the space next allocates. Copying it out and back restores every bit. */
  raw(): Float64Array;
}

/** A multiplier for each mode: a constant, or a function of its own field's ω = √(speed²|k|² + mass²), tabulated once. */
export type Weight = number | ((omega: number) => number);

/** Mode by mode and all at once, each `to` field becomes Σ weights[i]·from[i]. At most four fields give at most two. */
export interface LinearMap {
  from: Field[];
  to: [target: Field, weights: Weight[]][];
}

/**
 * Applies formulas at the grid points. Each of `from` is brought to the grid in the room of its partner in `to`, which
 * it may be; the first of `to` then receive the transforms of the results.
 */
export type Pointwise = (from: Field[], to: Field[], t: number, s?: number) => void;

/** What a back end implements. Only `field`, `modeUpdate`, `pointwise` and `evaluator` allocate. Several may be alive at once. */
export interface Modes {
  readonly grid: Grid;
  /** New zeros. */
  field(): Field;

  /**
   * These four take one array for all fields of the equation, one field after another. The first interpolates grid
   * values (see `Grid`), and ignores those on Dirichlet walls.
   */
  setValues(field: Field, values: Float64Array): void;
  getValues(field: Field, values: Float64Array): void;
  setCoefficients(field: Field, coefficients: Float64Array): void;
  getCoefficients(field: Field, coefficients: Float64Array): void;

  /** `stems` names the inputs (see `variableOf`), and each result has a formula for each field of the equation. */
  pointwise(stems: string[], results: Expression[][]): Pointwise;
  /** For formulas on plain arrays, as `createEvaluator`, but it need not find infinite slopes. */
  evaluator(expressions: Expression[], capacity: number): Evaluator;
  /** Prepares the maps, and returns the function that applies them in order. */
  modeUpdate(...maps: LinearMap[]): () => void;

  /** Gives the memory back. Nothing of it may be used afterwards. */
  dispose(): void;
}

export interface Forces {
  /** Whether f depends on v. Each of these then takes one transform more. */
  readonly damped: boolean;
  /** p ← the transform of f: two transforms. `p` may be `u`, and only a damped equation needs `v`. */
  force(u: Field, t: number, p: Field, v?: Field): void;
  /** The same, such that v + s·p is the exact solution of v′ = f after a time s, with u and t held. */
  kickForce(u: Field, v: Field, t: number, s: number, p: Field): void;
  /** p as in `force`, and q ← the transform of the rate: four transforms. The four fields are distinct. */
  forceAndRate(u: Field, v: Field, t: number, p: Field, q: Field): void;
}

/** Everything a method needs. */
export type Space = Modes &
  Forces & {
    /** The same fields on the finer grid where the force is evaluated, if there is one. */
    readonly padded?: Space;
  };

export type Backend = (equation: Equation) => Space;
