import { scatteredIndex } from '../../src-solver/scatter';
import type { Plan } from '../../src-solver/study/plan';

/** About so many runs of a sweep are checked while it is being typed. */
const SAMPLED_RUNS = 1000;

/**
 * The combinations to check in place of all, from the first on. Multiples of the golden ratio spread evenly over every
 * axis, where a fixed stride could keep meeting one value of the last.
 */
export function sampleOf(plan: Plan): number[] {
  const count = plan.combinationCount;
  const affordable = Math.max(2, Math.floor(SAMPLED_RUNS / plan.combination(0).runCount));
  if (count <= affordable) return Array.from({ length: count }, (_, position) => position);
  const spread = Array.from({ length: affordable - 1 }, (_, k) => scatteredIndex(k, count));
  return [...new Set([...spread, count - 1])];
}
