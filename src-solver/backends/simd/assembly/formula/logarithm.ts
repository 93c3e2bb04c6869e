// Logarithms and powers: x = 2ᵏ(1 + f) with √½ ≤ 1 + f < √2, and log(1 + f) = 2 atanh s for s = f/(2 + f).
// A vector with a zero, negative, subnormal or infinite lane takes the scalar function.
import { workspace } from '../arena';
import { add, ELEMENT, entry, FUSED, imaginary, madd, mul, nmadd, put, real, sub, VECTOR } from '../vector';
import { Opcode } from './opcode';
import { exponential, LN_2 } from './exponential';
import { longPolynomial } from './polynomial';
import { scalarPair } from './scalar';

/** (2 atanh s − 2s)/s³ in powers of s²: 2/3, then a Chebyshev fit. */
const ATANH = memory.data<f64>([
  0.6666666666666666, 0.4, 0.2857142857142937, 0.2222222222165554, 0.1818181833547124, 0.15384594954137945,
  0.13334805149611875, 0.11706224135460938, 0.11723306234080892,
]);
/** √½; 2⁵², whose last bits can hold k + 1023; the same plus 1023; and Veltkamp's 2²⁷ + 1. */
export const CONSTANTS = memory.data<f64>([0.7071067811865476, 4503599627370496, 4503599627371519, 134217729]);
/** 1/ln 2 and 1/ln 10, each as a double and the rest. */
const BASES = memory.data<f64>([1.4426950408889634, 2.0355273740931033e-17, 0.4342944819032518, 1.098319650216765e-17]);
const NUMBERS = memory.data<f64>([1, 2]);
/** The normal numbers; and the largest exponent that the logarithm here is accurate enough for. */
const LIMITS = memory.data<f64>([2.2250738585072014e-308, 1.7976931348623157e308, 32]);

// @inline
function isNormal(x: v128): v128 {
  return v128.and(f64x2.ge(x, entry(LIMITS, 0)), f64x2.le(x, entry(LIMITS, 1)));
}

// @inline
function upperHalf(a: v128): v128 {
  const scaled = mul(a, entry(CONSTANTS, 3));
  return sub(scaled, sub(scaled, a));
}

/** c − a·b with the product exact, where c is close to it. Without fusion that takes Dekker's splitting. */
// @inline
// prettier-ignore
export function residual(a: v128, b: v128, c: v128): v128 {
  if (FUSED) return nmadd(a, b, c);
  const aHigh = upperHalf(a), aLow = sub(a, aHigh), bHigh = upperHalf(b), bLow = sub(b, bHigh);
  return nmadd(aLow, bLow, nmadd(aLow, bHigh, nmadd(aHigh, bLow, nmadd(aHigh, bHigh, c))));
}

/** Stores log x, to some 60 bits, as the sum of an element's two halves. */
// @inline
// prettier-ignore
function putLogarithm(element: usize, x: v128): void {
  const one = entry(NUMBERS, 0), two = entry(NUMBERS, 1);
  const biased = i64x2.shr_u(i64x2.add(i64x2.sub(x, entry(CONSTANTS, 0)), one), 52);
  const k = sub(v128.or(biased, entry(CONSTANTS, 1)), entry(CONSTANTS, 2));
  const f = sub(i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), one), one);
  const reciprocal = f64x2.div(one, add(two, f)), s = mul(f, reciprocal), square = mul(s, s), twice = add(s, s);
  // What s lacks is (f − 2s − s·f)/(2 + f), and the slope of 2 atanh s is 2 + 2s² + ….
  const sLow = mul(residual(s, f, sub(f, twice)), reciprocal);
  const tail = madd(mul(s, square), longPolynomial(square, ATANH, 8), mul(sLow, madd(two, square, two)));
  const whole = mul(k, entry(LN_2, 0)), head = add(whole, twice);
  const rest = add(add(sub(whole, head), twice), madd(k, entry(LN_2, 1), tail));
  const high = add(head, rest);
  put(element, high, add(sub(head, high), rest));
}

/** Gives the workspace an element for each vector: its logarithm in two parts.
 * Two short loops overlap better than a long one. Those of lanes that are not normal numbers mean nothing. */
function takeLogarithms(from: usize, step: usize, bytes: usize): void {
  for (let at = workspace(); at < workspace() + bytes * 2; at += ELEMENT, from += step)
    putLogarithm(at, v128.load(from));
}

export function logarithms(from: usize, to: usize, bytes: usize): void {
  takeLogarithms(from, VECTOR, bytes);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at);
    v128.store(to + at, i64x2.all_true(isNormal(x)) ? real(workspace() + at * 2) : scalarPair(Opcode.log, x, x));
  }
}

/** log2 or log10. They round once, and so are exact at the powers of their base. */
export function logarithmsToBase(opcode: Opcode, from: usize, to: usize, bytes: usize): void {
  const base = opcode === Opcode.log2 ? BASES : BASES + 16;
  takeLogarithms(from, VECTOR, bytes);
  for (let at: usize = 0, log = workspace(); at < bytes; at += VECTOR, log += ELEMENT) {
    const x = v128.load(from + at);
    const head = mul(real(log), entry(base, 0));
    const tail = madd(real(log), entry(base, 1), mul(imaginary(log), entry(base, 0)));
    const value = add(head, sub(tail, residual(real(log), entry(base, 0), head)));
    v128.store(to + at, i64x2.all_true(isNormal(x)) ? value : scalarPair(opcode, x, x));
  }
}

/** exp(y·log x). The steps are those of an element, so 0 for a uniform argument. */
export function powers(to: usize, end: usize, a: usize, aStep: usize, b: usize, bStep: usize): void {
  takeLogarithms(a, aStep / 2, end - to);
  for (let log = workspace(); to < end; to += VECTOR, log += ELEMENT, a += aStep / 2, b += bStep / 2) {
    const x = v128.load(a);
    const y = v128.load(b);
    if (i64x2.all_true(v128.and(isNormal(x), f64x2.le(f64x2.abs(y), entry(LIMITS, 2))))) {
      const product = mul(y, real(log));
      v128.store(to, exponential(product, sub(mul(y, imaginary(log)), residual(y, real(log), product))));
    } else v128.store(to, scalarPair(Opcode.power, x, y));
  }
}
