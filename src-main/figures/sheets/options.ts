import type { Norm } from '../../../src-solver/spectral/norms';

export const CHARTS = ['convergence', 'work', 'sweep', 'solution', 'space-time', 'energy', 'observables'] as const;
export type Chart = (typeof CHARTS)[number];

export const WORK_MEASURES = ['seconds', 'transforms'] as const;

export interface ChartOptions {
  chart?: Chart;
  norm?: Norm;
  work?: (typeof WORK_MEASURES)[number];
  /** Of a sweep, from 1. */
  combination?: number;
  /** Of the frame to show, which is by default the last. */
  time?: number;
  /** What a picture shows: a field, a rate, or a formula of them. */
  field?: string;
  /** Whether to add the paper's points. */
  published?: boolean;
}
