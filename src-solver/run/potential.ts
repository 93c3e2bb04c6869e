import { createEvaluator, type Evaluator } from '../formula/evaluate';
import type { Expression } from '../formula/expression';
import type { Grid } from '../spectral/grid';
import { gaussRule } from '../spectral/quadrature';
import { type Arguments, blockwise } from '../spectral/sample';

const [FEWEST_NODES, MOST_NODES] = [8, 512];
const TOLERANCE = 1e-12;

/** For a block of points, doubling the nodes until two rules agree. */
function integrateBlock({ inputs, outputs: [ray], run }: Evaluator, out: Float64Array): void {
  const sums = new Float64Array(out.length);
  for (let nodes = FEWEST_NODES; nodes <= MOST_NODES; nodes *= 2) {
    sums.fill(0);
    for (const [s, weight] of gaussRule(nodes)) {
      inputs.s?.fill(s);
      run(out.length);
      for (let i = 0; i < out.length; i++) sums[i] += weight * ray[i];
    }
    let [change, size] = [0, 0];
    for (let i = 0; i < out.length; i++) {
      change += Math.abs(sums[i] - out[i]);
      size += Math.abs(sums[i]);
    }
    out.set(sums);
    if (nodes > FEWEST_NODES && !(change > TOLERANCE * size)) return;
  }
}

/** Writes ∫₀ᵘ f·du = ∫₀¹ u·f(su) ds at every grid point, by quadrature. `ray` is the integrand. */
export function createWork(
  grid: Grid,
  ray: Expression,
  create = createEvaluator,
): (given: Arguments, out: Float64Array) => void {
  const forEachBlock = blockwise(grid, [ray], create);
  return (given, out) =>
    forEachBlock(given, (evaluator, start, count) => integrateBlock(evaluator, out.subarray(start, start + count)));
}
