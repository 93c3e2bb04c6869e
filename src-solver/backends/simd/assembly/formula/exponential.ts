// Exponential and hyperbolic functions: x = k·ln 2 + r with |r| ≤ ½ ln 2, then Chebyshev fits in r.
import { add, choose, ELEMENT, entry, imaginary, madd, mul, nmadd, putAlike, real, sub } from '../vector';
import { Opcode } from './opcode';
import { longPolynomial, polynomial } from './polynomial';

/** (eʳ − 1 − r)/r² in powers of r. */
const EXPONENTIAL = memory.data<f64>([
  0.5, 0.1666666666666667, 0.04166666666666667, 0.00833333333332612, 0.0013888888888883737, 0.00019841269874873975,
  2.480158732558584e-5, 2.755725533255441e-6, 2.7557273594799413e-7, 2.510524515390137e-8, 2.0914707069612355e-9,
]);
/** (sinh r − r)/r³ and (cosh r − 1)/r², in powers of r². */
const SINH = memory.data<f64>([
  0.16666666666666669, 0.008333333333330055, 0.00019841269863088255, 2.7557268406190795e-6, 2.51004110820149e-8,
]);
const COSH = memory.data<f64>([
  0.5, 0.04166666666666668, 0.0013888888888879054, 2.480158733649766e-5, 2.7557263219790347e-7, 2.09181596693241e-9,
]);
/** (x − tanh x)/x³ as a quotient in x², from nine terms of Lambert's continued fraction. */
const TANH_NUMERATOR = memory.data<f64>([11486475, 810810, 12870, 44]);
const TANH_DENOMINATOR = memory.data<f64>([34459425, 16216200, 945945, 13860, 45]);

/** Its first 32 bits, and the rest. */
export const LN_2 = memory.data<f64>([0.6931471803691238, 1.9082149292705877e-10]);
/** 1/ln 2; 1.5·2⁵², adding which leaves the nearest whole number in the last bits; and the same plus 40. */
const ROUNDING = memory.data<f64>([1.4426950408889634, 6755399441055744, 6755399441055784]);
const NUMBERS = memory.data<f64>([0.5, 1, 2, -0.0, 0]);
/** Past these, exp is 0 or ∞; tanh is 1; and its continued fraction is too short. */
const LIMITS = memory.data<f64>([-746, 711, 20, 0.7]);

/** k, in the last bits. */
// @inline
function octaves(x: v128): v128 {
  return madd(x, entry(ROUNDING, 0), entry(ROUNDING, 1));
}

/** a·2ᵏ, for k in the last bits and a result that is a normal number. */
// @inline
function shifted(a: v128, k: v128): v128 {
  return i64x2.add(a, i64x2.shl(k, 52));
}

/** exp(x + extra − k·ln 2) */
// @inline
function reducedExponential(x: v128, extra: v128, rounded: v128): v128 {
  const k = sub(rounded, entry(ROUNDING, 1));
  const r = add(nmadd(k, entry(LN_2, 0), x), nmadd(k, entry(LN_2, 1), extra));
  return add(entry(NUMBERS, 1), madd(mul(r, r), longPolynomial(r, EXPONENTIAL, 10), r));
}

/** exp(x + extra), for a small `extra`. 2ᵏ comes in two halves, so that the result can overflow and underflow. */
// @inline
export function exponential(x: v128, extra: v128): v128 {
  const clamped = f64x2.pmin(f64x2.pmax(x, entry(LIMITS, 0)), entry(LIMITS, 1));
  const k = octaves(clamped);
  const half = i64x2.shr_u(k, 1);
  const one = entry(NUMBERS, 1);
  return mul(mul(reducedExponential(clamped, extra, k), shifted(one, half)), shifted(one, i64x2.sub(k, half)));
}

// prettier-ignore
export function exponentials(from: usize, to: usize, bytes: usize): void {
  const zero = entry(NUMBERS, 4);
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const x0 = real(from + at), x1 = imaginary(from + at);
    putAlike(to + at, exponential(x0, zero), exponential(x1, zero));
  }
}

/** |x|, up to where its exponential overflows. */
// @inline
function sizeOf(x: v128): v128 {
  return f64x2.pmin(v128.xor(x, v128.and(x, entry(NUMBERS, 3))), entry(LIMITS, 1));
}

/** sinh r − r, and the part of r that `exact` lacks. */
// @inline
function sinhTailOf(r: v128, square: v128, k: v128): v128 {
  return nmadd(k, entry(LN_2, 1), mul(mul(r, square), polynomial(square, SINH, 4)));
}

/**
 * sinh, cosh or sech of |x| = k·ln 2 + r, by the addition theorems, from sinh and cosh of k·ln 2, which are exact up to
 * k = 26. Past k = 40 the falling exponential is lost anyway. The rest of 2ᵏ comes last, where it may overflow.
 */
// @inline
// prettier-ignore
function combined(opcode: Opcode, x: v128, rounded: v128, exact: v128, sinhTail: v128, coshTail: v128): v128 {
  const near = f64x2.pmin(rounded, entry(ROUNDING, 2)), half = entry(NUMBERS, 0), one = entry(NUMBERS, 1);
  const rising = shifted(half, near), falling = i64x2.sub(half, i64x2.shl(near, 52));
  const sinhK = sub(rising, falling), coshK = add(rising, falling), rest = shifted(one, i64x2.sub(rounded, near));
  if (opcode === Opcode.sinh) {
    const value = add(madd(coshK, exact, sinhK), madd(coshK, sinhTail, mul(sinhK, coshTail)));
    return mul(value, v128.xor(rest, v128.and(x, entry(NUMBERS, 3))));
  }
  const tail = opcode === Opcode.sech ? madd(coshK, coshTail, sub(falling, sub(coshK, rising))) : mul(coshK, coshTail);
  const value = mul(add(coshK, madd(sinhK, exact, madd(sinhK, sinhTail, tail))), rest);
  return opcode === Opcode.sech ? f64x2.div(one, value) : value;
}

/** One of the three functions; `sinh` may bring cosh with it. */
// @inline
// prettier-ignore
function hyperbolic(opcode: Opcode, withCosh: bool, from: usize, to: usize, coshTo: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const x0 = real(from + at), x1 = imaginary(from + at), size0 = sizeOf(x0), size1 = sizeOf(x1);
    const rounded0 = octaves(size0), rounded1 = octaves(size1);
    const k0 = sub(rounded0, entry(ROUNDING, 1)), k1 = sub(rounded1, entry(ROUNDING, 1));
    const exact0 = nmadd(k0, entry(LN_2, 0), size0), exact1 = nmadd(k1, entry(LN_2, 0), size1);
    const r0 = nmadd(k0, entry(LN_2, 1), exact0), r1 = nmadd(k1, entry(LN_2, 1), exact1);
    const square0 = mul(r0, r0), square1 = mul(r1, r1);
    const c0 = mul(square0, polynomial(square0, COSH, 5)), c1 = mul(square1, polynomial(square1, COSH, 5));
    const s0 = sinhTailOf(r0, square0, k0), s1 = sinhTailOf(r1, square1, k1);
    putAlike(to + at, combined(opcode, x0, rounded0, exact0, s0, c0), combined(opcode, x1, rounded1, exact1, s1, c1));
    if (withCosh)
      putAlike(coshTo + at, combined(Opcode.cosh, x0, rounded0, exact0, s0, c0), combined(Opcode.cosh, x1, rounded1, exact1, s1, c1));
  }
}

export function hyperbolicSines(from: usize, to: usize, bytes: usize): void {
  hyperbolic(Opcode.sinh, false, from, to, 0, bytes);
}

export function hyperbolicCosines(from: usize, to: usize, bytes: usize): void {
  hyperbolic(Opcode.cosh, false, from, to, 0, bytes);
}

export function hyperbolicSinesAndCosines(from: usize, sinhTo: usize, coshTo: usize, bytes: usize): void {
  hyperbolic(Opcode.sinh, true, from, sinhTo, coshTo, bytes);
}

export function hyperbolicSecants(from: usize, to: usize, bytes: usize): void {
  hyperbolic(Opcode.sech, false, from, to, 0, bytes);
}

/** x − x³·P/Q near 0 and 1 − 2/(e²ˣ + 1) elsewhere, which share their division. */
// @inline
// prettier-ignore
function hyperbolicTangent(x: v128): v128 {
  const sign = v128.and(x, entry(NUMBERS, 3));
  const size = f64x2.pmin(v128.xor(x, sign), entry(LIMITS, 2)), square = mul(size, size), twice = add(size, size);
  const far = f64x2.gt(size, entry(LIMITS, 3)), k = octaves(twice), one = entry(NUMBERS, 1);
  const farDenominator = add(shifted(reducedExponential(twice, entry(NUMBERS, 4), k), k), one);
  const numerator = choose(far, entry(NUMBERS, 2), mul(mul(size, square), polynomial(square, TANH_NUMERATOR, 3)));
  const denominator = choose(far, farDenominator, polynomial(square, TANH_DENOMINATOR, 4));
  return v128.xor(sub(choose(far, one, size), f64x2.div(numerator, denominator)), sign);
}

// prettier-ignore
export function hyperbolicTangents(from: usize, to: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const x0 = real(from + at), x1 = imaginary(from + at);
    putAlike(to + at, hyperbolicTangent(x0), hyperbolicTangent(x1));
  }
}
