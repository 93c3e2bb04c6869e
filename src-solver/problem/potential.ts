import { minus } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import type { Expression } from '../formula/expression';
import { namesFor, type System, withForces } from './system';

/** Each force gains −∂V/∂u. For a complex field a + ib that is −(∂V/∂a + i ∂V/∂b). */
export const withPotential = (system: System, potential: Expression): System =>
  withForces(system, ({ f }, k) => minus(f, derivative(potential, namesFor('u', system.length)[k])));
