// tan, sinc and the slope of sinc. A quotient would double the error of x = k·π/2 + r, so r keeps a second part.
import { add, choose, entry, FUSED, madd, mul, nmadd, sub, VECTOR } from '../vector';
import { residual } from './logarithm';
import { Opcode } from './opcode';
import { longPolynomial, polynomial, veryLongPolynomial } from './polynomial';
import { scalarPair } from './scalar';
import {
  allBelow,
  CONSTANTS,
  COSINE,
  HALF_PI,
  LARGEST_REDUCIBLE,
  NEEDS_NO_REDUCTION,
  SHORT_HALF_PI,
  SINE,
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

// @inline
function isOdd(quadrant: v128): v128 {
  return i64x2.neg(v128.and(quadrant, i64x2.splat(1)));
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

// @inline
function oneByOne(opcode: Opcode, from: usize, to: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at);
    v128.store(to + at, scalarPair(opcode, x, x));
  }
}

// prettier-ignore
export function tangents(from: usize, to: usize, bytes: usize): void {
  if (!allBelow(LARGEST_REDUCIBLE, from, bytes)) return oneByOne(Opcode.tan, from, to, bytes);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at), quadrant = quadrantOf(x), k = sub(quadrant, entry(CONSTANTS, 1));
    const head = headOf(x, k), r = remainder(head, k), lost = lostPart(head, r, k), square = mul(r, r);
    const cubic = mul(mul(r, square), veryLongPolynomial(square, TANGENT, 13)), rough = add(r, cubic);
    const tail = madd(mul(lost, rough), rough, add(cubic, lost));
    const tan = add(r, tail), odd = isOdd(quadrant);
    let value = tan;
    if (v128.any_true(odd)) {
      const inverse = f64x2.div(entry(NUMBERS, 0), tan), low = add(sub(r, tan), tail);
      const error = nmadd(inverse, low, residual(inverse, tan, entry(NUMBERS, 0)));
      value = choose(odd, f64x2.neg(madd(inverse, error, inverse)), tan);
    }
    v128.store(to + at, value);
  }
}

// @inline
// prettier-ignore
function cardinal(value: bool, slope: bool, from: usize, valueTo: usize, slopeTo: usize, bytes: usize): void {
  const one = entry(NUMBERS, 0);
  if (allBelow(NEEDS_NO_REDUCTION, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const x = v128.load(from + at), square = mul(x, x);
      if (value) v128.store(valueTo + at, madd(square, polynomial(square, SINE, 5), one));
      if (slope) v128.store(slopeTo + at, mul(x, longPolynomial(square, SINC_SLOPE, 10)));
    }
  } else if (allBelow(LARGEST_REDUCIBLE, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const x = v128.load(from + at), quadrant = quadrantOf(x), k = sub(quadrant, entry(CONSTANTS, 1));
      const head = headOf(x, k), r = remainder(head, k), lost = lostPart(head, r, k), square = mul(r, r);
      const sTail = madd(mul(r, square), polynomial(square, SINE, 5), madd(mul(lost, square), entry(COSINE, 0), lost)), s = add(r, sTail);
      const cTail = nmadd(r, lost, mul(square, polynomial(square, COSINE, 6))), c = add(one, cTail);
      const odd = isOdd(quadrant), sign = i64x2.shl(i64x2.shr_u(quadrant, 1), 63);
      const low = v128.xor(choose(odd, add(sub(one, c), cTail), add(sub(r, s), sTail)), sign);
      const sin = v128.xor(choose(odd, c, s), sign), inverse = f64x2.div(one, x), rough = mul(sin, inverse), xx = mul(x, x);
      const sinc = choose(f64x2.lt(xx, entry(NUMBERS, 2)), one, madd(add(residual(rough, x, sin), low), inverse, rough));
      if (value) v128.store(valueTo + at, sinc);
      if (slope) {
        const cos = v128.xor(choose(odd, s, c), v128.xor(sign, i64x2.shl(quadrant, 63)));
        const near = f64x2.le(xx, entry(NUMBERS, 1));
        v128.store(slopeTo + at, choose(near, mul(x, longPolynomial(xx, SINC_SLOPE, 10)), mul(sub(cos, sinc), inverse)));
      }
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
