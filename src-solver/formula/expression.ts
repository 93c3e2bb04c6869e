import { besselJ, erf } from './special';

/** The functions whose names are reserved, with the number of arguments of each. */
export const FUNCTION_ARITY = {
  sin: 1,
  cos: 1,
  tan: 1,
  asin: 1,
  acos: 1,
  atan: 1,
  atan2: 2,
  sinh: 1,
  cosh: 1,
  tanh: 1,
  sech: 1,
  sinc: 1,
  exp: 1,
  log: 1,
  sqrt: 1,
  abs: 1,
  sign: 1,
  min: 2,
  max: 2,
  heaviside: 1,
} as const;

export type FunctionName = keyof typeof FUNCTION_ARITY;

type Arithmetic = 'add' | 'subtract' | 'multiply' | 'divide' | 'power' | 'negate';

type Further = 'asinh' | 'acosh' | 'atanh' | 'log2' | 'log10' | 'cbrt' | 'erf' | 'bessel' | 'floor';
type Comparison = 'less' | 'lessEqual' | 'equal';

/** What back ends compute. `dsinc` is sinc′, which cancels near 0 if spelt out. */
export type Primitive = FunctionName | Arithmetic | Further | Comparison | 'dsinc' | 'chain' | 'gate' | 'slope';

type Logic = 'greater' | 'greaterEqual' | 'unequal' | 'and' | 'or' | 'where';
type Reciprocal = 'cot' | 'sec' | 'csc' | 'coth' | 'csch';

/** `apply` writes these in terms of primitives. */
export type Composite = Logic | Reciprocal | 'mod' | 'ceil' | 'hypot' | 'j0' | 'j1' | 'besselj' | 'sn' | 'cn' | 'dn';

/** `splitComplex` removes these. */
export type ComplexOperation = 'timesI' | 're' | 'im' | 'conj' | 'arg';

/** `defined` is for typesetting alone: its first argument is the name of a definition that was not expanded. */
export type Operation = Primitive | Composite | ComplexOperation | 'defined';

/** Subexpressions may be shared, so walk large expressions with a memo or through `lower`. */
export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'variable'; name: string }
  | { kind: 'call'; operation: Operation; args: Expression[] };

export type Apply = (operation: Operation, ...args: Expression[]) => Expression;

export const sinc = (x: number): number => (x === 0 ? 1 : Math.abs(x) === Infinity ? 0 : Math.sin(x) / x);

/** (sinc z − cos z)/z², by its series Σ (−z²)ᵐ (2m+2)/(2m+3)! where the difference cancels. */
export function sincMinusCosOverSquare(z: number): number {
  const square = z * z;
  if (square > 2) return (sinc(z) - Math.cos(z)) / square;
  let sum = 1;
  for (let m = 11; m >= 1; m--) sum = 1 - (square * sum) / (2 * m * (2 * m + 3));
  return sum / 3;
}

const truth = (holds: boolean, a: number, b: number): number => (Number.isNaN(a) || Number.isNaN(b) ? NaN : +holds);

/** What each operation means. Back ends must agree with these, at infinities and NaN too. */
export const SCALAR: Record<Primitive, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: Math.pow,
  negate: (a) => -a,
  // A product that is 0 when either factor is, whatever the other.
  chain: (a, b) => (a === 0 || b === 0 ? 0 : a * b),
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sech: (a) => 1 / Math.cosh(a),
  sinc,
  dsinc: (a) => (Math.abs(a) === Infinity ? 0 : -a * sincMinusCosOverSquare(a)),
  exp: Math.exp,
  log: Math.log,
  sqrt: Math.sqrt,
  abs: Math.abs,
  sign: Math.sign,
  min: Math.min,
  max: Math.max,
  heaviside: (a) => (Math.sign(a) + 1) / 2,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  log2: Math.log2,
  log10: Math.log10,
  cbrt: Math.cbrt,
  erf,
  bessel: besselJ,
  floor: Math.floor,
  less: (a, b) => truth(a < b, a, b),
  lessEqual: (a, b) => truth(a <= b, a, b),
  equal: (a, b) => truth(a === b, a, b),
  // A product whose first factor, where it is 0, hides the second: a branch of `where`, for one.
  gate: (a, b) => (a === 0 ? 0 : a * b),
  // Marks a derivative, which counts as 0 at a point where it alone is infinite.
  slope: (a) => a,
};

export const isPrimitive = (operation: Operation): operation is Primitive => Object.hasOwn(SCALAR, operation);

export const number = (value: number): Expression => ({ kind: 'number', value });

export const variable = (name: string): Expression => ({ kind: 'variable', name });

export const call = (operation: Operation, ...args: Expression[]): Expression => ({ kind: 'call', operation, args });

/** A function of expressions that visits each shared subexpression once, arguments first. */
export function memoised<T>(
  compute: (node: Expression, recurse: (node: Expression) => T) => T,
): (node: Expression) => T {
  const known = new Map<Expression, T>();
  // An explicit stack: a long sum is a tree deeper than the call stack.
  return function recurse(root: Expression): T {
    const pending = [root];
    while (!known.has(root)) {
      const node = pending[pending.length - 1];
      const missing = node.kind === 'call' ? node.args.find((arg) => !known.has(arg)) : undefined;
      if (missing) pending.push(missing);
      else known.set(pending.pop() as Expression, compute(node, recurse));
    }
    return known.get(root) as T;
  };
}

export const dependsOn = (name: string): ((node: Expression) => boolean) =>
  memoised<boolean>((node, recurse) =>
    node.kind === 'call' ? node.args.some(recurse) : node.kind === 'variable' && node.name === name,
  );
