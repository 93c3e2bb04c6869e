import type { Expression } from '../formula/expression';
import type { Grid } from '../spectral/grid';

export const BACKEND_IDS = ['simd', 'fftjs'] as const;
export type BackendId = (typeof BACKEND_IDS)[number];

/** u_tt = speed² Δu − mass² u + f, discretised on a grid. */
export interface Equation {
  grid: Grid;
  mass: number;
  speed: number;
  /** Whether the transforms of f and of its rate keep only the modes within `dealiasedShape`. */
  dealias: boolean;
  /** In u, x, y, z and t. */
  f: Expression;
  /** df/dt = f_u·v + f_t, in u, v, x, y, z and t. */
  rate: Expression;
}

/** A function held as modes, in whatever order and scaling its back end likes. */
export interface Field {
  /** A view of the stored numbers, valid until the space next allocates. Copying it out and back restores every bit. */
  raw(): Float64Array;
}

/** A multiplier for each mode: a constant, or a function of ω = √(speed²|k|² + mass²), tabulated once a space. */
export type Weight = number | ((omega: number) => number);

/** Mode by mode and all at once, each `to` field becomes Σ weights[i]·from[i]. At most four fields give at most two. */
export interface LinearMap {
  from: Field[];
  to: [target: Field, weights: Weight[]][];
}

/** Everything a method needs of a back end. Only `field` and `modeUpdate` allocate. Several spaces may be alive at once. */
export interface Space {
  readonly grid: Grid;
  /** A new field of zeros. */
  field(): Field;

  /** Interpolates grid values (see `Grid`); those on Dirichlet walls are ignored. */
  setValues(field: Field, values: Float64Array): void;
  getValues(field: Field, values: Float64Array): void;
  setCoefficients(field: Field, coefficients: Float64Array): void;
  getCoefficients(field: Field, coefficients: Float64Array): void;

  /** p ← the transform of f(u, x, t): two transforms. `p` may be `u`. */
  force(u: Field, t: number, p: Field): void;
  /** The same, and q ← the transform of the rate: four transforms. The four fields are distinct. */
  forceAndRate(u: Field, v: Field, t: number, p: Field, q: Field): void;
  /** Prepares the maps, and returns the function that applies them in order. */
  modeUpdate(...maps: LinearMap[]): () => void;

  /** Gives the memory back. Neither the space nor its fields may be used afterwards. */
  dispose(): void;
}

export type Backend = (equation: Equation) => Space;
