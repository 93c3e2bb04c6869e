// Each is log(1 + y) for a y that does not cancel. Short loops overlap better than a long one, so y comes first.
import { workspace } from '../arena';
import { add, choose, ELEMENT, entry, imaginary, madd, mul, nmadd, putAlike, real, sub, VECTOR } from '../vector';
import { LN_2 } from './exponential';
import { biasedExponent, exponentOf } from './logarithm';
import { Opcode } from './opcode';
import { polynomial } from './polynomial';
import { scalarPair } from './scalar';

/** (2 atanh s − 2s)/s³ in powers of s², a fit for |s| ≤ 0.1716. */
const ATANH = memory.data<f64>([
  0.6666666666666736, 0.39999999999404734, 0.28571428744221256, 0.22222198410073607, 0.18183571891070066,
  0.15313874267980657, 0.14797580678663666,
]);
const NUMBERS = memory.data<f64>([1, 2, 0.5, -0.0, 1e150]);

/** log(1 + y) for y ≥ 0, with 1 + y = 2ᵏ(1 + f) as in logarithm.ts. f comes from y itself, with no rounding of 1 + y. */
// @inline
// prettier-ignore
function logOfOnePlus(y: v128): v128 {
  const one = entry(NUMBERS, 0);
  const biased = biasedExponent(add(one, y)), k = exponentOf(biased);
  const scale = i64x2.add(i64x2.sub(one, i64x2.shl(biased, 52)), one), f = madd(y, scale, sub(scale, one));
  const s = f64x2.div(f, add(entry(NUMBERS, 1), f)), square = mul(s, s);
  const tail = nmadd(s, nmadd(square, polynomial(square, ATANH, 6), f), mul(k, entry(LN_2, 1)));
  return add(madd(k, entry(LN_2, 0), f), tail);
}

// @inline
// prettier-ignore
function excess(opcode: Opcode, x: v128): v128 {
  const one = entry(NUMBERS, 0), size = f64x2.abs(x);
  if (opcode === Opcode.asinh) return add(size, f64x2.div(mul(x, x), add(one, f64x2.sqrt(madd(x, x, one)))));
  if (opcode === Opcode.acosh) {
    const t = sub(x, one);
    return add(t, f64x2.sqrt(madd(t, t, add(t, t))));
  }
  const twice = add(size, size), near = f64x2.lt(size, entry(NUMBERS, 2));
  return add(v128.and(near, twice), f64x2.div(choose(near, mul(twice, size), twice), sub(one, size)));
}

// @inline
// prettier-ignore
function areas(opcode: Opcode, from: usize, to: usize, bytes: usize): void {
  const ys = workspace(), logs = ys + bytes;
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const x0 = real(from + at), x1 = imaginary(from + at);
    putAlike(ys + at, excess(opcode, x0), excess(opcode, x1));
  }
  for (let at: usize = 0; at < bytes; at += ELEMENT) {
    const y0 = real(ys + at), y1 = imaginary(ys + at);
    putAlike(logs + at, logOfOnePlus(y0), logOfOnePlus(y1));
  }
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = v128.load(from + at), y = v128.load(ys + at), log = v128.load(logs + at);
    const least = opcode === Opcode.acosh ? f64x2.ge(x, entry(NUMBERS, 0)) : f64x2.ge(y, f64x2.splat(0));
    const inside = opcode === Opcode.atanh ? f64x2.lt(f64x2.abs(x), entry(NUMBERS, 0)) : f64x2.lt(y, entry(NUMBERS, 4));
    if (i64x2.all_true(v128.and(least, inside))) {
      const size = opcode === Opcode.atanh ? mul(log, entry(NUMBERS, 2)) : log;
      v128.store(to + at, v128.xor(size, v128.and(x, entry(NUMBERS, 3))));
    } else v128.store(to + at, scalarPair(opcode, x, x));
  }
}

export function areaSines(from: usize, to: usize, bytes: usize): void {
  areas(Opcode.asinh, from, to, bytes);
}

export function areaCosines(from: usize, to: usize, bytes: usize): void {
  areas(Opcode.acosh, from, to, bytes);
}

export function areaTangents(from: usize, to: usize, bytes: usize): void {
  areas(Opcode.atanh, from, to, bytes);
}
