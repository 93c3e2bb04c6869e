import type { Weight } from '../backends/space';
import { sinc, sincMinusCosOverSquare as j } from '../formula/expression';
import { correctedLieStep } from './corrected-lie';
import { drift, linearFlow, type Method } from './method';
import { stumpff } from './stumpff';

/** Duhamel's integral over a step, for the force that matches p and q at both ends: see docs/methods.md. */
export function hermiteWeights(z: number): Record<'c1' | 'c2' | 's1' | 's2', number> {
  const theta = z / 2;
  const [c, s, a] = [Math.cos(theta), sinc(theta), 4 * stumpff(3, z)];
  const b = theta < 2 ? 8 * (stumpff(4, z) - 3 * stumpff(5, z)) : (a - 2 * j(z)) / theta ** 2;
  const [r, rho] = [(2 * j(z)) / (1 + sinc(z)), b / a];
  return { c1: s + c + theta ** 2 * s * r, c2: c * r - s, s1: s - c * rho, s2: s * rho - j(theta) };
}

/** What the force (p⁺, q⁺) at the end of a step adds to u and to v: E(τ/2) times its share of (δu, δv). */
function shareOfEnd(tau: number, omega: number): number[] {
  const [h, { c1, c2, s1, s2 }] = [tau / 2, hermiteWeights(tau * omega)];
  const [up, uq, vp, vq] = [(-(h ** 2) * s1) / 2, (-(h ** 3) * s2) / 2, (h * c1) / 2, (h ** 2 * c2) / 2];
  const [cos, uv, vu] = [Math.cos(h * omega), h * sinc(h * omega), -omega * Math.sin(h * omega)];
  return [cos * up + uv * vp, cos * uq + uv * vq, vu * up + cos * vp, vu * uq + cos * vq];
}

/** The prediction is exact if the force is a free wave, so only what (p⁺, q⁺) differs from that needs correcting. */
export const correctedLie4: Method = {
  id: 'c_lie4',
  label: 'Corrected Lie, order 4',
  order: 4,
  source: 'KG Lab’s own Hermite corrector for c_lie; it has no proof',
  tex: [
    String.raw`\tilde U = \text{a corrected Lie step with } (p, q),\quad (p^+, q^+) = \left(f,\ \tfrac{df}{dt}\right)(\tilde U)`,
    String.raw`U^+ = \tilde U + M(\tau\omega)\left[(p^+, q^+) - E(\tau)(p, q)\right]`,
  ],
  transforms: { start: 4, step: 4 },
  usesRate: true,
  damping: { takes: 'any', transforms: { start: 5, step: 10 } },
  prepare(solution, tau) {
    const { space, u, v } = solution;
    const [p, q, dp, dq] = [space.field(), space.field(), space.field(), space.field()];
    const flow = linearFlow(tau);
    const [up, uq, vp, vq] = [0, 1, 2, 3].map(
      (i): Weight =>
        (omega) =>
          shareOfEnd(tau, omega)[i],
    );
    const predict = space.modeUpdate(
      correctedLieStep(solution, p, q, tau, flow),
      drift({ u: p, v: q }, flow, [dp, dq]),
    );
    const correct = space.modeUpdate(
      { from: [p, dp], to: [[dp, [1, -1]]] },
      { from: [q, dq], to: [[dq, [1, -1]]] },
      {
        from: [u, v, dp, dq],
        to: [
          [u, [1, 0, up, uq]],
          [v, [0, 1, vp, vq]],
        ],
      },
    );
    const remember = space.modeUpdate(drift({ u: p, v: q }, { diagonal: 1, uv: 0, vu: 0 }, [dp, dq]));
    return {
      carried: [p, q],
      start: (t) => space.forceAndRate(u, v, t, p, q),
      step(_, next) {
        predict();
        space.forceAndRate(u, v, next, p, q);
        correct();
        if (!space.damped) return;
        // The predicted v is an order less accurate than u, so a force that uses it is corrected again.
        remember();
        space.forceAndRate(u, v, next, p, q);
        correct();
      },
    };
  },
};
