import { hasJump } from '../formula/smoothness';
import type { Method } from '../methods/method';
import { typedName } from '../problem/explain';
import { pose } from '../problem/pose';
import { findJump, type Ranges, rangesOf } from '../problem/probe';
import type { Doubt } from '../run/findings';
import type { RunInput } from '../run/input';
import { shown } from './words';

/** The fields were seen at a few times only, so their ranges are widened by this share. */
const MARGIN = 0.1;

/** A jump of f that the solution meets, under a method that uses the derivative of f and so never sees it. */
export function smoothnessDoubt(input: RunInput, method: Method, seen: Ranges): Doubt | null {
  if (!method.usesRate) return null;
  const { physical, damping } = pose(input);
  const { start, end } = input.time;
  const widened = Object.entries(seen).map(([name, [least, largest]]) => {
    const margin = MARGIN * (largest - least || Math.abs(largest) || 1);
    return [name, [least - margin, largest + 1.01 * margin]];
  });
  // A switch at the very start or end is never crossed.
  const edge = 1e-6 * (end - start);
  const ranges = { ...rangesOf(input.domain), ...Object.fromEntries(widened), t: [start + edge, end - edge] };
  for (const name of [...Object.keys(seen), 't']) {
    const place = physical
      .map(({ f }) => (hasJump(f, [name]) ? findJump(f, name, ranges) : null))
      .find((at) => at !== null);
    if (place === undefined) continue;
    const others = damping === 'any' ? 'etdrk4' : 'ss68 or bm02';
    const message =
      `f jumps at ${typedName(input, name)} = ${shown(place)}. ${method.id} uses the derivative of f, which misses the jump, so it ` +
      `converges slowly, or to a wrong solution. Use ${others}, or smooth the jump with tanh.`;
    return { kind: 'smoothness', message };
  }
  return null;
}
