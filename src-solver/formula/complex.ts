import { InputError } from '../input-error';
import { apply, isNumber, minus, negative, ONE, over, plus, square, substitute, times, ZERO } from './algebra';
import { type Expression, memoised, number, type Operation } from './expression';
import { createFingerprints } from './fingerprint';

export type Parts = [re: Expression, im: Expression];

const LARGEST_MULTIPLIED_POWER = 64;
const [HALF, TWO] = [number(0.5), number(2)];
const UNIT: Parts = [ONE, ZERO];

const isReal = ([, im]: Parts): boolean => isNumber(im, 0);
const sum = ([a, b]: Parts, [c, d]: Parts): Parts => [plus(a, c), plus(b, d)];
const difference = ([a, b]: Parts, [c, d]: Parts): Parts => [minus(a, c), minus(b, d)];
const timesI = ([a, b]: Parts): Parts => [negative(b), a];
const overI = ([a, b]: Parts): Parts => [b, negative(a)];
const scaled = (factor: Expression, [a, b]: Parts): Parts => [times(factor, a), times(factor, b)];
const squaredModulus = ([a, b]: Parts): Expression => plus(square(a), square(b));
const modulus = (z: Parts): Expression => apply('sqrt', squaredModulus(z));
const phase = ([a, b]: Parts): Expression => apply('atan2', b, a);
const polar = (size: Expression, angle: Expression): Parts => scaled(size, [apply('cos', angle), apply('sin', angle)]);

const product = ([a, b]: Parts, [c, d]: Parts): Parts => [
  minus(times(a, c), times(b, d)),
  plus(times(a, d), times(b, c)),
];

function quotient(z: Parts, w: Parts): Parts {
  const [[a, b], divisor] = isReal(w) ? [z, w[0]] : [product(z, [w[0], negative(w[1])]), squaredModulus(w)];
  return [over(a, divisor), over(b, divisor)];
}

function wholePower(z: Parts, n: number): Parts {
  if (n < 0) return quotient(UNIT, wholePower(z, -n));
  if (n === 0) return UNIT;
  if (n % 2 === 1) return product(wholePower(z, n - 1), z);
  const [a, b] = wholePower(z, n / 2);
  return [minus(square(a), square(b)), times(TWO, times(a, b))];
}

const exp = ([a, b]: Parts): Parts => polar(apply('exp', a), b);
const log = (z: Parts): Parts => [times(HALF, apply('log', squaredModulus(z))), phase(z)];

function power(z: Parts, w: Parts): Parts {
  if (!isReal(w)) return exp(product(w, log(z)));
  const [p] = w;
  if (p.kind === 'number' && Number.isInteger(p.value) && Math.abs(p.value) <= LARGEST_MULTIPLIED_POWER) {
    return wholePower(z, p.value);
  }
  return polar(apply('power', squaredModulus(z), times(HALF, p)), times(p, phase(z)));
}

const sqrt = (z: Parts): Parts => power(z, [HALF, ZERO]);
const sinh = ([a, b]: Parts): Parts => [
  times(apply('sinh', a), apply('cos', b)),
  times(apply('cosh', a), apply('sin', b)),
];
const cosh = ([a, b]: Parts): Parts => [
  times(apply('cosh', a), apply('cos', b)),
  times(apply('sinh', a), apply('sin', b)),
];
const sin = (z: Parts): Parts => overI(sinh(timesI(z)));

/** (tanh a + i sin b cos b sech²a)/(tanh²a + cos²b sech²a), which neither overflows nor cancels. */
function tanh([a, b]: Parts): Parts {
  const [t, s, c] = [apply('tanh', a), square(apply('sech', a)), apply('cos', b)];
  return quotient([t, times(times(apply('sin', b), c), s)], [plus(square(t), times(square(c), s)), ZERO]);
}

const asinh = (z: Parts): Parts => log(sum(z, sqrt(sum(wholePower(z, 2), UNIT))));
const atanh = (z: Parts): Parts => scaled(HALF, difference(log(sum(UNIT, z)), log(difference(UNIT, z))));
const asin = (z: Parts): Parts => overI(asinh(timesI(z)));

/** These have a meaning of their own for real arguments too. */
const PARTS: Partial<Record<Operation, (z: Parts) => Parts>> = {
  timesI,
  re: ([a]) => [a, ZERO],
  im: ([, b]) => [b, ZERO],
  conj: ([a, b]) => [a, negative(b)],
  arg: (z) => [phase(z), ZERO],
};

/** Principal values. */
const RULES: Partial<Record<Operation, (z: Parts, w: Parts) => Parts>> = {
  add: sum,
  subtract: difference,
  multiply: product,
  divide: quotient,
  negate: ([a, b]) => [negative(a), negative(b)],
  abs: (z) => [modulus(z), ZERO],
  power,
  sqrt,
  exp,
  log,
  sin,
  cos: (z) => cosh(timesI(z)),
  tan: (z) => overI(tanh(timesI(z))),
  sinc: (z) => quotient(sin(z), z),
  sinh,
  cosh,
  tanh,
  sech: (z) => quotient(UNIT, cosh(z)),
  asinh,
  atanh,
  acosh: (z) => log(sum(z, product(sqrt(sum(z, UNIT)), sqrt(difference(z, UNIT))))),
  log2: (z) => scaled(number(Math.LOG2E), log(z)),
  log10: (z) => scaled(number(Math.LOG10E), log(z)),
  slope: ([a, b]) => [apply('slope', a), apply('slope', b)],
  asin,
  acos: (z) => difference([number(Math.PI / 2), ZERO], asin(z)),
  atan: (z) => overI(atanh(timesI(z))),
};

const COMPARISON = 'A comparison or condition';
const SPOKEN: Partial<Record<Operation, string>> = {
  less: COMPARISON,
  lessEqual: COMPARISON,
  equal: COMPARISON,
  floor: 'floor, ceil or mod',
  bessel: 'A Bessel function',
};

/** An operation on real arguments. Powers of a modulus lose its root: |z|ᵖ = (a² + b²)^(p/2). */
function realOperation(operation: Operation, args: Expression[], moduli: Set<Expression>): Expression {
  const [a, b] = args;
  if (operation === 'power' && b.kind === 'number' && a.kind === 'call') {
    if (moduli.has(a)) return apply('power', a.args[0], number(b.value / 2));
    if (a.operation === 'abs' && b.value % 2 === 0) return apply('power', a.args[0], b);
  }
  return apply(operation, ...args);
}

/** A formula of complex variables as two real ones. Variables that are not listed are real. */
export function splitComplex(expression: Expression, variables: Record<string, Parts>): Parts {
  const fingerprint = createFingerprints();
  const moduli = new Set<Expression>();
  const withoutZeros = (z: Parts): Parts => z.map((part) => (fingerprint(part) === 0n ? ZERO : part)) as Parts;

  function split(operation: Operation, args: Parts[]): Parts {
    const [z, w] = args;
    const part = PARTS[operation];
    if (part) return part(z);
    if (args.every(isReal)) {
      const reals = args.map(([re]) => re);
      const isSquare = operation === 'multiply' && moduli.has(z[0]) && fingerprint(z[0]) === fingerprint(w[0]);
      return [isSquare ? realOperation('power', [z[0], TWO], moduli) : realOperation(operation, reals, moduli), ZERO];
    }
    if (operation === 'gate') return [apply('gate', z[0], w[0]), apply('gate', z[0], w[1])];
    const rule = RULES[operation];
    if (!rule) {
      const name = SPOKEN[operation] ?? operation;
      throw new InputError(`${name} has no meaning for a complex argument. Apply it to re(…), im(…) or abs(…).`);
    }
    const result = rule(z, w);
    if (operation === 'abs') moduli.add(result[0]);
    return result;
  }

  return memoised<Parts>((node, recurse) => {
    if (node.kind === 'call') return withoutZeros(split(node.operation, node.args.map(recurse)));
    return node.kind === 'variable' && Object.hasOwn(variables, node.name) ? variables[node.name] : [node, ZERO];
  })(substitute(expression));
}
