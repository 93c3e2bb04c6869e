import { minus, plus, replaceVariables, times } from '../formula/algebra';
import { dependsOn, type Expression, number, variable } from '../formula/expression';
import { hasJump } from '../formula/smoothness';
import { pose } from '../problem/pose';
import { probe, type Ranges, rangesOf } from '../problem/probe';
import { conditionsOf } from '../problem/walls';
import type { RunInput } from '../run/input';

/** Where in a step the force is compared with the straight line between its ends. */
const INSIDE = 0.382;
/** For cos Ωt, the mean gap there over the mean difference between two times is this times (τΩ)². */
const GAP_OF_A_COSINE = 0.093;

const meanSize = (expression: Expression, ranges: Ranges): number =>
  probe(expression, ranges).reduce((sum, value) => (Number.isFinite(value) ? sum + Math.abs(value) : sum), 0);

/** τΩ for a force or wall data that oscillate at Ω, as a function of τ; it levels off near 3. Null if nothing varies in time. */
export function forcingPace(input: RunInput, fields: Ranges): ((tau: number) => number) | null {
  const walls = input.domain.walls ? conditionsOf(input).flatMap((axis) => ('walls' in axis ? axis.walls : [])) : [];
  const drives = [...pose(input).physical.map(({ f }) => f), ...walls.flatMap(({ data }) => data)].filter(
    (drive) => dependsOn('t')(drive) && !hasJump(drive, ['t']),
  );
  if (drives.length === 0) return null;
  const { start, end } = input.time;
  return (tau) => {
    const ranges = { ...rangesOf(input.domain), ...fields, t: [start, end - tau], s: [start, end] };
    const paces = drives.map((drive) => {
      const after = (delay: number): Expression => replaceVariables(drive, { t: plus(variable('t'), number(delay)) });
      const line = plus(times(number(1 - INSIDE), drive), times(number(INSIDE), after(tau)));
      const variation = meanSize(minus(drive, replaceVariables(drive, { t: variable('s') })), ranges);
      const roundOff = 1e-9 * meanSize(drive, ranges);
      return Math.sqrt(meanSize(minus(after(INSIDE * tau), line), ranges) / (variation + roundOff) / GAP_OF_A_COSINE);
    });
    return Math.max(0, ...paces.filter(Number.isFinite));
  };
}
