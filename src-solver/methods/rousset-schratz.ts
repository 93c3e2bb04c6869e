import { drift, kick, linearFlow, type Method } from './method';

/** K(τ/2), E(τ), then v ← v + (τ/2) f(ũ), where ũ is the u that the linear flow alone would reach. */
export const roussetSchratz: Method = {
  id: 'rs21',
  label: 'Rousset–Schratz',
  order: 2,
  source: 'Rousset and Schratz 2021',
  tex: [
    String.raw`K(\tau/2),\ E(\tau),\quad v \gets v + \tfrac{\tau}{2} f(\tilde u)`,
    String.raw`(\tilde u, \tilde v) = E(\tau)\,U^n`,
  ],
  transforms: { start: 0, step: 4 },
  prepare(solution, tau) {
    const { space, u, v } = solution;
    const [p, free] = [space.field(), space.field()];
    const flow = linearFlow(tau);
    const open = space.modeUpdate(
      { from: [u, v], to: [[free, [flow.diagonal, flow.uv]]] },
      kick(solution, p, tau / 2),
      drift(solution, flow),
    );
    const close = space.modeUpdate(kick(solution, p, tau / 2));
    return {
      step(t, next) {
        space.force(u, t, p);
        open();
        space.force(free, next, p);
        close();
      },
    };
  },
};
