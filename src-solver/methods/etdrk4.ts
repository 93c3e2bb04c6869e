import type { Field, LinearMap, Weight } from '../backends/space';
import { drift, linearFlow, type Method } from './method';
import { stumpff } from './stumpff';

/** s·Σ factorsₖ φₖ(sL), from k = 1, applied to (0, p): what it adds to u, and to v. */
function phis(s: number, ...factors: number[]): Weight[] {
  const sum = (first: number, omega: number): number =>
    factors.reduce((total, factor, k) => total + factor * stumpff(first + k, s * omega), 0);
  return [(omega) => s * s * sum(2, omega), (omega) => s * sum(1, omega)];
}

/** to ← from + weights·force, for pairs (u, v). */
const forced = (from: Field[], force: Field, [toU, toV]: Weight[], to = from): LinearMap => ({
  from: [...from, force],
  to: [
    [to[0], [1, 0, toU]],
    [to[1], [0, 1, toV]],
  ],
});

export const etdrk4: Method = {
  id: 'etdrk4',
  label: 'Exponential Runge–Kutta',
  order: 4,
  source: 'Cox and Matthews 2002',
  tex: [
    String.raw`a = E U + \Phi F(U),\quad b = E U + \Phi F(a),\quad c = E a + \Phi\,(2F(b) - F(U)),\quad E = e^{\tau L/2},\ \Phi = \tfrac{\tau}{2}\varphi_1(\tau L/2)`,
    String.raw`U^+ = e^{\tau L} U + \tau\left[(\varphi_1 - 3\varphi_2 + 4\varphi_3) F(U) + (2\varphi_2 - 4\varphi_3)(F(a) + F(b)) + (4\varphi_3 - \varphi_2) F(c)\right]`,
  ],
  transforms: { start: 0, step: 8 },
  damping: { takes: 'any', transforms: { start: 0, step: 12 } },
  prepare(solution, tau) {
    const { space, u, v } = solution;
    const [first, middle, last, ...stages] = Array.from({ length: 7 }, () => space.field());
    const [U, a, b] = [[u, v], stages.slice(0, 2), stages.slice(2)];
    const [flow, half] = [linearFlow(tau / 2), phis(tau / 2, 1)];
    const toA = space.modeUpdate(drift(solution, flow), forced(U, first, half, a));
    const toB = space.modeUpdate(forced(U, middle, half, b));
    const sums: LinearMap = {
      from: [first, middle, last],
      to: [
        [middle, [0, 1, 1]],
        [last, [-1, 0, 2]],
      ],
    };
    const toC = space.modeUpdate(sums, drift({ u: a[0], v: a[1] }, flow), forced(a, last, half));
    const toEnd = space.modeUpdate(
      drift(solution, flow),
      forced(U, first, phis(tau, 1, -3, 4)),
      forced(U, middle, phis(tau, 0, 2, -4)),
      forced(U, last, phis(tau, 0, -1, 4)),
    );
    return {
      step(t, next) {
        space.force(u, t, first, v);
        toA();
        space.force(a[0], t + tau / 2, middle, a[1]);
        toB();
        space.force(b[0], t + tau / 2, last, b[1]);
        toC();
        space.force(a[0], next, last, a[1]);
        toEnd();
      },
    };
  },
};
