// tan, sinc and the slope of sinc. A quotient would double the error of x = k·π/2 + r, so r keeps a second part.
import {
  add,
  choose,
  ELEMENT,
  entry,
  FUSED,
  imaginary,
  madd,
  mul,
  nmadd,
  putAlike,
  real,
  sub,
  VECTOR,
} from '../vector';
import { residual } from './logarithm';
import { Opcode } from './opcode';
import { longPolynomial, polynomial, veryLongPolynomial } from './polynomial';
import { scalarPair } from './scalar';
import {
  allBelow,
  CONSTANTS,
  COSINE,
  HALF_PI,
  isEven,
  LARGEST_REDUCIBLE,
  LAST_BIT,
  NEEDS_NO_REDUCTION,
  SHORT_HALF_PI,
  SINE,
  sineSign,
} from './trigonometric';

/** (tan r − r)/r³ for |r| ≤ π/4, a fit, and sinc′(x)/x for x² ≤ 2, its series, in powers of the square. */
const TANGENT = memory.data<f64>([
  0.3333333333333273, 0.13333333333420092, 0.05396825392438782, 0.021869489658088357, 0.008863218531989214,
  0.0035922943585104975, 0.0014547280112961805, 0.0005951832856259695, 0.00022204919676358054, 0.00013717271111696495,
  -2.7256284315464104e-5, 9.021751356741064e-5, -4.527286245297076e-5, 2.095491130333222e-5,
]);
const SINC_SLOPE = memory.data<f64>([
  -0.3333333333333333, 0.03333333333333333, -0.0011904761904761906, 2.2045855379188714e-5, -2.505210838544172e-7,
  1.9270852604185937e-9, -1.0706029224547743e-11, 4.498331606952833e-14, -1.4797143443923793e-16,
  3.9145882126782523e-19, -8.509974375387505e-22,
]);
const NUMBERS = memory.data<f64>([1, 2, 1e-18]);

// @inline
function quadrantOf(x: v128): v128 {
  return madd(x, entry(CONSTANTS, 0), entry(CONSTANTS, 1));
}

/** x less k times the first piece of π/2, which is exact. */
// @inline
function headOf(x: v128, k: v128): v128 {
  return nmadd(k, entry(FUSED ? HALF_PI : SHORT_HALF_PI, 0), x);
}

// @inline
function remainder(head: v128, k: v128): v128 {
  return sub(head, mul(k, entry(FUSED ? HALF_PI : SHORT_HALF_PI, 1)));
}

/** What r lacks. */
// @inline
function lostPart(head: v128, r: v128, k: v128): v128 {
  const table = FUSED ? HALF_PI : SHORT_HALF_PI;
  const second = mul(k, entry(table, 1));
  const lost = nmadd(k, entry(table, 2), sub(sub(head, r), second));
  return FUSED ? add(lost, nmadd(k, entry(table, 1), second)) : nmadd(k, entry(table, 3), lost);
}

/** tan r, or −1/tan r in an odd quadrant. */
// @inline
// prettier-ignore
function tangent(mayBeOdd: bool, x: v128): v128 {
  const quadrant = quadrantOf(x), k = sub(quadrant, entry(CONSTANTS, 1));
  const head = headOf(x, k), r = remainder(head, k), lost = lostPart(head, r, k), square = mul(r, r);
  const cubic = mul(mul(r, square), veryLongPolynomial(square, TANGENT, 13)), rough = add(r, cubic);
  const tail = madd(mul(lost, rough), rough, add(cubic, lost)), tan = add(r, tail);
  if (!mayBeOdd) return tan;
  const inverse = f64x2.div(entry(NUMBERS, 0), tan), low = add(sub(r, tan), tail);
  const error = nmadd(inverse, low, residual(inverse, tan, entry(NUMBERS, 0)));
  return choose(isEven(quadrant, entry(LAST_BIT, 0)), tan, f64x2.neg(madd(inverse, error, inverse)));
}

// prettier-ignore
export function tangents(from: usize, to: usize, bytes: usize): void {
  if (allBelow(NEEDS_NO_REDUCTION, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at);
      putAlike(to + at, tangent(false, x0), tangent(false, x1));
    }
  } else if (allBelow(LARGEST_REDUCIBLE, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at);
      putAlike(to + at, tangent(true, x0), tangent(true, x1));
    }
  } else {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const x = v128.load(from + at);
      v128.store(to + at, scalarPair(Opcode.tan, x, x));
    }
  }
}

// @inline
function smallSinc(square: v128): v128 {
  return madd(square, polynomial(square, SINE, 5), entry(NUMBERS, 0));
}

// @inline
function smallSincSlope(x: v128): v128 {
  return mul(x, longPolynomial(mul(x, x), SINC_SLOPE, 10));
}

/** sin(r + lost) − r */
// @inline
function sineTail(r: v128, lost: v128): v128 {
  const square = mul(r, r);
  return madd(mul(r, square), polynomial(square, SINE, 5), madd(mul(lost, square), entry(COSINE, 0), lost));
}

/** cos(r + lost) − 1 */
// @inline
function cosineTail(r: v128, lost: v128): v128 {
  const square = mul(r, r);
  return nmadd(r, lost, mul(square, polynomial(square, COSINE, 6)));
}

// @inline
// prettier-ignore
function sincOf(x: v128, inverse: v128, quadrant: v128, r: v128, sTail: v128, cTail: v128): v128 {
  const one = entry(NUMBERS, 0), s = add(r, sTail), c = add(one, cTail);
  const even = isEven(quadrant, entry(LAST_BIT, 0)), sign = sineSign(quadrant);
  const low = v128.xor(choose(even, add(sub(r, s), sTail), add(sub(one, c), cTail)), sign);
  const sin = v128.xor(choose(even, s, c), sign), rough = mul(sin, inverse);
  return choose(f64x2.lt(mul(x, x), entry(NUMBERS, 2)), one, madd(add(residual(rough, x, sin), low), inverse, rough));
}

// @inline
// prettier-ignore
function slopeOf(x: v128, inverse: v128, quadrant: v128, r: v128, sTail: v128, cTail: v128, sinc: v128): v128 {
  const size = choose(isEven(quadrant, entry(LAST_BIT, 0)), add(entry(NUMBERS, 0), cTail), add(r, sTail));
  const cos = v128.xor(size, v128.xor(sineSign(quadrant), i64x2.shl(quadrant, 63)));
  return choose(f64x2.le(mul(x, x), entry(NUMBERS, 1)), smallSincSlope(x), mul(sub(cos, sinc), inverse));
}

// @inline
// prettier-ignore
function cardinal(value: bool, slope: bool, from: usize, valueTo: usize, slopeTo: usize, bytes: usize): void {
  if (allBelow(NEEDS_NO_REDUCTION, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at);
      if (value) putAlike(valueTo + at, smallSinc(mul(x0, x0)), smallSinc(mul(x1, x1)));
      if (slope) putAlike(slopeTo + at, smallSincSlope(x0), smallSincSlope(x1));
    }
  } else if (allBelow(LARGEST_REDUCIBLE, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at), q0 = quadrantOf(x0), q1 = quadrantOf(x1);
      const k0 = sub(q0, entry(CONSTANTS, 1)), k1 = sub(q1, entry(CONSTANTS, 1));
      const head0 = headOf(x0, k0), head1 = headOf(x1, k1), r0 = remainder(head0, k0), r1 = remainder(head1, k1);
      const lost0 = lostPart(head0, r0, k0), lost1 = lostPart(head1, r1, k1);
      const s0 = sineTail(r0, lost0), s1 = sineTail(r1, lost1), c0 = cosineTail(r0, lost0), c1 = cosineTail(r1, lost1);
      const inverse0 = f64x2.div(entry(NUMBERS, 0), x0), inverse1 = f64x2.div(entry(NUMBERS, 0), x1);
      const sinc0 = sincOf(x0, inverse0, q0, r0, s0, c0), sinc1 = sincOf(x1, inverse1, q1, r1, s1, c1);
      if (value) putAlike(valueTo + at, sinc0, sinc1);
      if (slope) putAlike(slopeTo + at, slopeOf(x0, inverse0, q0, r0, s0, c0, sinc0), slopeOf(x1, inverse1, q1, r1, s1, c1, sinc1));
    }
  } else {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const x = v128.load(from + at);
      if (value) v128.store(valueTo + at, scalarPair(Opcode.sinc, x, x));
      if (slope) v128.store(slopeTo + at, scalarPair(Opcode.dsinc, x, x));
    }
  }
}

export function sincs(from: usize, to: usize, bytes: usize): void {
  cardinal(true, false, from, to, 0, bytes);
}

export function sincSlopes(from: usize, to: usize, bytes: usize): void {
  cardinal(false, true, from, 0, to, bytes);
}

export function sincsAndSlopes(from: usize, valueTo: usize, slopeTo: usize, bytes: usize): void {
  cardinal(true, true, from, valueTo, slopeTo, bytes);
}
