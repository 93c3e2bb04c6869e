import { type Equation, type FieldEquation, variableOf } from '../backends/space';
import { apply, ONE, over, plus, times, ZERO } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { type Expression, number, variable } from '../formula/expression';
import { pose } from '../problem/pose';
import { rateOf, type System } from '../problem/system';
import { dealiasedShape, type Grid, gridOf, largestWavenumber } from '../spectral/grid';
import { fieldsOfEquation, type Model } from './input';

export { gridOf, type Model };

/** df/dt = Σ f_u·v + Σ f_v·(f + l) + f_t, where l is the linear part of u_tt. */
function forceRate(f: Expression, system: System): Expression {
  const terms = system.flatMap((field, k) => [
    times(derivative(f, variableOf('u', k)), rateOf(k)),
    times(derivative(f, variableOf('v', k)), plus(field.f, variable(variableOf('l', k)))),
  ]);
  return [...terms, derivative(f, 't')].reduce(plus);
}

/** Under f = g − σv, a time s moves v by s·f·(1 − e^{−σs})/(σs) = s·f·tanh(y)/(y(1 + tanh y)), with y = σs/2. */
function meanForce(f: Expression, k: number): Expression {
  const half = times(times(number(-0.5), variable('s')), derivative(f, variableOf('v', k)));
  // The tiny term changes no y but 0, where it gives the limit.
  const y = plus(half, number(1e-300));
  const tanh = apply('tanh', y);
  return apply('multiply', f, over(tanh, apply('multiply', y, plus(ONE, tanh))));
}

export function equationOf(model: Model, n = model.domain.n): Equation {
  const { plain, damping } = pose(model);
  const grid = gridOf(model.domain, n);
  const fields = plain.map((field, k): FieldEquation => ({
    ...field,
    rate: forceRate(field.f, plain),
    ...(damping === 'linear' && { kick: meanForce(field.f, k) }),
  }));
  return {
    grid,
    fields,
    damped: damping !== 'none',
    kept: model.domain.dealias === true ? dealiasedShape(grid) : null,
  };
}

/** The equation of a space that is wanted for its transforms alone. */
export const freeWaves = (grid: Grid, count = 1): Equation => ({
  grid,
  fields: Array.from({ length: count }, () => ({ mass: 0, speed: 1, f: ZERO, rate: ZERO })),
  damped: false,
  kept: null,
});

export function fastestFrequency({ equation, domain }: Model, n = domain.n): number {
  const k = largestWavenumber(gridOf(domain, n));
  return Math.max(...fieldsOfEquation(equation).map(({ speed, mass }) => Math.hypot(speed * k, mass)));
}
