// One loop for each operation. Results may overwrite arguments.
import { Opcode } from './opcode';
import { add, ELEMENT, imaginary, mul, put, putAlike, real, sub } from '../vector';
import * as exponential from './exponential';
import { check, note } from './host';
import { areaCosines, areaSines, areaTangents } from './inverse-hyperbolic';
import { arccosines, arcsines, arctangents } from './inverse-trigonometric';
import { logarithms, logarithmsToBase, powers } from './logarithm';
import { sincs, sincsAndSlopes, sincSlopes, tangents } from './quotients';
import { scalarPair } from './scalar';
import { cubeRoots, errorFunctions } from './special';
import { cosines, sines, sinesAndCosines } from './trigonometric';

// @inline
function sign(a: v128): v128 {
  const unit = v128.or(f64x2.splat(1), v128.and(a, f64x2.splat(-0.0)));
  return v128.bitselect(unit, a, f64x2.gt(f64x2.abs(a), f64x2.splat(0)));
}

/** 1 or 0, but NaN if either side is. */
// @inline
function truth(holds: v128, a: v128, b: v128): v128 {
  return v128.or(v128.and(holds, f64x2.splat(1)), v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
}

// @inline
function arithmetic(opcode: Opcode, a: v128, b: v128): v128 {
  const zero = f64x2.splat(0);
  if (opcode === Opcode.add) return add(a, b);
  if (opcode === Opcode.subtract) return sub(a, b);
  if (opcode === Opcode.multiply) return mul(a, b);
  if (opcode === Opcode.divide) return f64x2.div(a, b);
  if (opcode === Opcode.chain) return v128.andnot(mul(a, b), v128.or(f64x2.eq(a, zero), f64x2.eq(b, zero)));
  if (opcode === Opcode.gate) return v128.andnot(mul(a, b), f64x2.eq(a, zero));
  if (opcode === Opcode.less) return truth(f64x2.lt(a, b), a, b);
  if (opcode === Opcode.lessEqual) return truth(f64x2.le(a, b), a, b);
  if (opcode === Opcode.equal) return truth(f64x2.eq(a, b), a, b);
  if (opcode === Opcode.floor) return f64x2.floor(a);
  if (opcode === Opcode.negate) return f64x2.neg(a);
  if (opcode === Opcode.sqrt) return f64x2.sqrt(a);
  if (opcode === Opcode.abs) return f64x2.abs(a);
  if (opcode === Opcode.min) return f64x2.min(a, b);
  if (opcode === Opcode.max) return f64x2.max(a, b);
  if (opcode === Opcode.sign) return sign(a);
  if (opcode === Opcode.heaviside) return mul(add(sign(a), f64x2.splat(1)), f64x2.splat(0.5));
  return a;
}

// @inline
// prettier-ignore
function binary(opcode: Opcode, to: usize, end: usize, a: usize, aStep: usize, b: usize, bStep: usize): void {
  for (; to < end; to += ELEMENT, a += aStep, b += bStep) {
    const a0 = real(a), a1 = imaginary(a), b0 = real(b), b1 = imaginary(b);
    putAlike(to, arithmetic(opcode, a0, b0), arithmetic(opcode, a1, b1));
  }
}

// @inline
function unary(opcode: Opcode, to: usize, end: usize, a: usize, aStep: usize): void {
  for (; to < end; to += ELEMENT, a += aStep) {
    putAlike(to, arithmetic(opcode, real(a), f64x2.splat(0)), arithmetic(opcode, imaginary(a), f64x2.splat(0)));
  }
}

/** The commonest operation of all, with its uniform factor in a register. */
function scale(to: usize, end: usize, from: usize, factor: v128): void {
  for (; to < end; to += ELEMENT, from += ELEMENT) putAlike(to, mul(real(from), factor), mul(imaginary(from), factor));
}

function rareOperation(opcode: Opcode, to: usize, end: usize, a: usize, aStep: usize, b: usize, bStep: usize): void {
  if (opcode === Opcode.divide) binary(Opcode.divide, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.min) binary(Opcode.min, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.max) binary(Opcode.max, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.chain) binary(Opcode.chain, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.gate) binary(Opcode.gate, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.less) binary(Opcode.less, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.lessEqual) binary(Opcode.lessEqual, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.equal) binary(Opcode.equal, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.floor) unary(Opcode.floor, to, end, a, aStep);
  else if (opcode === Opcode.sqrt) unary(Opcode.sqrt, to, end, a, aStep);
  else if (opcode === Opcode.abs) unary(Opcode.abs, to, end, a, aStep);
  else if (opcode === Opcode.sign) unary(Opcode.sign, to, end, a, aStep);
  else if (opcode === Opcode.heaviside) unary(Opcode.heaviside, to, end, a, aStep);
  else if (opcode === Opcode.tan) tangents(a, to, end - to);
  else if (opcode === Opcode.sinc) sincs(a, to, end - to);
  else if (opcode === Opcode.dsinc) sincSlopes(a, to, end - to);
  else if (opcode === Opcode.atan) arctangents(a, to, end - to);
  else if (opcode === Opcode.asin) arcsines(a, to, end - to);
  else if (opcode === Opcode.acos) arccosines(a, to, end - to);
  else if (opcode === Opcode.asinh) areaSines(a, to, end - to);
  else if (opcode === Opcode.acosh) areaCosines(a, to, end - to);
  else if (opcode === Opcode.atanh) areaTangents(a, to, end - to);
  else if (opcode === Opcode.erf) errorFunctions(a, to, end - to);
  else if (opcode === Opcode.cbrt) cubeRoots(a, to, end - to);
  else if (opcode === Opcode.sincdsinc) sincsAndSlopes(a, to, b, end - to);
  else if (opcode === Opcode.log2 || opcode === Opcode.log10) logarithmsToBase(opcode, a, to, end - to);
  else {
    for (; to < end; to += ELEMENT, a += aStep, b += bStep) {
      put(to, scalarPair(opcode, real(a), real(b)), scalarPair(opcode, imaginary(a), imaginary(b)));
    }
  }
}

export function operate(opcode: Opcode, to: usize, end: usize, a: usize, aStep: usize, b: usize, bStep: usize): void {
  if (opcode === Opcode.multiply && aStep !== bStep) scale(to, end, aStep ? a : b, real(aStep ? b : a));
  else if (opcode === Opcode.multiply) binary(Opcode.multiply, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.add) binary(Opcode.add, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.subtract) binary(Opcode.subtract, to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.negate) unary(Opcode.negate, to, end, a, aStep);
  else if (opcode === Opcode.copy) unary(Opcode.copy, to, end, a, aStep);
  else if (opcode === Opcode.sincos) sinesAndCosines(a, to, b, end - to);
  else if (opcode === Opcode.sin) sines(a, to, end - to);
  else if (opcode === Opcode.cos) cosines(a, to, end - to);
  else if (opcode === Opcode.sinhcosh) exponential.hyperbolicSinesAndCosines(a, to, b, end - to);
  else if (opcode === Opcode.sinh) exponential.hyperbolicSines(a, to, end - to);
  else if (opcode === Opcode.cosh) exponential.hyperbolicCosines(a, to, end - to);
  else if (opcode === Opcode.tanh) exponential.hyperbolicTangents(a, to, end - to);
  else if (opcode === Opcode.sech) exponential.hyperbolicSecants(a, to, end - to);
  else if (opcode === Opcode.exp) exponential.exponentials(a, to, end - to);
  else if (opcode === Opcode.log) logarithms(a, to, end - to);
  else if (opcode === Opcode.power) powers(to, end, a, aStep, b, bStep);
  else if (opcode === Opcode.note) note(to, a, aStep);
  else if (opcode === Opcode.check) check(to, end, a);
  else rareOperation(opcode, to, end, a, aStep, b, bStep);
}
