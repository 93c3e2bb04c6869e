import type { Primitive } from '../expression';
import { besselJ } from '../special';
import { applyWide, multiply, narrow, negate, type Wide, wide } from './wide';

export const factorial = (k: number): number => (k === 0 ? 1 : k * factorial(k - 1));

/** For the solution of (1 + p·x²)·g″ + q·x·g′ = 0 with a given value and slope at x. */
function fromEquation(value: Wide, slope: number, x: number, p: number, q: number, degree: number): Wide[] {
  const c = [narrow(value), slope];
  for (let k = 0; k + 2 <= degree; k++) {
    const sum = x * (k + 1) * (2 * p * k + q) * c[k + 1] + k * (p * (k - 1) + q) * c[k];
    c.push(-sum / ((1 + p * x * x) * (k + 1) * (k + 2)));
  }
  return [value, ...c.slice(1).map((coefficient) => wide(coefficient))];
}

/** The kth derivative of Jₙ, from 2Jₙ′ = Jₙ₋₁ − Jₙ₊₁. */
const besselSlope = (k: number, n: number, x: number): number =>
  k === 0 ? besselJ(n, x) : (besselSlope(k - 1, n - 1, x) - besselSlope(k - 1, n + 1, x)) / 2;

/** g(at), g′(at), g″(at)/2, … for the functions that series are built from; `order` is a Bessel function's. */
export function taylorCoefficients(operation: Primitive, at: Wide, degree: number, order = 0): Wide[] {
  const x = narrow(at);
  const fromSlopes = (slope: (k: number) => Wide): Wide[] =>
    Array.from({ length: degree + 1 }, (_, k) => multiply(slope(k), wide(1 / factorial(k))));
  switch (operation) {
    case 'sin':
    case 'cos': {
      // sin(π) is 0 but for the rounding of π.
      const tidy = (value: Wide): Wide =>
        Math.abs(narrow(value)) < Math.min(1e-15 * Math.abs(x), 1e-9) ? wide(0) : value;
      const [sin, cos] = [tidy(applyWide('sin', at)), tidy(applyWide('cos', at))];
      return fromSlopes((k) => [sin, cos, negate(sin), negate(cos)][(k + Number(operation === 'cos')) % 4]);
    }
    case 'sinh':
    case 'cosh':
      return fromSlopes((k) => applyWide((k % 2 === 0) === (operation === 'sinh') ? 'sinh' : 'cosh', at));
    case 'atan':
      return fromEquation(applyWide(operation, at), 1 / (1 + x * x), x, 1, 2, degree);
    case 'asinh':
      return fromEquation(applyWide(operation, at), 1 / Math.hypot(1, x), x, 1, 1, degree);
    case 'erf':
      return fromEquation(applyWide(operation, at), (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x), x, 0, 2, degree);
    default:
      return fromSlopes((k) => wide(besselSlope(k, order, x)));
  }
}
