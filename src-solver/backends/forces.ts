import type { Expression } from '../formula/expression';
import type { Equation, Field, Forces, Modes, Space } from './space';

type Formulas = Record<'f' | 'rate', Expression[]> & { kick: (Expression | undefined)[] };

function undamped(modes: Modes, { f, rate }: Formulas): Forces {
  const alone = modes.pointwise(['u'], [f]);
  const withRate = modes.pointwise(['u', 'v'], [f, rate]);
  return {
    damped: false,
    force: (u, t, p) => alone([u], [p], t),
    forceAndRate: (u, v, t, p, q) => withRate([u, v], [p, q], t),
    kickForce: (u, _, t, __, p) => alone([u], [p], t),
  };
}

/** Each of these takes one inverse transform more: of v, or of l = −ω²u. */
function damped(modes: Modes, { f, rate, kick }: Formulas): Forces {
  const room = modes.field();
  const alone = modes.pointwise(['u', 'v'], [f]);
  const withRate = modes.pointwise(['u', 'v', 'l'], [f, rate]);
  const overKick = kick.every((formula) => formula !== undefined) && modes.pointwise(['u', 'v'], [kick]);
  const linearPart = (omega: number): number => -(omega ** 2);
  const linearParts = new Map<Field, () => void>();
  return {
    damped: true,
    force(u, t, p, v) {
      if (!v) throw new Error('This method cannot take a force that depends on v.');
      alone([u, v], [p, room], t);
    },
    forceAndRate(u, v, t, p, q) {
      if (!linearParts.has(u)) linearParts.set(u, modes.modeUpdate({ from: [u], to: [[room, [linearPart]]] }));
      linearParts.get(u)?.();
      withRate([u, v, room], [p, q, room], t);
    },
    kickForce(u, v, t, s, p) {
      if (!overKick) throw new Error('A splitting cannot take a force that is not linear in v.');
      overKick([u, v], [p, room], t, s);
    },
  };
}

/** Adds the equation's forces to what a back end offers. */
export function withForces(modes: Modes, equation: Equation): Space {
  const { fields } = equation;
  const formulas = {
    f: fields.map(({ f }) => f),
    rate: fields.map(({ rate }) => rate),
    kick: fields.map(({ kick }) => kick),
  };
  return Object.assign(modes, (equation.damped ? damped : undamped)(modes, formulas));
}
