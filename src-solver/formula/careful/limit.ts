import type { Primitive } from '../expression';
import type { Instruction } from '../listing';
import { leadingPower, monomial, partsOf, SAME_POWER, type Series, UNKNOWN } from './series';
import { SeriesFunctions } from './series-functions';
import { narrow, type Wide, wide } from './wide';

/** What a value does as its point is approached: it settles, depends on the side, or grows like distance^power. */
export type Limit =
  { kind: 'value'; value: Wide } | { kind: 'jump' } | { kind: 'infinite'; power: number } | { kind: 'none' };

/** Few terms are quick and nearly always enough. */
const ARITHMETICS = [1, 3, 5, 9].map((length) => new SeriesFunctions(length));
const SWITCHES = new Set<Primitive>(['sign', 'heaviside', 'floor', 'less', 'lessEqual', 'equal']);

/** Two lines in no special direction, each from both sides. The second mixes the signs. */
const DIRECTIONS: ((variable: number) => number)[] = [
  (k) => Math.sqrt(1 + 0.7 * k),
  (k) => -Math.sqrt(1 + 0.7 * k),
  (k) => (-1) ** k / Math.sqrt(1 + 1.9 * k),
  (k) => -((-1) ** k) / Math.sqrt(1 + 1.9 * k),
];

const isSettled = (series: Series): boolean => series.order > SAME_POWER || series.terms.length > 0;

/**
 * The limit of the last of `steps`, which lists in order the instructions that it needs, as some variables move.
 * `values` are those at the point itself. Sides on which it has no value do not count.
 */
export function limitOf(instructions: Instruction[], steps: number[], variables: number[], values: Wide[]): Limit {
  const moves = new Set(variables);
  for (const index of steps) {
    const step = instructions[index];
    if (step.kind === 'call' && step.args.some((arg) => moves.has(arg))) moves.add(index);
  }

  function along(direction: (variable: number) => number, keepSwitches: boolean): Series | null {
    for (const arithmetic of ARITHMETICS) {
      const series = new Map<number, Series | null>();
      let last: Series | null = null;
      for (const index of steps) {
        const step = instructions[index];
        const isKept = step.kind !== 'call' || !moves.has(index) || (keepSwitches && SWITCHES.has(step.operation));
        if (!isKept)
          last = arithmetic.apply(step.operation, series.get(step.args[0]) ?? null, series.get(step.args[1]));
        else last = Number.isFinite(values[index].m) ? monomial(0, values[index]) : null;
        if (last && variables.includes(index)) {
          last = arithmetic.add(last, monomial(1, wide(direction(variables.indexOf(index)))));
        }
        series.set(index, last);
      }
      if (!last || isSettled(last)) return last;
    }
    return UNKNOWN;
  }

  function fromAllSides(keepSwitches: boolean): Limit {
    const sides = DIRECTIONS.slice(0, variables.length > 1 ? 4 : 2).flatMap((side) => along(side, keepSwitches) ?? []);
    if (sides.length === 0 || !sides.every(isSettled)) return { kind: 'none' };
    const power = Math.min(...sides.map(leadingPower));
    if (power < 0) return { kind: 'infinite', power };
    const [value, ...others] = sides.map((side) => partsOf(side)[1]);
    const agrees = (other: Wide): boolean =>
      narrow(other) === narrow(value) || Math.abs(narrow(other) / narrow(value) - 1) < 1e-9;
    return others.every(agrees) ? { kind: 'value', value } : { kind: 'jump' };
  }

  const limit = fromAllSides(false);
  if (limit.kind !== 'jump') return limit;
  // At a jump, a switch says which side counts: (x >= 0)·sin(x)/x is 1 at 0.
  const switched = fromAllSides(true);
  return switched.kind === 'value' ? switched : limit;
}
