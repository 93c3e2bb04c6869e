import { apply, ONE, over } from '../formula/algebra';
import { type Expression, variable } from '../formula/expression';
import { atState, rateOf, type System, valueOf, withForces } from './system';

export const RADIUS = variable('x');

/** With radial symmetry in 3D, w = r·u solves the equation in 1D with the force r·f(w/r), and w(0) = 0. */
export function inSphere(system: System): System {
  const reciprocal = over(ONE, RADIUS);
  const [values, rates] = [valueOf, rateOf].map((of): Expression[] =>
    system.map((_, k) => apply('multiply', of(k), reciprocal)),
  );
  return withForces(system, ({ f }) => apply('multiply', RADIUS, atState(f, values, rates)));
}
