// Logarithms and powers: x = 2ᵏ(1 + f) with √½ ≤ 1 + f < √2, and log(1 + f) = 2 atanh s for s = f/(2 + f).
// A vector with a zero, negative, subnormal or infinite lane takes the scalar function.
import { workspace } from '../arena';
import { add, ELEMENT, entry, FUSED, imaginary, madd, mul, nmadd, putAlike, real, sub, VECTOR } from '../vector';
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

/** k + 1023 */
// @inline
export function biasedExponent(x: v128): v128 {
  return i64x2.shr_u(i64x2.add(i64x2.sub(x, entry(CONSTANTS, 0)), entry(NUMBERS, 0)), 52);
}

// @inline
export function exponentOf(biased: v128): v128 {
  return sub(v128.or(biased, entry(CONSTANTS, 1)), entry(CONSTANTS, 2));
}

// @inline
function fractionOf(x: v128, biased: v128): v128 {
  const one = entry(NUMBERS, 0);
  return sub(i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), one), one);
}

/** What the sum k·ln 2 + 2s lacks of the logarithm. */
// @inline
// prettier-ignore
function restOf(k: v128, f: v128, reciprocal: v128, whole: v128, head: v128): v128 {
  const two = entry(NUMBERS, 1), s = mul(f, reciprocal), square = mul(s, s), twice = add(s, s);
  // What s lacks is (f − 2s − s·f)/(2 + f), and the slope of 2 atanh s is 2 + 2s² + ….
  const sLow = mul(residual(s, f, sub(f, twice)), reciprocal);
  const tail = madd(mul(s, square), longPolynomial(square, ATANH, 8), mul(sLow, madd(two, square, two)));
  return add(add(sub(whole, head), twice), madd(k, entry(LN_2, 1), tail));
}

/**
 * Gives the workspace the logarithms, to some 60 bits: `bytes` of high parts and then as many of low parts. Those of
 * lanes that are not normal numbers mean nothing. Short loops overlap better than a long one.
 */
// prettier-ignore
function takeLogarithms(from: usize, step: usize, bytes: usize): void {
  for (let at = workspace(), end = at + bytes; at < end; at += ELEMENT, from += step) {
    const x0 = real(from), x1 = imaginary(from), biased0 = biasedExponent(x0), biased1 = biasedExponent(x1);
    const k0 = exponentOf(biased0), k1 = exponentOf(biased1), f0 = fractionOf(x0, biased0), f1 = fractionOf(x1, biased1);
    const one = entry(NUMBERS, 0), two = entry(NUMBERS, 1);
    const reciprocal0 = f64x2.div(one, add(two, f0)), reciprocal1 = f64x2.div(one, add(two, f1));
    const s0 = mul(f0, reciprocal0), s1 = mul(f1, reciprocal1);
    const whole0 = mul(k0, entry(LN_2, 0)), whole1 = mul(k1, entry(LN_2, 0));
    const head0 = add(whole0, add(s0, s0)), head1 = add(whole1, add(s1, s1));
    const rest0 = restOf(k0, f0, reciprocal0, whole0, head0), rest1 = restOf(k1, f1, reciprocal1, whole1, head1);
    const high0 = add(head0, rest0), high1 = add(head1, rest1);
    putAlike(at, high0, high1);
    putAlike(at + bytes, add(sub(head0, high0), rest0), add(sub(head1, high1), rest1));
  }
}

/** Takes the workspace's results where x is a normal number, and the scalar function's elsewhere. */
// @inline
function deliver(opcode: Opcode, from: usize, to: usize, bytes: usize): void {
  for (let at: usize = 0, results = workspace(); at < bytes; at += VECTOR) {
    const x = v128.load(from + at);
    v128.store(to + at, i64x2.all_true(isNormal(x)) ? v128.load(results + at) : scalarPair(opcode, x, x));
  }
}

export function logarithms(from: usize, to: usize, bytes: usize): void {
  takeLogarithms(from, ELEMENT, bytes);
  deliver(Opcode.log, from, to, bytes);
}

// @inline
function scaled(high: v128, low: v128, factor: v128, factorLow: v128): v128 {
  const head = mul(high, factor);
  return add(head, sub(madd(high, factorLow, mul(low, factor)), residual(high, factor, head)));
}

/** log2 or log10. They round once, and so are exact at the powers of their base. */
// prettier-ignore
export function logarithmsToBase(opcode: Opcode, from: usize, to: usize, bytes: usize): void {
  const base = opcode === Opcode.log2 ? BASES : BASES + 16, factor = entry(base, 0), rest = entry(base, 1);
  takeLogarithms(from, ELEMENT, bytes);
  for (let high = workspace(), low = high + bytes, end = low; high < end; high += ELEMENT, low += ELEMENT) {
    const high0 = real(high), high1 = imaginary(high), low0 = real(low), low1 = imaginary(low);
    putAlike(high, scaled(high0, low0, factor, rest), scaled(high1, low1, factor, rest));
  }
  deliver(opcode, from, to, bytes);
}

// @inline
function power(y: v128, high: v128, low: v128): v128 {
  const product = mul(y, high);
  return exponential(product, sub(mul(y, low), residual(y, high, product)));
}

/** exp(y·log x). The steps are those of an element, so 0 for a uniform argument. */
// prettier-ignore
export function powers(to: usize, end: usize, a: usize, aStep: usize, b: usize, bStep: usize): void {
  const bytes = end - to;
  takeLogarithms(a, aStep, bytes);
  for (let high = workspace(), low = high + bytes, last = low, y = b; high < last; high += ELEMENT, low += ELEMENT, y += bStep) {
    const y0 = real(y), y1 = imaginary(y), high0 = real(high), high1 = imaginary(high), low0 = real(low), low1 = imaginary(low);
    putAlike(high, power(y0, high0, low0), power(y1, high1, low1));
  }
  for (let result = workspace(); to < end; to += VECTOR, result += VECTOR, a += aStep / 2, b += bStep / 2) {
    const x = v128.load(a), y = v128.load(b);
    const isOrdinary = i64x2.all_true(v128.and(isNormal(x), f64x2.le(f64x2.abs(y), entry(LIMITS, 2))));
    v128.store(to, isOrdinary ? v128.load(result) : scalarPair(Opcode.power, x, y));
  }
}
