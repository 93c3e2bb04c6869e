import type { Errors } from '../spectral/norms';

export const DOUBT_KINDS = ['resolution', 'step', 'drift', 'residual', 'smoothness'] as const;
export type DoubtKind = (typeof DOUBT_KINDS)[number];

/** A reason not to trust a run: what happened, when, and what to change. */
export interface Doubt {
  kind: DoubtKind;
  message: string;
}

/** The first version of the solver that checks its runs. */
const FIRST_TO_CHECK = 2;

export const UNCHECKED = 'This run was saved by a version that made no checks. Run it again to have it checked.';

export const isUnchecked = ({ provenance }: { provenance: { solver: number } | null }): boolean =>
  provenance !== null && provenance.solver < FIRST_TO_CHECK;

/** A run's error at its end, as finer runs show it. A number that cannot be estimated is null. */
export interface Estimate {
  time: Errors;
  space: Errors;
  observables: Record<string, number | null>;
  energy?: number | null;
  /** Of the time at which `time.stop` ended the run. */
  stop?: number;
  /** What the numbers leave out. */
  notes?: string[];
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

/** Part of a run's warning, by which its figures know it. */
export const SAMPLES_SKIP = 'skip oscillations, so a chart of them misleads';
