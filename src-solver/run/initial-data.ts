import type { Backend, Field, Space } from '../backends/space';
import { derivative } from '../formula/derivative';
import type { Expression } from '../formula/expression';
import { InputError } from '../input-error';
import { regrid } from '../spectral/blocks';
import { AXIS_NAMES, coordinates, type Grid, modeCount, pointCount, product, valueShape } from '../spectral/grid';
import { randomCoefficients } from '../spectral/random';
import { createSampler } from '../spectral/sample';
import { formulaOf, freeWaves, gridOf } from './equation';
import type { InitialData, RunInput } from './input';

/** Grid values from files and saved runs, by hash. */
export type DataValues = Record<string, Float64Array>;

export const dataHashes = ({ initial }: RunInput): string[] =>
  [initial.u, initial.v].flatMap((data) => ('data' in data ? [data.data] : []));

/** Equal for runs that start from the same data. Parameters that the data do not mention play no part. */
export function dataKey({ parameters, domain, initial, time }: RunInput): string {
  const formulas = [initial.u, initial.v].map((data) =>
    'formula' in data ? data.formula : 'rateOf' in data ? data.rateOf : '',
  );
  const mentioned = Object.entries(parameters).filter(([name]) => formulas.some((text) => text.includes(name)));
  return JSON.stringify([mentioned, domain.bounds, domain.boundary, initial, time.start]);
}

export function expressionOf(input: RunInput, data: InitialData): Expression | null {
  if ('formula' in data) return formulaOf(input, data.formula);
  return 'rateOf' in data ? derivative(formulaOf(input, data.rateOf), 't') : null;
}

/** The index on each axis of a position in the grid values. */
export function indicesOf(grid: Grid, position: number): number[] {
  const shape = valueShape(grid);
  return shape.map((size, axis) => Math.floor(position / product(shape.slice(axis + 1))) % size);
}

/** Writes a formula's values on the grid that defines the data, and refuses them unless they are finite. */
export function sampleInitial(input: RunInput, name: 'u' | 'v', expression: Expression, values: Float64Array): void {
  const grid = gridOf(input.domain, input.initial.n);
  const path = 'rateOf' in input.initial[name] ? 'exact.u' : `initial.${name}`;
  createSampler(grid, [expression])({ t: input.time.start }, values);
  for (let position = 0; position < values.length; position++) {
    if (Number.isFinite(values[position])) continue;
    const indices = indicesOf(grid, position);
    if (grid.boundary === 'dirichlet' && indices.some((j, axis) => j === 0 || j === grid.n[axis])) continue;
    const point = coordinates(grid).map((axis, a) => `${AXIS_NAMES[a]} = ${axis[indices[a]]}`);
    throw new InputError({
      path,
      message: `This is ${values[position]} at ${point.join(', ')}. It must be finite on the whole grid.`,
    });
  }
}

/** Sets fields of a space to functions that are defined on a grid at least as fine, by projection. */
export class Projector {
  private readonly fine: { space: Space; field: Field } | null;

  constructor(
    private readonly space: Space,
    readonly grid: Grid,
    backend: Backend,
  ) {
    const fine = grid.n.join() === space.grid.n.join() ? null : backend(freeWaves(grid));
    this.fine = fine && { space: fine, field: fine.field() };
  }

  setCoefficients(field: Field, coefficients: Float64Array): void {
    this.space.setCoefficients(field, regrid(coefficients, this.grid, this.space.grid));
  }

  setValues(field: Field, values: Float64Array): void {
    if (!this.fine) return this.space.setValues(field, values);
    const coefficients = new Float64Array(modeCount(this.grid));
    this.fine.space.setValues(this.fine.field, values);
    this.fine.space.getCoefficients(this.fine.field, coefficients);
    this.setCoefficients(field, coefficients);
  }

  dispose(): void {
    this.fine?.space.dispose();
  }
}

/** Sets u and v to the run's initial data. */
export function setInitialData(
  solution: { space: Space; u: Field; v: Field },
  input: RunInput,
  backend: Backend,
  stored: DataValues,
): void {
  const grid = gridOf(input.domain, input.initial.n);
  const projector = new Projector(solution.space, grid, backend);
  let values: Float64Array | undefined;
  try {
    for (const name of ['u', 'v'] as const) {
      const data = input.initial[name];
      if ('random' in data) projector.setCoefficients(solution[name], randomCoefficients(grid, data.random, name));
      else if ('data' in data) projector.setValues(solution[name], stored[data.data]);
      else {
        values ??= new Float64Array(pointCount(grid));
        sampleInitial(input, name, expressionOf(input, data) as Expression, values);
        projector.setValues(solution[name], values);
      }
    }
  } finally {
    projector.dispose();
  }
}
