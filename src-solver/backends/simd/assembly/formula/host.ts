// Calls into JavaScript: see ../../formula-imports.ts.
import { add, ELEMENT, imaginary, mul, real } from '../vector';

declare function rescue(request: usize, from: usize, end: usize): void;
export declare function besselJ(n: f64, x: f64): f64;

/** Tells a request where a variable is in this chunk. */
export function note(slot: usize, address: usize, step: usize): void {
  store<f64>(slot, f64(address));
  store<f64>(slot, f64(step), 8);
}

/** Has the results that are not finite evaluated again. A sum is finite only if all its terms are. */
export function check(from: usize, end: usize, request: usize): void {
  let first = f64x2.splat(0);
  let second = first;
  for (let at = from; at < end; at += ELEMENT) {
    first = add(first, real(at));
    second = add(second, imaginary(at));
  }
  const zero = mul(add(first, second), f64x2.splat(0));
  if (v128.any_true(f64x2.ne(zero, zero))) rescue(request, from, end);
}
