import { sinc } from '../formula/expression';

const SERIES = { upTo: 16, terms: 16 };

const factorial = (k: number): number => (k <= 1 ? 1 : k * factorial(k - 1));

/** Stumpff's cₖ(z) = Σ (−z²)ᵐ/(2m + k)!, from k = 1. The exponential integrators' φₖ(iz) is cₖ + i·z·cₖ₊₁. */
export function stumpff(k: number, z: number): number {
  if (k <= 2) return k === 1 ? sinc(z) : sinc(z / 2) ** 2 / 2;
  if (z * z > SERIES.upTo) return (1 / factorial(k - 2) - stumpff(k - 2, z)) / (z * z);
  let sum = 1;
  for (let m = SERIES.terms; m >= 1; m--) sum = 1 - (z * z * sum) / ((2 * m + k) * (2 * m + k - 1));
  return sum / factorial(k);
}
