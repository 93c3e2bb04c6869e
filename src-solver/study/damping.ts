import { METHODS } from '../methods/list';
import { resolveMethod, takes } from '../methods/resolve';
import { pose } from '../problem/pose';
import { type MethodSpec, methodName, type Model } from '../run/input';
import { fault } from './values';

/** Refuses a method that cannot take the way in which the force depends on v. */
export function checkDamping(path: string, spec: MethodSpec, model: Model): void {
  const { damping, typed } = pose(model);
  const method = resolveMethod(spec, model.parameters);
  if (takes(method, damping)) return;
  const own = typed.length > 1 ? ', or that uses the rate of another field or part' : '';
  const cause = method.damping
    ? `a force that is not linear in v${own}`
    : `a force that depends on v${model.domain.absorb ? ', as that of an absorbing layer does' : ''}`;
  const others = METHODS.filter((other) => takes(other, damping)).map(({ id }) => id);
  throw fault(path, `${methodName(spec)} cannot take ${cause}. These can: ${others.join(', ')}.`);
}

/** The fourth-order method for smooth data that can take the force. */
export const smoothMethod = (model: Model): string => (pose(model).damping === 'any' ? 'c_lie4' : 'bm02');
