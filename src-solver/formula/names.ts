import { FUNCTION_ARITY, type Operation } from './expression';

const table = <T>(entries: Record<string, T>): Map<string, T> => new Map(Object.entries(entries));

const CORE_FUNCTIONS = table<number>({ ...FUNCTION_ARITY, power: 2 });
const CORE_ALIASES = table({
  arcsin: 'asin',
  arccos: 'acos',
  arctan: 'atan',
  arctan2: 'atan2',
  ln: 'log',
  fabs: 'abs',
  minimum: 'min',
  maximum: 'max',
  pow: 'power',
  π: 'pi',
  PI: 'pi',
});
export const VARIABLES = ['u', 'v', 'x', 'y', 'z', 't'];

/** Whether a study may not use this name for its own. The list is closed: any other built-in name may be hidden. */
export const isReserved = (name: string): boolean =>
  name === 'pi' || CORE_FUNCTIONS.has(name) || CORE_ALIASES.has(name) || VARIABLES.includes(name);

export const CONSTANTS = table({ pi: Math.PI, e: Math.E });

/** The number of arguments of each function. */
export const FUNCTIONS = new Map([
  ...CORE_FUNCTIONS,
  ...table({ floor: 1, mod: 2, where: 3, re: 1, im: 1, conj: 1, arg: 1 }),
]) as Map<Operation, number>;

export const COMPLEX_NAMES = ['i', 're', 'im', 'conj', 'arg'];

const ALIASES = new Map([...CORE_ALIASES, ...table({ real: 're', imag: 'im', angle: 'arg', conjugate: 'conj' })]);

/** A built-in name in its plain spelling, without a library's prefix. */
export function plainName(typed: string): string {
  const bare = typed.replace(/^(\w+\.)+/, '');
  return ALIASES.get(bare) ?? bare;
}
