// Whether the exact solution that a run is measured against solves its problem.
import { minus, over, plus, substitute, times } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { type Expression, number } from '../formula/expression';
import { inTime, laplacian } from '../problem/lift';
import { pose } from '../problem/pose';
import { probe, type Ranges, rangesOf } from '../problem/probe';
import { RADIUS } from '../problem/sphere';
import { atState } from '../problem/system';
import type { Doubt } from '../run/findings';
import { exactParts, initialParts } from '../run/initial-data';
import { fieldNames, type RunInput } from '../run/input';
import { percent, shown } from './words';

/** Of the largest term. */
const TOLERANCE = 1e-6;
/** Under this the terms are round-off, as they are for a constant solution. */
const NEGLIGIBLE = 1e-10;

/** The largest sum of the terms at scattered points, and its share of the largest term. */
function imbalance(terms: Expression[], ranges: Ranges): { size: number; share: number } {
  const values = terms.map((term) => probe(term, ranges));
  const largest = (list: Float64Array): number => Math.max(0, ...list.filter(Number.isFinite).map(Math.abs));
  const size = largest(values.reduce((sum, own) => sum.map((value, i) => value + own[i])));
  return { size, share: size > NEGLIGIBLE ? size / Math.max(...values.map(largest)) : 0 };
}

const negated = (term: Expression): Expression => times(number(-1), term);

function findFault(input: RunInput, exact: NonNullable<RunInput['exact']>): string | null {
  const [parts, names] = [exactParts(input, exact), fieldNames(input)];
  const ranges = rangesOf(input.domain, input.time);
  for (const [k, { f, mass, speed }] of pose(input).physical.entries()) {
    const u = parts[k];
    const radial = input.domain.geometry ? [over(times(number(2), derivative(u, 'x')), RADIUS)] : [];
    const curvature = radial.reduce(plus, laplacian(u, input.domain.n.length));
    const linear = minus(times(number(mass ** 2), u), times(number(speed ** 2), curvature));
    const scale = times(number(speed ** 2), curvature);
    const force = negated(atState(f, parts, parts.map(inTime)));
    // The curvature is added and taken away, so that it counts as a term even where the mass term cancels it.
    const { size, share } = imbalance([inTime(inTime(u)), plus(linear, scale), negated(scale), force], ranges);
    if (share > TOLERANCE) {
      return `exact.${names[k].name} does not solve the equation: it leaves a residual of ${shown(size, 2)}, which is ${percent(share)} of the largest term. The errors measure that mismatch. Check the signs and constants in it and in f.`;
    }
  }
  for (const order of [0, 1] as const) {
    for (const [k, { path, expression }] of initialParts(input, order).entries()) {
      const atStart = (term: Expression): Expression => substitute(term, { t: input.time.start });
      const truth = order === 0 ? parts[k] : inTime(parts[k]);
      const { size, share } = expression
        ? imbalance([expression, negated(truth)].map(atStart), ranges)
        : { size: 0, share: 0 };
      if (share > TOLERANCE) {
        return `${path} differs from the exact solution at the start by ${shown(size, 2)}, and the errors measure that mismatch. Leave it out, so that it is taken from exact.`;
      }
    }
  }
  return null;
}

/** The runs of a study mostly share their problem, so the last answer is remembered. */
let last: { key: string; message: string | null } = { key: '', message: null };

export function residualDoubt(input: RunInput): Doubt | null {
  const { parameters, definitions, equation, domain, initial, time, exact } = input;
  if (exact === null) return null;
  const key = JSON.stringify([
    parameters,
    definitions,
    equation,
    { ...domain, n: 0 },
    initial,
    time.start,
    time.end,
    exact,
  ]);
  if (key !== last.key) last = { key, message: findFault(input, exact) };
  return last.message === null ? null : { kind: 'residual', message: last.message };
}
