// The error function and the cube root. The fits are by least squares on Chebyshev points.
import { workspace } from '../arena';
import { add, choose, entry, madd, mul, nmadd, sub, VECTOR } from '../vector';
import { exponential } from './exponential';
import { CONSTANTS } from './logarithm';
import { Opcode } from './opcode';
import { polynomial, veryLongPolynomial } from './polynomial';
import { scalarPair } from './scalar';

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
const NUMBERS = memory.data<f64>([1, 3, 6, -0.0]);

// prettier-ignore
export function errorFunctions(from: usize, to: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at), sign = v128.and(x, entry(NUMBERS, 3)), one = entry(NUMBERS, 0);
    const size = f64x2.pmin(v128.xor(x, sign), entry(NUMBERS, 2)), square = mul(size, size), far = f64x2.gt(size, one);
    let value = madd(size, veryLongPolynomial(square, ERF, 12), size);
    if (v128.any_true(far)) {
      const t = f64x2.div(sub(size, entry(NUMBERS, 1)), add(size, entry(NUMBERS, 1)));
      const decay = exponential(f64x2.neg(square), f64x2.splat(0));
      value = choose(far, nmadd(decay, veryLongPolynomial(t, ERFC, 12), one), value);
    }
    v128.store(to + at, v128.xor(value, sign));
  }
}

/** (1 − e)^(−1/3) in powers of e. */
const INVERSE_ROOT = memory.data<f64>([
  1, 0.3333333333333333, 0.2222222222222222, 0.1728395061728395, 0.1440329218106996,
]);
/** 2⁵²·4/3 plus the upper word that makes the guess of x^(−1/3) right to 3.5 %; and the range in which nothing overflows. */
const GUESS = memory.data<f64>([6004800933348948.0, 1e-290, 1e290]);

/** A guess of x^(−1/3) from the bits of x, two steps of high order, and one of Newton's for the root itself. */
// prettier-ignore
export function cubeRoots(from: usize, to: usize, bytes: usize): void {
  const one = entry(NUMBERS, 0), third = entry(INVERSE_ROOT, 1);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const size = f64x2.abs(v128.load(from + at)), word = v128.or(i64x2.shr_u(size, 32), entry(CONSTANTS, 1));
    const guess = i64x2.shl(nmadd(word, third, entry(GUESS, 0)), 32);
    const error = nmadd(mul(size, guess), mul(guess, guess), one);
    v128.store(workspace() + at, mul(guess, polynomial(error, INVERSE_ROOT, 4)));
  }
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at), size = f64x2.abs(x), rough = v128.load(workspace() + at);
    const inverse = mul(rough, polynomial(nmadd(mul(size, rough), mul(rough, rough), one), INVERSE_ROOT, 2));
    const square = mul(inverse, inverse), root = mul(x, square);
    const inRange = v128.and(f64x2.gt(size, entry(GUESS, 1)), f64x2.lt(size, entry(GUESS, 2)));
    const value = madd(nmadd(mul(root, root), root, x), mul(square, third), root);
    v128.store(to + at, i64x2.all_true(inRange) ? value : scalarPair(Opcode.cbrt, x, x));
  }
}
