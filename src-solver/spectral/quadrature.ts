import { basisOf, type Grid, position, sideLength } from './grid';

/** Gregory's weights for the first points of an end, which raise the trapezoidal rule to order 6. */
const GREGORY = [95 / 288, 317 / 240, 23 / 30, 793 / 720, 157 / 160];

/**
 * The weight of each point of an axis in an integral over the box, or over the sphere. The trapezoidal rule is spectrally
 * accurate where the integrand has no slope at an end; at the others, which are `corrected`, it needs Gregory's weights.
 */
export function axisWeights(grid: Grid, axis: number, corrected: boolean[] = []): (j: number) => number {
  const n = grid.n[axis];
  const spacing = sideLength(grid, axis) / n;
  if (basisOf(grid, axis) === 'periodic') return () => spacing;
  const [lower, upper] = [0, 1].map((end) => (corrected[end] && n >= 2 * GREGORY.length ? GREGORY : [1 / 2]));
  const weight = (j: number): number =>
    spacing * (j < lower.length ? lower[j] : n - j < upper.length ? upper[n - j] : 1);
  return grid.geometry ? (j) => 4 * Math.PI * position(grid, 0, j) ** 2 * weight(j) : weight;
}

export type Rule = [node: number, weight: number][];
const rules = new Map<number, Rule>();

/** Gauss–Legendre on [0, 1]: Newton's iteration for the roots of Pₙ. */
export function gaussRule(n: number): Rule {
  const rule =
    rules.get(n) ??
    Array.from({ length: n }, (_, i): Rule[number] => {
      let [x, slope] = [Math.cos((Math.PI * (i + 0.75)) / (n + 0.5)), 0];
      for (let iteration = 0; iteration < 6; iteration++) {
        let [previous, value] = [1, x];
        for (let m = 2; m <= n; m++) [previous, value] = [value, ((2 * m - 1) * x * value - (m - 1) * previous) / m];
        slope = (n * (x * value - previous)) / (x * x - 1);
        x -= value / slope;
      }
      return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
    });
  rules.set(n, rule);
  return rule;
}
