// The error function and the cube root. The fits are by least squares on Chebyshev points.
import { workspace } from '../arena';
import { add, choose, ELEMENT, entry, imaginary, madd, mul, nmadd, putAlike, real, sub, VECTOR } from '../vector';
import { exponential } from './exponential';
import { CONSTANTS } from './logarithm';
import { Opcode } from './opcode';
import { polynomial, veryLongPolynomial } from './polynomial';
import { scalarPair } from './scalar';
import { allBelow } from './trigonometric';

/** erf(x)/x − 1 in powers of x² up to 1, and exp(x²)·erfc(x) in powers of (x − 3)/(x + 3) from there to 6. */
const ERF = memory.data<f64>([
  0.1283791670955126, -0.3761263890318375, 0.11283791670954882, -0.026866170645077334, 0.005223977624823223,
  -0.0008548326981129666, 0.00012055331122299266, -1.4925595519506043e-5, 1.6461004480962034e-6, -1.6350354461959655e-7,
  1.4660051998394848e-8, -1.1373902296430911e-9, 5.958930743134941e-11,
]);
const ERFC = memory.data<f64>([
  0.17900115118138954, -0.32623356004317944, 0.24560380170787172, -0.15011593653588742, 0.0716658376219963,
  -0.024392488231043796, 0.0042692430323574655, 0.0007083459288531955, -0.0005948932867925736, 5.040765781203554e-5,
  7.183923478500569e-5, -6.298486448543394e-6, -6.537665708827582e-6,
]);
const NUMBERS = memory.data<f64>([1, 3, 6, -0.0, 0]);

// @inline
// prettier-ignore
function errorFunction(mayBeFar: bool, x: v128): v128 {
  const sign = v128.and(x, entry(NUMBERS, 3)), one = entry(NUMBERS, 0);
  const size = f64x2.pmin(v128.xor(x, sign), entry(NUMBERS, 2)), square = mul(size, size);
  const near = madd(size, veryLongPolynomial(square, ERF, 12), size);
  if (!mayBeFar) return v128.xor(near, sign);
  const t = f64x2.div(sub(size, entry(NUMBERS, 1)), add(size, entry(NUMBERS, 1)));
  const far = nmadd(exponential(f64x2.neg(square), entry(NUMBERS, 4)), veryLongPolynomial(t, ERFC, 12), one);
  return v128.xor(choose(f64x2.gt(size, one), far, near), sign);
}

// prettier-ignore
export function errorFunctions(from: usize, to: usize, bytes: usize): void {
  if (allBelow(1, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at);
      putAlike(to + at, errorFunction(false, x0), errorFunction(false, x1));
    }
  } else {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at);
      putAlike(to + at, errorFunction(true, x0), errorFunction(true, x1));
    }
  }
}

/** (1 − e)^(−1/3) in powers of e. */
const INVERSE_ROOT = memory.data<f64>([
  1, 0.3333333333333333, 0.2222222222222222, 0.1728395061728395, 0.1440329218106996,
]);
/** 2⁵²·4/3 plus the upper word that makes the guess of x^(−1/3) right to 3.5 %; and the range in which nothing overflows. */
const GUESS = memory.data<f64>([6004800933348948.0, 1e-290, 1e290]);

/** A guess of |x|^(−1/3) from the bits of x, and a step of high order. */
// @inline
// prettier-ignore
function roughInverseRoot(x: v128): v128 {
  const size = f64x2.abs(x), word = v128.or(i64x2.shr_u(size, 32), entry(CONSTANTS, 1));
  const guess = i64x2.shl(nmadd(word, entry(INVERSE_ROOT, 1), entry(GUESS, 0)), 32);
  return mul(guess, polynomial(nmadd(mul(size, guess), mul(guess, guess), entry(NUMBERS, 0)), INVERSE_ROOT, 4));
}

/** A second such step, and one of Newton's for the root itself. */
// @inline
// prettier-ignore
function cubeRoot(x: v128, rough: v128): v128 {
  const error = nmadd(mul(f64x2.abs(x), rough), mul(rough, rough), entry(NUMBERS, 0));
  const inverse = mul(rough, polynomial(error, INVERSE_ROOT, 2)), square = mul(inverse, inverse), root = mul(x, square);
  return madd(nmadd(mul(root, root), root, x), mul(square, entry(INVERSE_ROOT, 1)), root);
}

// @inline
function isInRange(x: v128): v128 {
  return v128.and(f64x2.gt(f64x2.abs(x), entry(GUESS, 1)), f64x2.lt(f64x2.abs(x), entry(GUESS, 2)));
}

// prettier-ignore
export function cubeRoots(from: usize, to: usize, bytes: usize): void {
  const rough = workspace();
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const x0 = real(from + at), x1 = imaginary(from + at);
    putAlike(rough + at, roughInverseRoot(x0), roughInverseRoot(x1));
  }
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const x0 = real(from + at), x1 = imaginary(from + at), rough0 = real(rough + at), rough1 = imaginary(rough + at);
    putAlike(rough + at, cubeRoot(x0, rough0), cubeRoot(x1, rough1));
  }
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at);
    v128.store(to + at, i64x2.all_true(isInRange(x)) ? v128.load(rough + at) : scalarPair(Opcode.cbrt, x, x));
  }
}
