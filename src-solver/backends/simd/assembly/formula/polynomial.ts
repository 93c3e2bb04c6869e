import { entry, madd, mul } from '../vector';

// @inline
function hornerStep(sum: v128, x: v128, table: usize, degree: usize, power: usize): v128 {
  return power < degree ? madd(sum, x, entry(table, power)) : sum;
}

/** Σ table[i]·xⁱ by Horner's rule, unrolled, for a constant degree up to 6. */
// @inline
export function polynomial(x: v128, table: usize, degree: usize): v128 {
  let sum = hornerStep(entry(table, degree), x, table, degree, 5);
  sum = hornerStep(sum, x, table, degree, 4);
  sum = hornerStep(sum, x, table, degree, 3);
  sum = hornerStep(sum, x, table, degree, 2);
  sum = hornerStep(sum, x, table, degree, 1);
  return hornerStep(sum, x, table, degree, 0);
}

/** The same for a degree from 4 to 10, as two halves that the processor can work on at once. */
// @inline
export function longPolynomial(x: v128, table: usize, degree: usize): v128 {
  const square = mul(x, x);
  return madd(mul(square, square), polynomial(x, table + 32, degree - 4), polynomial(x, table, 3));
}

/** The same for a degree from 12 to 18. */
// @inline
export function veryLongPolynomial(x: v128, table: usize, degree: usize): v128 {
  const square = mul(x, x);
  const fourth = mul(square, square);
  return madd(mul(fourth, fourth), longPolynomial(x, table + 64, degree - 8), longPolynomial(x, table, 7));
}
