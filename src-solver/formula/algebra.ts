import { applyWide, narrow, type Wide, wide } from './careful/wide';
import { composites } from './composite';
import {
  call,
  type Composite,
  type Expression,
  isPrimitive,
  memoised,
  number,
  type Operation,
  type Primitive,
  SCALAR,
} from './expression';
import { parseFormula } from './parse';

export const ZERO = number(0);
export const ONE = number(1);

export const isNumber = (node: Expression, value: number): boolean => node.kind === 'number' && node.value === value;

const COMPOSITES = composites(apply);

/** The values of constants that a double cannot hold. */
const outOfRange = new WeakMap<Expression, Wide>();

const constantIn = (node: Expression): Wide | undefined =>
  outOfRange.get(node) ?? (node.kind === 'number' ? wide(node.value) : undefined);

/** A constant that is not finite stays as it was written: log(cosh(1000)) may yet be, and an error can name the part. */
function folded(operation: Primitive, args: Expression[], a: Wide, b: Wide): Expression {
  const plain = args.some((arg) => outOfRange.has(arg)) ? NaN : SCALAR[operation](narrow(a), narrow(b));
  if (Number.isFinite(plain) && plain !== 0) return number(plain);
  const isCutOff = operation === 'multiply' && (Number.isNaN(a.m) || Number.isNaN(b.m));
  const value = applyWide(isCutOff ? 'chain' : operation, a, b);
  const near = plain === 0 ? plain : narrow(value);
  const node = Number.isFinite(near) ? number(near) : call(operation, ...args);
  if (!Number.isFinite(near) || (near === 0 && value.e < 0)) outOfRange.set(node, value);
  return node;
}

/** Applies an operation, working out constants and dropping zeros and ones. */
export function apply(operation: Operation, ...args: Expression[]): Expression {
  const [a, b = ZERO] = args;
  if (!isPrimitive(operation)) return COMPOSITES[operation as Composite]?.(...args) ?? call(operation, ...args);
  const [first, second] = [constantIn(a), constantIn(b)];
  if (first && second) return folded(operation, args, first, second);
  switch (operation) {
    case 'add':
    case 'subtract':
      if (isNumber(b, 0)) return a;
      if (isNumber(a, 0)) return operation === 'add' ? b : apply('negate', b);
      break;
    case 'chain':
    case 'multiply':
      if (isNumber(a, 0) || isNumber(b, 0)) return ZERO;
      if (isNumber(a, 1) || isNumber(b, 1)) return isNumber(a, 1) ? b : a;
      if (isNumber(a, -1) || isNumber(b, -1)) return apply('negate', isNumber(a, -1) ? b : a);
      if (operation === 'chain' && b.kind === 'number') return call('multiply', b, a);
      break;
    case 'gate':
      if (isNumber(a, 0) || isNumber(b, 0)) return ZERO;
      if (a.kind === 'number') return apply('multiply', a, b);
      break;
    case 'divide':
      if (isNumber(a, 0) || isNumber(b, 1)) return a;
      break;
    case 'power':
      if (isNumber(b, 0)) return ONE;
      if (isNumber(b, 1)) return a;
      if (isNumber(a, Math.E)) return call('exp', b);
      break;
    case 'negate':
      if (a.kind === 'call' && a.operation === 'negate') return a.args[0];
  }
  return call(operation, ...args);
}

export const plus = (a: Expression, b: Expression): Expression => apply('add', a, b);
export const minus = (a: Expression, b: Expression): Expression => apply('subtract', a, b);
export const over = (a: Expression, b: Expression): Expression => apply('divide', a, b);
export const negative = (a: Expression): Expression => apply('negate', a);
export const square = (a: Expression): Expression => apply('power', a, number(2));

/** An expression as a constant factor and the rest. */
function factored(node: Expression): [number, Expression] {
  if (node.kind === 'number') return [node.value, ONE];
  if (node.kind === 'call') {
    const [first, second] = node.args;
    if (node.operation === 'negate') return [-1, first];
    if (node.operation === 'multiply' && first.kind === 'number') return [first.value, second];
  }
  return [1, node];
}

/** A product with its constant factors gathered, so that (a·sin(u/a))′ is plain cos(u/a). */
export function times(a: Expression, b: Expression): Expression {
  const [[p, left], [q, right]] = [factored(a), factored(b)];
  return apply('multiply', number(p * q), apply('multiply', left, right));
}

/** Replaces variables, all at once, and simplifies. */
export function replaceVariables(expression: Expression, values: Record<string, Expression>): Expression {
  return memoised<Expression>((node, recurse) => {
    if (node.kind === 'call') return apply(node.operation, ...node.args.map(recurse));
    return node.kind === 'variable' && Object.hasOwn(values, node.name) ? values[node.name] : node;
  })(expression);
}

/** Gives variables values, and simplifies. */
export const substitute = (expression: Expression, values: Record<string, number> = {}): Expression =>
  replaceVariables(
    expression,
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, number(value)])),
  );

export function variablesIn(expression: Expression): Set<string> {
  const names = new Set<string>();
  memoised((node) => node.kind === 'variable' && names.add(node.name))(expression);
  return names;
}

/** A parsed and simplified formula. */
export const readFormula = (...args: Parameters<typeof parseFormula>): Expression => substitute(parseFormula(...args));
