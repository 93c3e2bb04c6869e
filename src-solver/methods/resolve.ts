import { readFormula } from '../formula/algebra';
import { toFunction } from '../formula/evaluate';
import { InputError } from '../input-error';
import { didYouMean, quoted } from '../nearest';
import type { Damping, Posed } from '../problem/pose';
import type { MethodSpec } from '../run/input';
import type { Filter } from './kick-drift-kick';
import { METHODS } from './list';
import type { Description, Method, Transforms } from './method';
import { splitting } from './splitting';
import { trigonometric } from './trigonometric';

export function listedMethod(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id.trim().toLowerCase());
  if (method) return method;
  const ids = METHODS.map((candidate) => candidate.id);
  throw new InputError(`Unknown method ${quoted(id)}.${didYouMean(id, ids)}`);
}

/** A user's filter. At z = 0 one such as sin(z)/z takes its limit; the constant filter 1 needs no work. */
export function readFilter(text: string, parameters: Record<string, number>): Filter | undefined {
  const expression = readFormula(text, ['z'], parameters);
  if (expression.kind === 'number' && expression.value === 1) return undefined;
  const filter = toFunction(expression, ['z']);
  const atZero = Number.isNaN(filter(0)) ? filter(1e-4) : filter(0);
  if (!(Math.abs(atZero - 1) < 1e-3)) throw new InputError(`A filter must be 1 at z = 0, but this one is ${atZero}.`);
  return (z) => (z === 0 ? 1 : filter(z));
}

export function resolveMethod(spec: MethodSpec, parameters: Record<string, number>): Method {
  if ('id' in spec) return listedMethod(spec.id);
  const description: Description = { id: spec.name, label: spec.name, order: null, source: 'the study', tex: [] };
  if ('splitting' in spec) return splitting(description, spec.splitting);
  const { phi, psi1 } = spec.trigonometric;
  return trigonometric(description, { phi: readFilter(phi, parameters), psi1: readFilter(psi1, parameters) });
}

export const takes = ({ damping }: Method, needed: Damping): boolean =>
  needed === 'none' || damping?.takes === 'any' || damping?.takes === needed;

/** The transforms of a method on a problem, for all its fields. */
export function transformsOf(method: Method, { damping, plain }: Posed): Transforms {
  const { start, step } = (damping !== 'none' && method.damping?.transforms) || method.transforms;
  return { start: start * plain.length, step: step * plain.length };
}
