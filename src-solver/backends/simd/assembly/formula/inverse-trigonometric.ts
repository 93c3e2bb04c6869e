// Each function is brought to a short interval around 0, where a least-squares fit on Chebyshev points takes over.
import { add, choose, ELEMENT, entry, imaginary, madd, mul, nmadd, putAlike, real, sub } from '../vector';
import { veryLongPolynomial } from './polynomial';
import { allBelow } from './trigonometric';

/** (atan t − t)/t³ for |t| ≤ 0.55, and (asin t − t)/t³ for |t| ≤ ½, in powers of t². */
const ARCTANGENT = memory.data<f64>([
  -0.3333333333333332, 0.19999999999995827, -0.14285714285273554, 0.11111111087470436, -0.09090908335874323,
  0.07692292013908304, -0.06666443354192798, 0.05880097084637064, -0.05246670595648503, 0.046738692727165916,
  -0.040039508984339056, 0.03023056257556831, -0.01704623020800794, 0.005097838176756774,
]);
const ARCSINE = memory.data<f64>([
  0.1666666666666676, 0.07499999999970997, 0.04464285717430074, 0.030381942726351436, 0.02237221439686639,
  0.017351623457583357, 0.013980676388246932, 0.011400132004304689, 0.010773256451690326, 0.0037332587328423017,
  0.021641408484405354, -0.020904939185592837, 0.03256950285085093,
]);
/** A double, and the rest. */
const QUARTER_PI = memory.data<f64>([0.7853981633974483, 3.061616997868383e-17]);
const HALF_PI = memory.data<f64>([1.5707963267948966, 6.123233995736766e-17]);
const NUMBERS = memory.data<f64>([0.5, 1, -0.0, -1, 0.55, 1.8182, -2]);

/** atan x = π/4 + atan((x − 1)/(x + 1)) = π/2 + atan(−1/x) */
// @inline
// prettier-ignore
function arctangent(x: v128): v128 {
  const sign = v128.and(x, entry(NUMBERS, 2)), size = v128.xor(x, sign);
  const past = f64x2.gt(size, entry(NUMBERS, 4)), far = f64x2.gt(size, entry(NUMBERS, 5));
  const one = entry(NUMBERS, 1), step = v128.and(past, one);
  const t = f64x2.div(choose(far, entry(NUMBERS, 3), sub(size, step)), choose(far, size, madd(step, size, one)));
  const square = mul(t, t), eighths = add(step, v128.and(far, one));
  const tail = madd(mul(t, square), veryLongPolynomial(square, ARCTANGENT, 13), mul(eighths, entry(QUARTER_PI, 1)));
  return v128.xor(madd(eighths, entry(QUARTER_PI, 0), add(t, tail)), sign);
}

// prettier-ignore
export function arctangents(from: usize, to: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const x0 = real(from + at), x1 = imaginary(from + at);
    putAlike(to + at, arctangent(x0), arctangent(x1));
  }
}

/** Past ½, acos x = 2 asin √((1 − x)/2). Either result is a whole number of right angles plus a multiple of that asin. */
// @inline
// prettier-ignore
function arc(cosine: bool, mayBeFar: bool, x: v128): v128 {
  const sign = v128.and(x, entry(NUMBERS, 2)), size = v128.xor(x, sign);
  const half = entry(NUMBERS, 0), one = entry(NUMBERS, 1), far = f64x2.gt(size, half);
  const square = choose(far, nmadd(size, half, half), mul(x, x));
  const t = mayBeFar ? choose(far, mul(f64x2.sqrt(square), entry(NUMBERS, 6)), size) : size;
  const signed = v128.xor(t, cosine ? v128.xor(sign, entry(NUMBERS, 2)) : sign);
  const turned = v128.and(far, v128.xor(one, sign)), angles = cosine ? sub(one, turned) : turned;
  const tail = madd(mul(signed, square), veryLongPolynomial(square, ARCSINE, 12), mul(angles, entry(HALF_PI, 1)));
  return add(madd(angles, entry(HALF_PI, 0), signed), tail);
}

// @inline
// prettier-ignore
function arcs(cosine: bool, from: usize, to: usize, bytes: usize): void {
  if (allBelow(0.5, from, bytes)) {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at);
      putAlike(to + at, arc(cosine, false, x0), arc(cosine, false, x1));
    }
  } else {
    for (let at: usize = 0; at < bytes; at += ELEMENT) {
      const x0 = real(from + at), x1 = imaginary(from + at);
      putAlike(to + at, arc(cosine, true, x0), arc(cosine, true, x1));
    }
  }
}

export function arcsines(from: usize, to: usize, bytes: usize): void {
  arcs(false, from, to, bytes);
}

export function arccosines(from: usize, to: usize, bytes: usize): void {
  arcs(true, from, to, bytes);
}
