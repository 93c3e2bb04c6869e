// Arithmetic on pairs of doubles, and the element that every transform works on.
// A line that reads `// @inline` becomes that decorator in the build: TypeScript's tools reject it on functions.
import { allocate } from './arena';

/** Whether `madd` and `nmadd` round once. */
export const FUSED: bool = ASC_FEATURE_RELAXED_SIMD;

export const VECTOR: usize = 16;

/** Two complex numbers, as (re, re, im, im). A real transform sees it as four independent lines. */
export const ELEMENT: usize = 32;

export function allocateElements(count: usize): usize {
  return allocate(f64(count) * f64(ELEMENT));
}

// @inline
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** c + a·b */
// @inline
export function madd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, c);
  return add(c, mul(a, b));
}

/** c − a·b */
// @inline
export function nmadd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_nmadd(a, b, c);
  return sub(c, mul(a, b));
}

/** Lane by lane, `yes` where the mask is all ones and `no` where it is all zeros. */
// @inline
export function choose(mask: v128, yes: v128, no: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return i64x2.relaxed_laneselect(yes, no, mask);
  return v128.bitselect(yes, no, mask);
}

/** Entry `index` of a table of doubles, in both lanes. V8 rebuilds a literal vector at each use; a load is cheaper. */
// @inline
export function entry(table: usize, index: usize): v128 {
  return v128.load64_splat(table + 8 * index);
}

// @inline
export function firstLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

// @inline
export function secondLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

// @inline
export function real(element: usize): v128 {
  return v128.load(element);
}

// @inline
export function imaginary(element: usize): v128 {
  return v128.load(element, 16);
}

// @inline
export function put(element: usize, re: v128, im: v128): void {
  v128.store(element, re);
  v128.store(element, im, 16);
}

/**
 * The same for two vectors that were computed alike. V8 can then fuse each pair of operations into one of 256 bits
 * if their arguments were loaded side by side and no branch intervenes. It needs a single store if the upper half
 * comes first.
 */
// @inline
export function putAlike(element: usize, lower: v128, upper: v128): void {
  v128.store(element, upper, 16);
  v128.store(element, lower);
}

/** Stores (re + i·im)(wRe + i·wIm). */
// @inline
export function putProduct(element: usize, re: v128, im: v128, wRe: v128, wIm: v128): void {
  put(element, nmadd(im, wIm, mul(re, wRe)), madd(re, wIm, mul(im, wRe)));
}

// @inline
export function copyElement(from: usize, to: usize): void {
  putAlike(to, real(from), imaginary(from));
}

// @inline
export function clearElements(from: usize, end: usize): void {
  for (let at = from; at < end; at += ELEMENT) putAlike(at, f64x2.splat(0), f64x2.splat(0));
}
