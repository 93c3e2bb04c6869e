import { ELEMENT, entry, imaginary, madd, real } from '../vector';

// @inline
function hornerStep(sum: v128, x: v128, table: usize, degree: usize, power: usize): v128 {
  return power < degree ? madd(sum, x, entry(table, power)) : sum;
}

/** Σ table[i]·xⁱ by Horner's rule, unrolled, for a constant degree up to 12. */
// @inline
// prettier-ignore
export function polynomial(x: v128, table: usize, degree: usize): v128 {
  let sum = entry(table, degree);
  sum = hornerStep(hornerStep(hornerStep(sum, x, table, degree, 11), x, table, degree, 10), x, table, degree, 9);
  sum = hornerStep(hornerStep(hornerStep(sum, x, table, degree, 8), x, table, degree, 7), x, table, degree, 6);
  sum = hornerStep(hornerStep(hornerStep(sum, x, table, degree, 5), x, table, degree, 4), x, table, degree, 3);
  return hornerStep(hornerStep(hornerStep(sum, x, table, degree, 2), x, table, degree, 1), x, table, degree, 0);
}

/** The largest |x| in a run of elements, NaNs aside. It decides which form of a function a chunk needs. */
export function largestMagnitude(from: usize, bytes: usize): f64 {
  let first = f64x2.splat(0);
  let second = first;
  const magnitude = i64x2.splat(i64.MAX_VALUE);
  for (let at = from; at < from + bytes; at += ELEMENT) {
    first = f64x2.pmax(first, v128.and(real(at), magnitude));
    second = f64x2.pmax(second, v128.and(imaginary(at), magnitude));
  }
  first = f64x2.pmax(first, second);
  return max(f64x2.extract_lane(first, 0), f64x2.extract_lane(first, 1));
}
