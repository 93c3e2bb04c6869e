import type { Field, LinearMap, Space, Weight } from '../backends/space';
import { sinc } from '../formula/expression';

/** The solution that a method advances in place. */
export interface Solution {
  space: Space;
  u: Field;
  v: Field;
}

export interface Stepper {
  /** Computes from u and v what one step hands to the next. Called first and, unless that is `carried`, on going back. */
  start?(t: number): void;
  /** All that one step hands to the next, if `start` could not recompute it. It is saved and restored with u and v. */
  carried?: Field[];
  step(t: number, next: number): void;
}

export interface Description {
  id: string;
  label: string;
  /** On smooth data; null for a user's own method. */
  order: number | null;
  source: string;
  /** One step, as lines of LaTeX. */
  tex: string[];
}

/** Those done by `start` and by each step, for each field. */
export interface Transforms {
  start: number;
  step: number;
}

export interface Method extends Description {
  transforms: Transforms;
  /** Set if f may depend on v: in any way, or only linearly on its own field's. */
  damping?: { takes: 'linear' | 'any'; transforms: Transforms };
  /** Whether it uses df/dt, and so the derivatives of f. */
  usesRate?: true;
  /** The method is unstable from this τ·ω_max on. */
  stabilityLimit?: number;
  prepare(solution: Solution, tau: number): Stepper;
}

/** The linear part of a step, mode by mode: u ← diagonal·u + uv·v and v ← vu·u + diagonal·v. */
export interface Propagator {
  diagonal: Weight;
  uv: Weight;
  vu: Weight;
}

/** E(τ) = e^{τL}, the exact flow of u_tt = −ω²u. */
export const linearFlow = (tau: number): Propagator => ({
  diagonal: (omega) => Math.cos(tau * omega),
  uv: (omega) => tau * sinc(tau * omega),
  vu: (omega) => -omega * Math.sin(tau * omega),
});

export const drift = (
  { u, v }: Pick<Solution, 'u' | 'v'>,
  { diagonal, uv, vu }: Propagator,
  to = [u, v],
): LinearMap => ({
  from: [u, v],
  to: [
    [to[0], [diagonal, uv]],
    [to[1], [vu, diagonal]],
  ],
});

/** v ← v + weight·force. */
export const kick = ({ v }: Solution, force: Field, weight: Weight): LinearMap => ({
  from: [v, force],
  to: [[v, [1, weight]]],
});
