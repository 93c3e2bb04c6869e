import type { Equation, Forces, Modes, Space } from './space';

/** Adds the equation's forces to what a back end offers. */
export function withForces(modes: Modes, { fields }: Equation): Space {
  const [f, rate] = [fields.map((field) => field.f), fields.map((field) => field.rate)];
  const alone = modes.pointwise(['u'], [f]);
  const withRate = modes.pointwise(['u', 'v'], [f, rate]);
  return Object.assign<Modes, Forces>(modes, {
    force: (u, t, p) => alone([u], [p], t),
    forceAndRate: (u, v, t, p, q) => withRate([u, v], [p, q], t),
  });
}
