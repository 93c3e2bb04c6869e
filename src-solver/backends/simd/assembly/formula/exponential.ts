// Exponential and hyperbolic functions: x = k·ln 2 + r with |r| ≤ ½ ln 2, then Chebyshev fits in r.
import { add, choose, entry, madd, mul, nmadd, sub, VECTOR } from '../vector';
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
const NUMBERS = memory.data<f64>([0.5, 1, 2, -0.0]);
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

export function exponentials(from: usize, to: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    v128.store(to + at, exponential(v128.load(from + at), f64x2.splat(0)));
  }
}

/** By the addition theorems, from sinh and cosh of k·ln 2, which are exact up to k = 26, and of r. */
// @inline
// prettier-ignore
function hyperbolic(sinh: bool, cosh: bool, sech: bool, from: usize, sinhTo: usize, coshTo: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at), sign = v128.and(x, entry(NUMBERS, 3));
    const size = f64x2.pmin(v128.xor(x, sign), entry(LIMITS, 1));
    const rounded = octaves(size), k = sub(rounded, entry(ROUNDING, 1));
    const exact = nmadd(k, entry(LN_2, 0), size), r = nmadd(k, entry(LN_2, 1), exact), square = mul(r, r);
    const coshTail = mul(square, polynomial(square, COSH, 5));
    const sinhTail = nmadd(k, entry(LN_2, 1), mul(mul(r, square), polynomial(square, SINH, 4)));
    // Past k = 40 the falling exponential is lost anyway. The rest of 2ᵏ comes last, where it may overflow.
    const near = f64x2.pmin(rounded, entry(ROUNDING, 2)), half = entry(NUMBERS, 0), one = entry(NUMBERS, 1);
    const rising = shifted(half, near), falling = i64x2.sub(half, i64x2.shl(near, 52));
    const sinhK = sub(rising, falling), coshK = add(rising, falling), rest = shifted(one, i64x2.sub(rounded, near));
    if (sinh) {
      const value = add(madd(coshK, exact, sinhK), madd(coshK, sinhTail, mul(sinhK, coshTail)));
      v128.store(sinhTo + at, mul(value, v128.xor(rest, sign)));
    }
    if (cosh || sech) {
      const tail = sech ? madd(coshK, coshTail, sub(falling, sub(coshK, rising))) : mul(coshK, coshTail);
      const value = mul(add(coshK, madd(sinhK, exact, madd(sinhK, sinhTail, tail))), rest);
      v128.store(coshTo + at, sech ? f64x2.div(one, value) : value);
    }
  }
}

export function hyperbolicSines(from: usize, to: usize, bytes: usize): void {
  hyperbolic(true, false, false, from, to, 0, bytes);
}

export function hyperbolicCosines(from: usize, to: usize, bytes: usize): void {
  hyperbolic(false, true, false, from, 0, to, bytes);
}

export function hyperbolicSinesAndCosines(from: usize, sinhTo: usize, coshTo: usize, bytes: usize): void {
  hyperbolic(true, true, false, from, sinhTo, coshTo, bytes);
}

export function hyperbolicSecants(from: usize, to: usize, bytes: usize): void {
  hyperbolic(false, false, true, from, 0, to, bytes);
}

/** x − x³·P/Q near 0 and 1 − 2/(e²ˣ + 1) elsewhere, which share their division. */
// prettier-ignore
export function hyperbolicTangents(from: usize, to: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at), sign = v128.and(x, entry(NUMBERS, 3));
    const size = f64x2.pmin(v128.xor(x, sign), entry(LIMITS, 2)), square = mul(size, size), twice = add(size, size);
    const far = f64x2.gt(size, entry(LIMITS, 3)), k = octaves(twice), one = entry(NUMBERS, 1);
    const farDenominator = add(shifted(reducedExponential(twice, f64x2.splat(0), k), k), one);
    const numerator = choose(far, entry(NUMBERS, 2), mul(mul(size, square), polynomial(square, TANH_NUMERATOR, 3)));
    const denominator = choose(far, farDenominator, polynomial(square, TANH_DENOMINATOR, 4));
    v128.store(to + at, v128.xor(sub(choose(far, one, size), f64x2.div(numerator, denominator)), sign));
  }
}
