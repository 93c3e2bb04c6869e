import type { Equation } from '../backends/space';
import { plus, readFormula, times, ZERO } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { type Expression, variable } from '../formula/expression';
import { AXIS_NAMES, dealiasedShape, type Grid, gridOf, largestWavenumber } from '../spectral/grid';
import type { RunInput } from './input';

export type Model = Pick<RunInput, 'parameters' | 'equation' | 'domain'>;

export { gridOf };

/** The variables of a formula: the given fields, then the box's axes and t. */
export const variablesOf = (dimension: number, ...fields: string[]): string[] => [
  ...fields,
  ...AXIS_NAMES.slice(0, dimension),
  't',
];

export const formulaOf = ({ domain, parameters }: Model, text: string, ...fields: string[]): Expression =>
  readFormula(text, variablesOf(domain.n.length, ...fields), parameters);

export function equationOf(model: Model, n = model.domain.n): Equation {
  const { mass, speed } = model.equation;
  const f = formulaOf(model, model.equation.f, 'u');
  const rate = plus(times(derivative(f, 'u'), variable('v')), derivative(f, 't'));
  const grid = gridOf(model.domain, n);
  return { grid, fields: [{ mass, speed, f, rate }], kept: model.domain.dealias ? dealiasedShape(grid) : null };
}

/** The equation of a space that is wanted for its transforms alone. */
export const freeWaves = (grid: Grid, count = 1): Equation => ({
  grid,
  fields: Array.from({ length: count }, () => ({ mass: 0, speed: 1, f: ZERO, rate: ZERO })),
  kept: null,
});

export const fastestFrequency = ({ equation, domain }: Model, n = domain.n): number =>
  Math.hypot(equation.speed * largestWavenumber(gridOf(domain, n)), equation.mass);
