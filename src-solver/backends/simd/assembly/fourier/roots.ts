// Roots of unity. The angle is reduced in whole numbers, so each is as accurate as a sine on [0, π/4].
import { putProduct } from '../vector';

/** Bytes of one stored root: its real and imaginary part. */
export const ROOT: usize = 16;

/** cos(2πk/n) */
export function cosTurn(k: i64, n: i64): f64 {
  k = abs(k) % n;
  if (k * 2 > n) k = n - k;
  if (k * 8 <= n) return Math.cos((Math.PI * f64(k + k)) / f64(n));
  if (k * 8 < n * 3) return Math.sin((Math.PI * f64(n - 4 * k)) / f64(n + n));
  return -Math.cos((Math.PI * f64(n - 2 * k)) / f64(n));
}

/** sin(2πk/n) */
export function sinTurn(k: i64, n: i64): f64 {
  return cosTurn(4 * k - n, 4 * n);
}

/** Stores exp(−2πik/n). */
export function storeRoot(root: usize, k: i64, n: i64): void {
  store<f64>(root, cosTurn(k, n));
  store<f64>(root, -sinTurn(k, n), 8);
}

/** Stores scale·exp(−2πik/n) in one lane of an element. */
export function storeLaneRoot(element: usize, lane: usize, k: i64, n: i64, scale: f64): void {
  store<f64>(element + 8 * lane, scale * cosTurn(k, n));
  store<f64>(element + 8 * lane, -scale * sinTurn(k, n), 16);
}

/** Stores re + i·im times a stored root. */
// @inline
export function putRotated(element: usize, re: v128, im: v128, root: usize): void {
  putProduct(element, re, im, v128.load64_splat(root), v128.load64_splat(root, 8));
}
