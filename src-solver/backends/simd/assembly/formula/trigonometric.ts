// Sines and cosines: x = k·π/2 + r with |r| ≤ π/4, then a polynomial for each of sin r and cos r.
// The coefficients and the 33-bit pieces of π/2 are those of fdlibm (Sun Microsystems, 1993).
import { workspace } from '../arena';
import { add, choose, ELEMENT, entry, FUSED, imaginary, madd, mul, nmadd, putAlike, real, sub } from '../vector';
import { Opcode } from './opcode';
import { polynomial } from './polynomial';
import { scalar } from './scalar';

/** (sin r − r)/r³ and (cos r − 1)/r², in powers of r². */
export const SINE = memory.data<f64>([
  -0.16666666666666632, 0.00833333333332249, -0.0001984126982985795, 2.7557313707070068e-6, -2.5050760253406863e-8,
  1.58969099521155e-10,
]);
export const COSINE = memory.data<f64>([
  -0.5, 0.0416666666666666, -0.001388888888887411, 2.480158728947673e-5, -2.7557314351390663e-7, 2.087572321298175e-9,
  -1.1359647557788195e-11,
]);
export const HALF_PI = memory.data<f64>([1.5707963267948966, 6.123233995736766e-17, -1.4973849048591698e-33]);
export const SHORT_HALF_PI = memory.data<f64>([
  1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21, 8.4784276603689e-32,
]);
/** 2/π; then 1.5·2⁵², adding which leaves the nearest whole number in the last bits; then 1. */
export const CONSTANTS = memory.data<f64>([0.6366197723675814, 6755399441055744, 1]);
export const LAST_BIT = memory.data<u64>([1]);

export const NEEDS_NO_REDUCTION: f64 = 0.785;
/** Up to here k has 20 bits, and k times a piece of π/2 is exact. */
export const LARGEST_REDUCIBLE: f64 = 1e6;

// @inline
function largerLane(a: v128): f64 {
  return max(f64x2.extract_lane(a, 0), f64x2.extract_lane(a, 1));
}

/** Whether no |x| reaches `limit`. NaNs do not count. */
// @inline
export function allBelow(limit: f64, from: usize, bytes: usize): bool {
  const bound = f64x2.splat(limit * limit);
  for (let at = from; at < from + bytes; at += ELEMENT) {
    const re = real(at);
    const im = imaginary(at);
    if (v128.any_true(v128.or(f64x2.ge(mul(re, re), bound), f64x2.ge(mul(im, im), bound)))) return false;
  }
  return true;
}

// @inline
function shortRemainder(x: v128, k: v128): v128 {
  const rough = nmadd(k, entry(SHORT_HALF_PI, 0), x);
  const second = mul(k, entry(SHORT_HALF_PI, 1));
  const r = sub(rough, second);
  const lost = sub(sub(rough, r), second);
  return nmadd(k, entry(SHORT_HALF_PI, 3), add(r, nmadd(k, entry(SHORT_HALF_PI, 2), lost)));
}

// @inline
function remainder(x: v128, k: v128, high: v128, middle: v128, low: v128): v128 {
  return FUSED ? nmadd(k, low, nmadd(k, middle, nmadd(k, high, x))) : shortRemainder(x, k);
}

/**
 * Gives the workspace two elements for each: r, and k in the last bits. Tells whether all x were small enough for
 * that. Two short loops overlap better than a long one.
 */
// prettier-ignore
function reduce(from: usize, bytes: usize): bool {
  const perQuadrant = entry(CONSTANTS, 0), rounder = entry(CONSTANTS, 1);
  const high = entry(HALF_PI, 0), middle = entry(HALF_PI, 1), low = entry(HALF_PI, 2);
  let largest0 = f64x2.splat(0), largest1 = largest0;
  for (let at = from, to = workspace(); at < from + bytes; at += ELEMENT, to += 2 * ELEMENT) {
    const x0 = real(at), x1 = imaginary(at);
    const quadrant0 = madd(x0, perQuadrant, rounder), quadrant1 = madd(x1, perQuadrant, rounder);
    const k0 = sub(quadrant0, rounder), k1 = sub(quadrant1, rounder);
    putAlike(to, remainder(x0, k0, high, middle, low), remainder(x1, k1, high, middle, low));
    putAlike(to + ELEMENT, quadrant0, quadrant1);
    largest0 = f64x2.pmax(largest0, mul(x0, x0)); largest1 = f64x2.pmax(largest1, mul(x1, x1));
  }
  return largerLane(f64x2.pmax(largest0, largest1)) < LARGEST_REDUCIBLE * LARGEST_REDUCIBLE;
}

// @inline
function smallSine(r: v128, square: v128): v128 {
  return madd(mul(r, square), polynomial(square, SINE, 5), r);
}

// @inline
function smallCosine(square: v128): v128 {
  return madd(square, polynomial(square, COSINE, 6), entry(CONSTANTS, 2));
}

/** All ones where k is even. */
// @inline
export function isEven(quadrant: v128, lastBit: v128): v128 {
  return i64x2.sub(v128.and(quadrant, lastBit), lastBit);
}

// @inline
export function sineSign(quadrant: v128): v128 {
  return i64x2.shl(i64x2.shr_u(quadrant, 1), 63);
}

// @inline
// prettier-ignore
function evaluate(sine: bool, cosine: bool, from: usize, sinTo: usize, cosTo: usize, bytes: usize): void {
  if (allBelow(NEEDS_NO_REDUCTION, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at), square0 = mul(x0, x0), square1 = mul(x1, x1);
      if (sine) putAlike(sinTo + at, smallSine(x0, square0), smallSine(x1, square1));
      if (cosine) putAlike(cosTo + at, smallCosine(square0), smallCosine(square1));
    }
  } else if (reduce(from, bytes)) {
    const lastBit = entry(LAST_BIT, 0);
    for (let at: usize = 0, reduced = workspace(); at < bytes; at += ELEMENT, reduced += 2 * ELEMENT) {
      const r0 = real(reduced), r1 = imaginary(reduced), square0 = mul(r0, r0), square1 = mul(r1, r1);
      const c0 = smallCosine(square0), c1 = smallCosine(square1);
      const s0 = smallSine(r0, square0), s1 = smallSine(r1, square1);
      const quadrant0 = v128.load(reduced, 32), quadrant1 = v128.load(reduced, 48);
      const even0 = isEven(quadrant0, lastBit), even1 = isEven(quadrant1, lastBit);
      const sign0 = sineSign(quadrant0), sign1 = sineSign(quadrant1);
      if (sine) putAlike(sinTo + at, v128.xor(choose(even0, s0, c0), sign0), v128.xor(choose(even1, s1, c1), sign1));
      if (cosine) {
        putAlike(
          cosTo + at,
          v128.xor(choose(even0, c0, s0), v128.xor(sign0, i64x2.shl(quadrant0, 63))),
          v128.xor(choose(even1, c1, s1), v128.xor(sign1, i64x2.shl(quadrant1, 63))),
        );
      }
    }
  } else {
    for (let at: usize = 0; at < bytes; at += 8) {
      const x = load<f64>(from + at);
      if (sine) store<f64>(sinTo + at, scalar(Opcode.sin, x, 0));
      if (cosine) store<f64>(cosTo + at, scalar(Opcode.cos, x, 0));
    }
  }
}

export function sines(from: usize, to: usize, bytes: usize): void {
  evaluate(true, false, from, to, 0, bytes);
}

export function cosines(from: usize, to: usize, bytes: usize): void {
  evaluate(false, true, from, 0, to, bytes);
}

export function sinesAndCosines(from: usize, sinTo: usize, cosTo: usize, bytes: usize): void {
  evaluate(true, true, from, sinTo, cosTo, bytes);
}
