import type { InputError } from '../input-error';
import { call, type Expression, number, type Operation } from './expression';
import { FUNCTIONS } from './names';
import { formulaError, type Token } from './tokens';

/** Libraries whose sinc is sin(πx)/(πx), and prefixes that people use for either kind. */
const NORMALISED_SINC = /^(np|numpy|jnp|jax|torch|tf|cp|cupy|scipy|special|Base)\./;
const UNCLEAR_SINC = /^sp\./;

const TWO_ARGUMENTS: Record<string, string> = {
  log: ' For another base write log(x)/log(base).',
  atan: ' For the angle of a point write atan2(y, x).',
};

export function wrongCount({ position }: Token, name: string, wanted: number, given: number): InputError {
  const count = ['one argument', 'two arguments', 'three arguments'][wanted - 1] ?? `${wanted} arguments`;
  const advice = /^[scd]n$/.test(name) ? ` Write ${name}(x, m), where m = k².` : given === 2 ? TWO_ARGUMENTS[name] : '';
  return formulaError(position, `${name} takes ${count} but has ${given}`, typeof advice === 'string' ? advice : '');
}

/** A built-in function of its arguments, by the convention of the language that its spelling belongs to. */
export function applyFunction(token: Token, name: string, args: Expression[], opening: Token): Expression {
  const [a, b] = args;
  if ((name === 'min' || name === 'max') && args.length >= 2)
    return args.reduce((best, next) => call(name, best, next));
  if (args.length === 2) {
    if (token.text === 'ArcTan' && opening.text === '[') return call('atan2', b, a);
    if (token.text === 'Log' && opening.text === '[') return call('divide', call('log', b), call('log', a));
    // NumPy's second argument is the value at 0.
    if (name === 'heaviside' && token.text.endsWith(name)) {
      return call('where', call('equal', a, number(0)), b, call('heaviside', a));
    }
  }
  const wanted = FUNCTIONS.get(name) as number;
  if (args.length !== wanted) throw wrongCount(token, name, wanted, args.length);
  if (name === 'UnitStep') return call('greaterEqual', a, number(0));
  if (name === 'Boole') return call('where', a, number(1), number(0));
  if (name === 'sinc' && UNCLEAR_SINC.test(token.text)) {
    throw formulaError(
      token.position,
      `${token.text} is ambiguous`,
      ' Write sinc(z) for sin(z)/z, or np.sinc(z) for sin(πz)/(πz).',
    );
  }
  const isNormalised = name === 'sinc' && (NORMALISED_SINC.test(token.text) || opening.typed === '.(');
  return isNormalised ? call(name, call('multiply', number(Math.PI), a)) : call(name as Operation, ...args);
}
