import type { Backend, Field, Space } from '../backends/space';
import type { Expression } from '../formula/expression';
import { InputError } from '../input-error';
import { explainAt } from '../problem/explain';
import { readParts } from '../problem/formulas';
import { inTime } from '../problem/lift';
import { pose } from '../problem/pose';
import { partsOf, regrid } from '../spectral/blocks';
import { type Grid, gridOf, modeCount, pointCount } from '../spectral/grid';
import { randomCoefficients } from '../spectral/random';
import { createSampler, nonFinitePoint } from '../spectral/sample';
import { freeWaves } from './equation';
import { exactFormulas, fieldNames, type InitialData, initialEntries, initialOf, type RunInput } from './input';
import { lensesOf } from './lens';

/** Grid values from files and saved runs, by hash. */
export type DataValues = Record<string, Float64Array>;

/** 0 for the fields, 1 for their rates. */
export type Order = 0 | 1;

export const dataHashes = (input: Pick<RunInput, 'initial'>): string[] =>
  initialEntries(input).flatMap(([, data]) =>
    'data' in data ? [data.data, ...(data.imaginary ? [data.imaginary] : [])] : [],
  );

/** Equal for runs that start from the same data and walls. Parameters that these do not mention play no part. */
export function dataKey({ parameters, definitions, equation, domain, initial, time, exact }: RunInput): string {
  const { bounds, boundary, geometry, walls } = domain;
  const texts = JSON.stringify([
    initialEntries({ initial }).map(([, data]) => ('random' in data ? '' : Object.values(data))),
    definitions,
    walls,
    exact,
  ]);
  const mentioned = Object.entries(parameters).filter(([name]) => walls || texts.includes(name));
  const lifted = walls && equation;
  return JSON.stringify([
    mentioned,
    texts,
    bounds,
    boundary,
    geometry,
    initial,
    time.start,
    (walls || exact) && time.end,
    lifted,
    equation.complex,
  ]);
}

/** The initial data of one real field or rate. */
export interface InitialPart {
  /** The study's key for them. */
  path: string;
  /** What the user calls the field or rate. */
  name: string;
  data: InitialData;
  isImaginary: boolean;
  expression: Expression | null;
}

export const initialParts = (input: RunInput, order: Order): InitialPart[] =>
  fieldNames(input).map((field) => {
    const name = order === 0 ? field.name : field.rate;
    const [data, isImaginary] = [initialOf(input, name), field.part === 'im'];
    const read = (text: string): Expression => readParts(input, text, 'place')[Number(isImaginary)];
    const expression = 'formula' in data ? read(data.formula) : 'rateOf' in data ? inTime(read(data.rateOf)) : null;
    return { path: 'rateOf' in data ? `exact.${field.name}` : `initial.${name}`, name, data, isImaginary, expression };
  });

export const storedValues = ({ data, isImaginary }: InitialPart, stored: DataValues): Float64Array | undefined =>
  'data' in data ? stored[isImaginary ? (data.imaginary as string) : data.data] : undefined;

/** Each real field of the exact solution. */
export const exactParts = (input: RunInput, exact: NonNullable<RunInput['exact']>): Expression[] =>
  exactFormulas(input, exact).flatMap((text) => readParts(input, text, 'place'));

/** Writes the exact solution, or its rate, on the grid that defines the data. */
export function createExactSampler(
  input: RunInput,
  exact: NonNullable<RunInput['exact']>,
  order: Order,
): (t: number, all: Float64Array) => void {
  const parts = exactParts(input, exact);
  const sample = createSampler(gridOf(input.domain, input.initial.n), order === 0 ? parts : parts.map(inTime));
  return (t, all) => sample({ t }, ...partsOf(all, parts.length));
}

/** Writes a formula's values on the grid that defines the data, and refuses them unless they are finite. */
export function sampleInitial(input: RunInput, { path, expression }: InitialPart, values: Float64Array): void {
  if (!expression) return;
  const grid = gridOf(input.domain, input.initial.n);
  const given = { t: input.time.start };
  createSampler(grid, [expression])(given, values);
  const point = values.every(Number.isFinite) ? null : nonFinitePoint(grid, expression, given);
  if (point) throw new InputError({ path, message: `${explainAt(input, expression, point)}.` });
}

/** Sets fields of a space to functions that are defined on a grid at least as fine, by projection. */
export class Projector {
  private readonly fine: { space: Space; field: Field } | null;

  constructor(
    private readonly space: Space,
    readonly grid: Grid,
    backend: Backend,
    private readonly count: number,
  ) {
    const fine = grid.n.join() === space.grid.n.join() ? null : backend(freeWaves(grid, count));
    this.fine = fine && { space: fine, field: fine.field() };
  }

  setCoefficients(field: Field, coefficients: Float64Array): void {
    this.space.setCoefficients(field, regrid(coefficients, this.grid, this.space.grid));
  }

  /** On the fine grid. The field may serve as room to work in. */
  coefficientsOf(values: Float64Array, room: Field): Float64Array {
    const { space, field } = this.fine ?? { space: this.space, field: room };
    const coefficients = new Float64Array(this.count * modeCount(this.grid));
    space.setValues(field, values);
    space.getCoefficients(field, coefficients);
    return coefficients;
  }

  setValues(field: Field, values: Float64Array): void {
    if (this.fine) this.setCoefficients(field, this.coefficientsOf(values, field));
    else this.space.setValues(field, values);
  }

  dispose(): void {
    this.fine?.space.dispose();
  }
}

/** Sets u and v to the run's initial data. Random data are those of the series, so they are added to the wall data. */
export function setInitialData(
  solution: { space: Space; u: Field; v: Field },
  input: RunInput,
  backend: Backend,
  stored: DataValues,
): void {
  const grid = gridOf(input.domain, input.initial.n);
  const { plain, lift } = pose(input);
  const projector = new Projector(solution.space, grid, backend, plain.length);
  const lenses = lensesOf(grid, lift);
  let values: Float64Array | undefined;

  function valuesOf(parts: InitialPart[], order: Order): Float64Array {
    values ??= new Float64Array(parts.length * pointCount(grid));
    partsOf(values, parts.length).forEach((own, k) => {
      own.set(storedValues(parts[k], stored) ?? []);
      sampleInitial(input, parts[k], own);
    });
    lenses[order].toPlain(values, input.time.start);
    return values;
  }

  function set(field: Field, order: Order): void {
    const parts = initialParts(input, order);
    const draws = parts.map(({ data }, k) => {
      if (!('random' in data)) return null;
      const l2 = input.equation.complex ? data.random.l2 / Math.SQRT2 : data.random.l2;
      return randomCoefficients(grid, { ...data.random, l2 }, 2 * k + order);
    });
    if (draws.every((draw) => !draw)) return projector.setValues(field, valuesOf(parts, order));
    if (draws.length === 1) return projector.setCoefficients(field, draws[0] as Float64Array);
    const coefficients = projector.coefficientsOf(valuesOf(parts, order), field);
    draws.forEach((draw, k) => draw && coefficients.set(draw, k * draw.length));
    projector.setCoefficients(field, coefficients);
  }

  try {
    set(solution.u, 0);
    set(solution.v, 1);
  } finally {
    projector.dispose();
  }
}
