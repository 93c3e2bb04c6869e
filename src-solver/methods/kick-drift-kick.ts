import { type Description, drift, kick, type Method, type Propagator } from './method';

/** A function of z = τω. */
export type Filter = (z: number) => number;

export interface Scheme {
  propagator(tau: number): Propagator;
  phi?: Filter;
  psi1?: Filter;
}

/** v ← v + (τ/2) ψ₁ f(φu), a linear propagator, and the same half kick again, whose f the next step reuses. */
export const kickDriftKick = (description: Description, { propagator, phi, psi1 }: Scheme): Method => ({
  ...description,
  transforms: { start: 2, step: 2 },
  prepare(solution, tau) {
    const { space, u } = solution;
    const p = space.field();
    const halfKick = kick(solution, p, psi1 ? (omega) => (tau / 2) * psi1(tau * omega) : tau / 2);
    const open = space.modeUpdate(halfKick, drift(solution, propagator(tau)));
    const close = space.modeUpdate(halfKick);
    const filter = phi && space.modeUpdate({ from: [u], to: [[p, [(omega) => phi(tau * omega)]]] });

    function evaluate(t: number): void {
      filter?.();
      space.force(filter ? p : u, t, p);
    }
    return {
      start: evaluate,
      step(_, next) {
        open();
        evaluate(next);
        close();
      },
    };
  },
});
