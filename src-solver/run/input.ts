import type { Grid } from '../spectral/grid';

export type MethodSpec =
  | { id: string }
  | { name: string; trigonometric: { phi: string; psi1: string } }
  | { name: string; splitting: { kicks: number[]; drifts: number[] } };

export type InitialData =
  | { formula: string }
  | { random: { decay: number; l2: number; seed: number } }
  /** The time derivative of the exact solution. */
  | { rateOf: string }
  /** The SHA-256 of grid values that were read from a file or a saved run. */
  | { data: string };

export type Observable = { at: number[]; value: string } | { integral: string } | { max: string };

/** Everything that decides a run's numbers, as plain JSON with no default left open. */
export interface RunInput {
  parameters: Record<string, number>;
  equation: { f: string; mass: number; speed: number };
  domain: Grid & { dealias: boolean };
  /** `n` is the grid that the data are defined on, before they are projected to the domain's. */
  initial: { u: InitialData; v: InitialData; n: number[] };
  time: { start: number; end: number; steps: number };
  method: MethodSpec;
  observe: Record<string, Observable>;
  /** The exact u, which the run measures itself against. */
  exact: string | null;
  /** If set, the error is the largest over all steps: against `exact`, or a reference stepped beside the run. */
  overTime: 'exact' | { method: MethodSpec; steps: number; n: number[] } | null;
  frames: number;
}

export const methodName = (method: MethodSpec): string => ('id' in method ? method.id : method.name);
