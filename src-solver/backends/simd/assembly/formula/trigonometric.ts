// Sines and cosines: x = k·π/2 + r with |r| ≤ π/4, then a polynomial for each of sin r and cos r.
// The coefficients and the 33-bit pieces of π/2 are those of fdlibm (Sun Microsystems, 1993).
import { Opcode } from '../shared';
import { add, entry, FUSED, madd, mul, nmadd, sub, VECTOR } from '../vector';
import { largestMagnitude, polynomial } from './polynomial';
import { scalar } from './scalar';

/** (sin r − r)/r³ and (cos r − 1)/r², in powers of r². */
const SINE = memory.data<f64>([
  -0.16666666666666632, 0.00833333333332249, -0.0001984126982985795, 2.7557313707070068e-6, -2.5050760253406863e-8,
  1.58969099521155e-10,
]);
const COSINE = memory.data<f64>([
  -0.5, 0.0416666666666666, -0.001388888888887411, 2.480158728947673e-5, -2.7557314351390663e-7, 2.087572321298175e-9,
  -1.1359647557788195e-11,
]);
const HALF_PI = memory.data<f64>([1.5707963267948966, 6.123233995736766e-17, -1.4973849048591698e-33]);
const SHORT_HALF_PI = memory.data<f64>([
  1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21, 8.4784276603689e-32,
]);
/** 2/π; then 1.5·2⁵², adding which leaves the nearest whole number in the last bits; then 1. */
const CONSTANTS = memory.data<f64>([0.6366197723675814, 6755399441055744, 1]);

const NEEDS_NO_REDUCTION: f64 = 0.785;
/** Up to here k has 20 bits, and k times a piece of π/2 is exact. */
const LARGEST_REDUCIBLE: f64 = 1e6;

// @inline
function remainder(x: v128, k: v128): v128 {
  if (FUSED) return nmadd(k, entry(HALF_PI, 2), nmadd(k, entry(HALF_PI, 1), nmadd(k, entry(HALF_PI, 0), x)));
  const rough = nmadd(k, entry(SHORT_HALF_PI, 0), x);
  const second = mul(k, entry(SHORT_HALF_PI, 1));
  const r = sub(rough, second);
  const lost = sub(sub(rough, r), second);
  return nmadd(k, entry(SHORT_HALF_PI, 3), add(r, nmadd(k, entry(SHORT_HALF_PI, 2), lost)));
}

// @inline
function smallSine(r: v128, square: v128): v128 {
  return madd(mul(r, square), polynomial(square, SINE, 5), r);
}

// @inline
function smallCosine(square: v128): v128 {
  return madd(square, polynomial(square, COSINE, 6), entry(CONSTANTS, 2));
}

// @inline
function evaluate(sine: bool, cosine: bool, from: usize, sinTo: usize, cosTo: usize, bytes: usize): void {
  const largest = largestMagnitude(from, bytes);
  if (largest < NEEDS_NO_REDUCTION) {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const x = v128.load(from + at);
      const square = mul(x, x);
      if (sine) v128.store(sinTo + at, smallSine(x, square));
      if (cosine) v128.store(cosTo + at, smallCosine(square));
    }
  } else if (largest < LARGEST_REDUCIBLE) {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const x = v128.load(from + at);
      const rounder = entry(CONSTANTS, 1);
      const quadrant = madd(x, entry(CONSTANTS, 0), rounder);
      const r = remainder(x, sub(quadrant, rounder));
      const square = mul(r, r);
      const oddSign = i64x2.shl(quadrant, 63);
      const halfTurnSign = i64x2.shl(i64x2.shr_u(quadrant, 1), 63);
      const odd = i64x2.neg(i64x2.shr_u(oddSign, 63));
      const s = smallSine(r, square);
      const c = smallCosine(square);
      const swap = v128.and(v128.xor(s, c), odd);
      if (sine) v128.store(sinTo + at, v128.xor(v128.xor(s, halfTurnSign), swap));
      if (cosine) v128.store(cosTo + at, v128.xor(v128.xor(c, v128.xor(halfTurnSign, oddSign)), swap));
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
