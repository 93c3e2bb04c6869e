import { type Primitive, SCALAR } from '../expression';

/** m·2ᵉ: a double with an exponent that does not overflow. Numbers of ordinary size have e = 0. */
export interface Wide {
  m: number;
  e: number;
}

const [SMALL, LARGE] = [2 ** -500, 2 ** 500];
/** The first 32 bits of ln 2, and the rest. */
const [LN2_HIGH, LN2_LOW] = [0.6931471803691238, 1.9082149292705877e-10];

function shifted(m: number, e: number): number {
  const half = Math.trunc(Math.max(-1000, Math.min(1000, e / 2)));
  return m * 2 ** half * 2 ** Math.max(-1000, Math.min(1000, e - half));
}

export function wide(m: number, e = 0): Wide {
  const size = Math.abs(m);
  if (e === 0 && size > SMALL && size < LARGE) return { m, e };
  if (m === 0 || !Number.isFinite(m)) return { m, e: 0 };
  if (!Number.isFinite(e)) return { m: m * 2 ** e, e: 0 };
  const own = Math.round(Math.log2(size));
  return Math.abs(e + own) < 499 ? { m: shifted(m, e), e: 0 } : { m: shifted(m, -own), e: e + own };
}

export const narrow = ({ m, e }: Wide): number => (e === 0 ? m : shifted(m, e));

export const negate = ({ m, e }: Wide): Wide => ({ m: -m, e });
export const multiply = (a: Wide, b: Wide): Wide => wide(a.m * b.m, a.e + b.e);
export const divide = (a: Wide, b: Wide): Wide => wide(a.m / b.m, a.e - b.e);
const abs = ({ m, e }: Wide): Wide => ({ m: Math.abs(m), e });

export function add(a: Wide, b: Wide): Wide {
  if (a.m === 0 || b.m === 0) return a.m === 0 ? b : a;
  const e = Math.max(a.e, b.e);
  return wide(narrow({ m: a.m, e: a.e - e }) + narrow({ m: b.m, e: b.e - e }), e);
}

function exp(x: number): Wide {
  if (!(Math.abs(x) > 300) || !Number.isFinite(x)) return wide(Math.exp(x));
  const k = Math.round(x / Math.LN2);
  return wide(Math.abs(x) > 1e15 ? 1 : Math.exp(x - k * LN2_HIGH - k * LN2_LOW), k);
}

const log = ({ m, e }: Wide): number => Math.log(m) + e * Math.LN2;

function power(a: Wide, p: number): Wide {
  const plain = Math.pow(a.m, p);
  const isPlain = a.e === 0 && Math.abs(plain) > SMALL && Math.abs(plain) < LARGE;
  if (isPlain || a.m === 0 || !Number.isFinite(a.m) || Number.isNaN(plain)) return wide(plain);
  const size = exp(p * log(abs(a)));
  return a.m < 0 && Math.abs(p % 2) === 1 ? negate(size) : size;
}

/** A number with the sign of a − b. */
const order = (a: Wide, b: Wide): number => (a.m === b.m && a.e === b.e ? 0 : add(a, negate(b)).m);
const signed = (size: Wide, a: Wide): Wide => (a.m < 0 ? negate(size) : size);
const cosh = (x: number): Wide => (Math.abs(x) > 300 ? multiply(exp(Math.abs(x)), wide(0.5)) : wide(Math.cosh(x)));

/** The operations whose result or argument can be out of the range of doubles. */
const RULES: Partial<Record<Primitive, (a: Wide, b: Wide) => Wide>> = {
  add,
  subtract: (a, b) => add(a, negate(b)),
  multiply,
  divide,
  negate,
  abs,
  slope: (a) => a,
  chain: (a, b) => (a.m === 0 || b.m === 0 ? wide(0) : multiply(a, b)),
  gate: (a, b) => (a.m === 0 ? wide(0) : multiply(a, b)),
  power: (a, b) => power(a, narrow(b)),
  sqrt: (a) => wide(Math.sqrt(a.e % 2 === 0 ? a.m : 2 * a.m), Math.floor(a.e / 2)),
  cbrt: (a) => (a.e === 0 ? wide(Math.cbrt(a.m)) : signed(power(abs(a), 1 / 3), a)),
  exp: (a) => exp(narrow(a)),
  log: (a) => wide(log(a)),
  log2: (a) => wide(Math.log2(a.m) + a.e),
  log10: (a) => wide(Math.log10(a.m) + a.e * Math.log10(2)),
  cosh: (a) => cosh(narrow(a)),
  sinh: (a) => (Math.abs(narrow(a)) > 300 ? signed(cosh(narrow(a)), a) : wide(Math.sinh(narrow(a)))),
  sech: (a) => divide(wide(1), cosh(narrow(a))),
  asinh: (a) => (a.e > 0 ? signed(wide(log(abs(a)) + Math.LN2), a) : wide(Math.asinh(a.m))),
  acosh: (a) => wide(a.e > 0 ? log(a) + Math.LN2 : Math.acosh(narrow(a))),
  atan2: (a, b) => wide(Math.atan2(shifted(a.m, Math.min(0, a.e - b.e)), shifted(b.m, Math.min(0, b.e - a.e)))),
  sign: (a) => wide(Math.sign(a.m)),
  heaviside: (a) => wide(SCALAR.heaviside(a.m, 0)),
  floor: (a) => (a.e > 0 ? a : wide(Math.floor(a.e < 0 ? Math.sign(a.m) / 2 : a.m))),
  less: (a, b) => wide(SCALAR.less(order(a, b), 0)),
  lessEqual: (a, b) => wide(SCALAR.lessEqual(order(a, b), 0)),
  equal: (a, b) => wide(SCALAR.equal(order(a, b), 0)),
  min: (a, b) => (Number.isNaN(order(a, b)) ? wide(NaN) : order(a, b) < 0 ? a : b),
  max: (a, b) => (Number.isNaN(order(a, b)) ? wide(NaN) : order(a, b) > 0 ? a : b),
};

/** g(a) = a to every digit for a tiny a. */
const TANGENT_TO_IDENTITY = new Set<Primitive>(['sin', 'tan', 'asin', 'atan', 'sinh', 'tanh', 'asinh', 'atanh']);

export function applyWide(operation: Primitive, a: Wide, b: Wide = a): Wide {
  if (a.e < 0 && TANGENT_TO_IDENTITY.has(operation)) return a;
  if (a.e < 0 && operation === 'erf') return multiply(a, wide(2 / Math.sqrt(Math.PI)));
  return RULES[operation]?.(a, b) ?? wide(SCALAR[operation](narrow(a), narrow(b)));
}
