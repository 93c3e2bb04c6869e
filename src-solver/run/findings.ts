import type { Errors } from '../spectral/norms';

export const DOUBT_KINDS = ['resolution', 'step', 'drift', 'residual', 'smoothness'] as const;
export type DoubtKind = (typeof DOUBT_KINDS)[number];

/** A reason not to trust a run: what happened, when, and what to change. */
export interface Doubt {
  kind: DoubtKind;
  message: string;
}

/** A run's error at its end, as finer runs show it. A number that cannot be estimated is null. */
export interface Estimate {
  time: Errors;
  space: Errors;
  observables: Record<string, number | null>;
}

/** Of one observable, over all its samples. */
export interface Statistics {
  min: number | null;
  max: number | null;
  mean: number | null;
  /** The strongest angular frequency. */
  frequency: number | null;
  /** Changes of sign. */
  crossings: number | null;
}
