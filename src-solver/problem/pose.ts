import { isNumber, ZERO } from '../formula/algebra';
import type { Expression } from '../formula/expression';
import { fieldsOfEquation, type Model } from '../run/input';
import { degreeIn } from './degree';
import { readParts, readReal } from './formulas';
import { withLayer } from './layer';
import { liftOf, withLift } from './lift';
import { withPotential } from './potential';
import { rangesOf } from './probe';
import { inSphere } from './sphere';
import { namesFor, type System } from './system';
import { conditionsOf } from './walls';

/** `linear`: each force is linear in its own field's rate, and uses no other. */
export type Damping = 'none' | 'linear' | 'any';

/** A study's equation, rewritten step by step into real fields with plain walls. */
export interface Posed {
  /** The forces as typed. */
  typed: System;
  potential: Expression | null;
  /** The whole equation of the user's own fields. */
  physical: System;
  /** The one that is solved, for w = u − Λ, or in a sphere w = r·u − Λ. */
  plain: System;
  /** Λ, unless it is 0. */
  lift: Expression[] | null;
  damping: Damping;
}

function dampingOf(system: System): Damping {
  const rates = namesFor('v', system.length);
  if (system.every(({ f }) => degreeIn(f, rates) === 0)) return 'none';
  const isLinear = system.every(({ f }, k) => rates.every((rate, j) => degreeIn(f, [rate]) <= Number(j === k)));
  return isLinear ? 'linear' : 'any';
}

function rewrite(model: Model): Posed {
  const { equation, domain } = model;
  const typed = fieldsOfEquation(equation).flatMap(({ f, mass, speed }) =>
    readParts(model, f, 'force').map((part) => ({ mass, speed, f: part })),
  );
  const potential = equation.potential === undefined ? null : readReal(model, equation.potential, 'potential');
  const undamped = withPotential(typed, potential ?? ZERO);
  const physical = domain.absorb ? withLayer(undamped, domain, domain.absorb) : undamped;
  const flat = domain.geometry ? inSphere(physical) : physical;
  const shifts = domain.walls ? liftOf(flat, domain, conditionsOf(model), rangesOf(domain, model.time)) : [];
  const lift = shifts.every((shift) => isNumber(shift, 0)) ? null : shifts;
  const plain = lift ? withLift(flat, lift, domain.n.length) : flat;
  return { typed, potential, physical, plain, lift, damping: dampingOf(physical) };
}

const REMEMBERED = 8;
const recent = new Map<string, Posed>();

/** It does not depend on the grid, so the runs of a study mostly share it. */
export function pose(model: Model): Posed {
  const { parameters, definitions, equation, domain, time } = model;
  const span = domain.walls && [time?.start, time?.end];
  const key = JSON.stringify([parameters, definitions, equation, { ...domain, n: 0, dealias: 0 }, span]);
  const posed = recent.get(key) ?? rewrite(model);
  recent.delete(key);
  recent.set(key, posed);
  if (recent.size > REMEMBERED) recent.delete(recent.keys().next().value as string);
  return posed;
}
