import { FUNCTION_ARITY } from './expression';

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

const withArity = (arity: number, names: string): [string, number][] => names.split(' ').map((name) => [name, arity]);

/** The number of arguments of each function. */
export const FUNCTIONS = new Map([
  ...CORE_FUNCTIONS,
  ...withArity(
    1,
    'asinh acosh atanh cot sec csc coth csch log2 log10 cbrt erf floor ceil j0 j1 re im conj arg UnitStep Boole',
  ),
  ...withArity(2, 'mod hypot besselj sn cn dn'),
  ...withArity(3, 'where'),
]);

export const COMPLEX_NAMES = ['i', 're', 'im', 'conj', 'arg'];

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);
const INVERTIBLE = ['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'];
const MATHEMATICA = [
  ...INVERTIBLE,
  ...'cot sec csc coth sech csch sinc exp log log2 log10 sqrt power abs sign min max floor mod erf re im arg pi e i'.split(
    ' ',
  ),
];

const ALIASES = new Map([
  ...CORE_ALIASES,
  ...MATHEMATICA.map((name) => [capitalised(name), name] as const),
  ...INVERTIBLE.flatMap((name) =>
    [`Arc${capitalised(name)}`, `arc${name}`].map((alias) => [alias, `a${name}`] as const),
  ),
  ...table({ Ceiling: 'ceil', CubeRoot: 'cbrt', Conjugate: 'conj', HeavisideTheta: 'heaviside', If: 'where' }),
  ...table({ BesselJ: 'besselj', JacobiSN: 'sn', JacobiCN: 'cn', JacobiDN: 'dn' }),
  ...table({ arsinh: 'asinh', arcosh: 'acosh', artanh: 'atanh', sgn: 'sign', log_2: 'log2', log_10: 'log10' }),
  ...table({ J_0: 'j0', J_1: 'j1', besselj0: 'j0', besselj1: 'j1', jv: 'besselj', ifelse: 'where', ℯ: 'e' }),
  ...table({ absolute: 'abs', Heaviside: 'heaviside', real: 're', imag: 'im', angle: 'arg', conjugate: 'conj' }),
]);

/** The other spellings of the functions. */
export const SPELLINGS = [...ALIASES].flatMap(([alias, name]) => (FUNCTIONS.has(name) ? [alias] : []));

/** A built-in name in its plain spelling, without a library's prefix. */
export function plainName(typed: string): string {
  const bare = typed.replace(/^(\w+\.)+/, '');
  return ALIASES.get(bare) ?? bare;
}
