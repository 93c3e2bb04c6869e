import { minus, substitute } from '../formula/algebra';
import type { Expression } from '../formula/expression';
import { readParts } from '../problem/formulas';
import { probe, rangesOf } from '../problem/probe';
import { onWall } from '../problem/walls';
import { AXIS_NAMES, axisNames, basisOf } from '../spectral/grid';
import { axisEntry } from '../study/boundary-entry';
import { fieldsOfEquation, initialOf, type RunInput } from './input';

export interface Misfit {
  axis: number;
  condition: 'value' | 'slope';
  /** Null for the two ends of a periodic axis. */
  end: number | null;
  size: number;
}

/** A number as the user would type it: 2π is "2*pi". */
function typed(value: number, scale: number): number | string {
  const turns = Math.round(value / Math.PI);
  if (turns !== 0 && Math.abs(value - turns * Math.PI) < 1e-7) return `${turns}*pi`;
  return Math.abs(value) < 1e-12 * scale ? 0 : Number(value.toPrecision(8));
}

/** What the initial data of every field give for a wall or a jump: a number if it is constant; null if there is no telling. */
function fromInitial(input: RunInput, measure: (part: Expression) => Expression, mayVary: boolean): unknown {
  const ranges = rangesOf(input.domain, { start: input.time.start, end: input.time.start });
  const entries = fieldsOfEquation(input.equation).map(({ name }) => {
    const data = initialOf(input, name);
    if (!('formula' in data)) return [name, 'random' in data ? 0 : null];
    const parts = readParts(input, data.formula, 'place');
    const scale = Math.max(...probe(parts[0], ranges).map(Math.abs));
    const samples = parts.map((part) => probe(measure(part), ranges));
    const isConstant = samples.every((values) => values.every((value) => Math.abs(value - values[0]) <= 1e-9 * scale));
    if (!isConstant) return [name, mayVary ? data.formula : null];
    const [re, im = 0] = samples.map(([value]) => typed(value, scale));
    return [name, im === 0 ? re : `${re} + (${im})*i`];
  });
  if (entries.some(([, value]) => value === null)) return null;
  return 'fields' in input.equation ? Object.fromEntries(entries) : entries[0][1];
}

/** The text of a boundary that the data would fit, given their misfits by path; null if none can be told. */
export function suggestedBoundary(input: RunInput, found: Map<string, Misfit[]>): string | null {
  const { domain } = input;
  const fields = fieldsOfEquation(input.equation);
  const isExact = input.exact !== null || fields.some(({ rate }) => 'rateOf' in initialOf(input, rate));
  // Without an exact solution, a rate says nothing of how the walls should move.
  const misfits = isExact
    ? [...found.values()].flat()
    : fields.flatMap(({ name }) => found.get(`initial.${name}`) ?? []);
  if (misfits.length === 0) return null;

  const entries = axisNames(domain).map((name, axis): [string, unknown] => {
    const [own, present] = [misfits.filter((misfit) => misfit.axis === axis), axisEntry(input, axis)];
    if (own.length === 0) return [name, present];
    const wall = (end: number, condition: Misfit['condition']): unknown => {
      const position = domain.bounds[axis][end];
      const data = isExact
        ? 'exact'
        : fromInitial(input, (part) => onWall(part, { axis, position, condition }), condition === 'value');
      return data === null ? null : { [condition]: data };
    };
    if (domain.geometry) return [name, wall(1, 'value')];
    if (basisOf(domain, axis) !== 'periodic') {
      const ends = [0, 1].map((end) => {
        const misfit = own.find((each) => each.end === end);
        return misfit ? wall(end, misfit.condition) : Array.isArray(present) ? present[end] : present;
      });
      return [name, ends.includes(null) ? null : ends];
    }
    const [a, b] = domain.bounds[axis].map((x) => ({ [AXIS_NAMES[axis]]: x }));
    const jump = fromInitial(input, (part) => minus(substitute(part, b), substitute(part, a)), false);
    if (jump !== null && own.every(({ condition }) => condition === 'value')) return [name, { jump }];
    const ends = [wall(0, 'value'), wall(1, 'value')];
    return [name, ends.includes(null) ? null : ends];
  });
  if (entries.some(([, entry]) => entry === null)) return null;
  return JSON.stringify(Object.fromEntries(entries), null, 1)
    .replace(/\n\s*/g, ' ')
    .replace(/([[{]) | ([\]}])/g, '$1$2');
}
