// Formulas of the user's fields, their rates, their slopes and the energy density: on the grid, and at a point.
import { type Backend, type Field, type Space, variableOf } from '../backends/space';
import { replaceVariables, substitute, variablesIn } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { createEvaluator, toFunction } from '../formula/evaluate';
import { type Expression, number } from '../formula/expression';
import { type Energy, WORK } from '../problem/energy';
import { ENERGY_DENSITY, readReal, slopeStem } from '../problem/formulas';
import { namesFor } from '../problem/system';
import { partsOf } from '../spectral/blocks';
import { AXIS_NAMES, type Grid, pointCount } from '../spectral/grid';
import { valueAt } from '../spectral/interpolate';
import { type Arguments, createSampler } from '../spectral/sample';
import { slopeCoefficients, slopeGrid } from '../spectral/slopes';
import { freeWaves } from './equation';
import type { Model } from './input';
import type { Lens } from './lens';
import { createWork } from './potential';

export type Sample = (given: Arguments, out: Float64Array) => void;

export const readQuantity = (model: Model, text: string, { density }: Energy): Expression =>
  replaceVariables(readReal(model, text, 'observable'), { [ENERGY_DENSITY]: density ?? number(NaN) });

export function uses(expressions: Expression[], stem: string, count: number): boolean {
  const used = expressions.map(variablesIn);
  return namesFor(stem, count).some((name) => used.some((names) => names.has(name)));
}

/** The parts of an array for all fields, under the names of one stem. */
export const named = (stem: string, all: Float64Array, count: number): Record<string, Float64Array> =>
  Object.fromEntries(partsOf(all, count).map((values, k) => [variableOf(stem, k), values]));

export function quantitySampler(grid: Grid, expression: Expression, { ray }: Energy, create = createEvaluator): Sample {
  const sample = createSampler(grid, [expression], create);
  if (!variablesIn(expression).has(WORK)) return sample;
  const [work, values] = [createWork(grid, ray, create), new Float64Array(pointCount(grid))];
  return (given, out) => {
    work(given, values);
    sample({ ...given, [WORK]: values }, out);
  };
}

/** The fields' slopes along those axes that some formulas need. */
export class Slopes {
  private readonly axes: { axis: number; space: Space; field: Field; values: Float64Array }[];
  /** They hold the slopes after `differentiate` and `toUser`. */
  readonly variables: Record<string, Float64Array> = {};

  constructor(
    private readonly grid: Grid,
    count: number,
    expressions: Expression[],
    backend: Backend,
  ) {
    this.axes = [...grid.n.keys()]
      .filter((axis) => uses(expressions, slopeStem(axis), count))
      .map((axis) => {
        const space = backend(freeWaves(slopeGrid(grid, axis), count));
        const values = new Float64Array(count * pointCount(grid));
        Object.assign(this.variables, named(slopeStem(axis), values, count));
        return { axis, space, field: space.field(), values };
      });
  }

  get areNeeded(): boolean {
    return this.axes.length > 0;
  }

  differentiate(coefficients: Float64Array): void {
    for (const { axis, space, field, values } of this.axes) {
      space.setCoefficients(field, slopeCoefficients(this.grid, axis, coefficients));
      space.getValues(field, values);
    }
  }

  toUser(lens: Lens, u: Float64Array, t: number): void {
    for (const { axis, values } of this.axes) lens.slopesToUser(values, axis, u, t);
  }

  dispose(): void {
    for (const { space } of this.axes) space.dispose();
  }
}

type AtPoint = (coefficients: Float64Array, t: number) => number;

/** One of the user's fields at a point, or its slope along an axis. */
function fieldAt(grid: Grid, point: number[], lift: Expression | undefined, axis?: number): AtPoint {
  function sum(along?: number): AtPoint {
    const series = valueAt(grid, point, along);
    if (!lift) return series;
    const place = Object.fromEntries(point.map((x, index) => [AXIS_NAMES[index], x]));
    const shift = toFunction(substitute(along === undefined ? lift : derivative(lift, AXIS_NAMES[along]), place), [
      't',
    ]);
    return (coefficients, t) => series(coefficients) + shift(t);
  }
  if (!grid.geometry) return sum(axis);
  const [[r], w, slope] = [point, sum(), sum(0)];
  if (axis === undefined) return r === 0 ? slope : (...args) => w(...args) / r;
  return r === 0 ? () => 0 : (...args) => (slope(...args) - w(...args) / r) / r;
}

/** A formula at a point, from each field's coefficients and those of its rate. */
export function quantityAt(
  grid: Grid,
  point: number[],
  expression: Expression,
  energy: Energy,
  lenses: Lens[],
  [u, v]: Float64Array[][],
): (t: number) => number {
  const needed = variablesIn(expression);
  const sources = [
    { stem: 'u', modes: u, lens: lenses[0], axis: undefined },
    { stem: 'v', modes: v, lens: lenses[1], axis: undefined },
    ...point.map((_, axis) => ({ stem: slopeStem(axis), modes: u, lens: lenses[0], axis })),
  ];
  const inputs = sources.flatMap(({ stem, modes, lens, axis }) =>
    modes.flatMap((coefficients, k) => {
      const name = variableOf(stem, k);
      if (!needed.has(name) && !(stem === 'u' && needed.has(WORK))) return [];
      return [{ name, coefficients, read: fieldAt(grid, point, lens.lift?.[k], axis), value: new Float64Array(1) }];
    }),
  );
  const alone: Grid = { bounds: point.map((x) => [x, x + 1]), boundary: 'periodic', n: point.map(() => 1) };
  const [sample, out] = [quantitySampler(alone, expression, energy), new Float64Array(1)];
  const given: Arguments = { ...Object.fromEntries(inputs.map(({ name, value }) => [name, value])), t: 0 };
  return (t) => {
    for (const { coefficients, read, value } of inputs) value[0] = read(coefficients, t);
    given.t = t;
    sample(given, out);
    return out[0];
  };
}
