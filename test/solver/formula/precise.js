// A formula and its slope by decimal.js, whose exponents do not overflow.
import DecimalWithDefaults from 'decimal.js';

/** Beyond this an angle has no digits left, and an exponential takes too long. */
const LARGEST_ARGUMENT = 1e6;

const cosh = (a) => a.exp().plus(a.neg().exp()).div(2);
const sinh = (a) => (a.abs().lt(1) ? a.sinh() : a.exp().minus(a.neg().exp()).div(2));
const asinh = (a) => (a.abs().lt(1e9) ? (a.abs().lt(1e-30) ? a : a.asinh()) : a.abs().times(2).ln().times(a.s));
const atan = (a) => (a.abs().lt(1e-30) ? a : a.abs().gt(1e30) ? a.constructor.acos(0).times(a.s) : a.atan());

/** Each function's value and slope. */
export const PRECISE = {
  exp: (a) => [a.exp(), a.exp()],
  sinh: (a) => [sinh(a), cosh(a)],
  cosh: (a) => [cosh(a), sinh(a)],
  tanh: (a) => [sinh(a).div(cosh(a)), cosh(a).pow(-2)],
  sech: (a) => [cosh(a).pow(-1), sinh(a).neg().div(cosh(a).pow(2))],
  sin: (a) => [a.sin(), a.cos()],
  cos: (a) => [a.cos(), a.sin().neg()],
  log: (a) => [a.ln(), a.pow(-1)],
  sqrt: (a) => [a.sqrt(), a.sqrt().times(2).pow(-1)],
  atan: (a) => [atan(a), a.pow(2).plus(1).pow(-1)],
  asinh: (a) => [asinh(a), a.pow(2).plus(1).sqrt().pow(-1)],
  abs: (a) => [a.abs(), a.div(a.abs())],
};
const TAKE_ANY_SIZE = ['log', 'sqrt', 'atan', 'asinh', 'abs'];

const ARITHMETIC = {
  negate: ([a, da]) => [a.neg(), da.neg()],
  add: ([a, da], [b, db]) => [a.plus(b), da.plus(db)],
  subtract: ([a, da], [b, db]) => [a.minus(b), da.minus(db)],
  multiply: ([a, da], [b, db]) => [a.times(b), da.times(b).plus(a.times(db))],
  divide: ([a, da], [b, db]) => [a.div(b), da.minus(a.div(b).times(db)).div(b)],
  power: ([a, da], [p]) => [a.pow(p), a.pow(p.minus(1)).times(p).times(da)],
};

/** The value and slope at u of a parsed formula with constant exponents; null if any part has none. */
export function precisely(expression, u, precision) {
  const Decimal = DecimalWithDefaults.clone({ precision });
  function walk({ kind, value, operation, args }) {
    if (kind !== 'call')
      return kind === 'number' ? [new Decimal(value), new Decimal(0)] : [new Decimal(u), new Decimal(1)];
    const inner = args.map(walk);
    if (inner.includes(null)) return null;
    let result = ARITHMETIC[operation]?.(...inner);
    if (!result) {
      const [[a, da]] = inner;
      const isTiny = a.abs().lt(1e-30) && ['sin', 'cos', 'sinh', 'tanh', 'sech'].includes(operation) && !a.isZero();
      if (isTiny || (a.abs().gt(LARGEST_ARGUMENT) && !TAKE_ANY_SIZE.includes(operation))) return null;
      const [g, slope] = PRECISE[operation](a);
      result = [g, slope.times(da)];
    }
    return result.every((part) => part.isFinite()) ? result : null;
  }
  return walk(expression)?.map((part) => part.toNumber()) ?? null;
}
