import type { Field, LinearMap } from '../backends/space';
import { sinc, sincMinusCosOverSquare } from '../formula/expression';
import { linearFlow, type Method, type Solution } from './method';

/** U⁺ = e^{τL}(U + τF + τ²φ₂(−2τL)H) with H = (−f, f′v), written out for p = f and q = df/dt. */
export function correctedLieStep(
  { u, v }: Solution,
  p: Field,
  q: Field,
  tau: number,
  flow = linearFlow(tau),
): LinearMap {
  const A = (omega: number): number => (tau ** 2 / 2) * sinc(tau * omega);
  const B = (omega: number): number => (tau ** 3 / 2) * sincMinusCosOverSquare(tau * omega);
  const C = (omega: number): number => (tau / 2) * (sinc(tau * omega) + Math.cos(tau * omega));
  return {
    from: [u, v, p, q],
    to: [
      [u, [flow.diagonal, flow.uv, A, B]],
      [v, [flow.vu, flow.diagonal, C, A]],
    ],
  };
}

export const correctedLie: Method = {
  id: 'c_lie',
  label: 'Corrected Lie',
  order: 2,
  source: 'Li, Schratz and Zivcovich, arXiv:2203.15539',
  tex: [
    String.raw`U^+ = e^{\tau L}\left(U + \tau F(U) + \tau^2\varphi_2(-2\tau L)\,H(U)\right)`,
    String.raw`F = (0,\ f),\quad H = (-f,\ f_u v + f_t)`,
  ],
  transforms: { start: 0, step: 4 },
  usesRate: true,
  damping: { takes: 'any', transforms: { start: 0, step: 5 } },
  prepare(solution, tau) {
    const { space, u, v } = solution;
    const [p, q] = [space.field(), space.field()];
    const advance = space.modeUpdate(correctedLieStep(solution, p, q, tau));
    return {
      step(t) {
        space.forceAndRate(u, v, t, p, q);
        advance();
      },
    };
  },
};
