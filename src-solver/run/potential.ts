import { integralFromZero } from '../formula/antiderivative';
import type { Evaluator } from '../formula/evaluate';
import type { Expression } from '../formula/expression';
import type { Grid } from '../spectral/grid';
import { blockwise, createSampler } from '../spectral/sample';

const [FEWEST_NODES, MOST_NODES] = [8, 512];
const TOLERANCE = 1e-12;

type Rule = [node: number, weight: number][];
const rules = new Map<number, Rule>();

/** Gauss–Legendre on [0, 1]: Newton's iteration for the roots of Pₙ. */
function gaussRule(n: number): Rule {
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

/** ∫₀ᵘ f = u ∫₀¹ f(su) ds for a block of points, doubling the nodes until two rules agree. */
function integrateBlock({ inputs, outputs: [f], run }: Evaluator, u: Float64Array, out: Float64Array): void {
  const sums = new Float64Array(u.length);
  for (let nodes = FEWEST_NODES; nodes <= MOST_NODES; nodes *= 2) {
    sums.fill(0);
    for (const [s, weight] of gaussRule(nodes)) {
      if (inputs.u) for (let i = 0; i < u.length; i++) inputs.u[i] = s * u[i];
      run(u.length);
      for (let i = 0; i < u.length; i++) sums[i] += weight * u[i] * f[i];
    }
    let [change, size] = [0, 0];
    for (let i = 0; i < u.length; i++) {
      if (u[i] === 0) sums[i] = 0;
      change += Math.abs(sums[i] - out[i]);
      size += Math.abs(sums[i]);
    }
    out.set(sums);
    if (nodes > FEWEST_NODES && !(change > TOLERANCE * size)) return;
  }
}

/** Writes ∫₀ᵘ f at every grid point: in closed form where there is one, else by quadrature. */
export function createPotential(grid: Grid, f: Expression): (u: Float64Array, t: number, out: Float64Array) => void {
  const closedForm = integralFromZero(f);
  if (closedForm) {
    const sample = createSampler(grid, [closedForm]);
    return (u, t, out) => sample({ u, t }, out);
  }
  const forEachBlock = blockwise(grid, [f]);
  return (u, t, out) =>
    forEachBlock({ t }, (evaluator, start, count) =>
      integrateBlock(evaluator, u.subarray(start, start + count), out.subarray(start, start + count)),
    );
}
