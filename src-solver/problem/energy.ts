import { variableOf } from '../backends/space';
import { apply, isNumber, minus, plus, replaceVariables, square, times, ZERO } from '../formula/algebra';
import { integralFromZero } from '../formula/antiderivative';
import { derivative } from '../formula/derivative';
import { dependsOn, type Expression, number, variable } from '../formula/expression';
import type { Model } from '../run/input';
import { gaussRule } from '../spectral/quadrature';
import { degreeIn } from './degree';
import { slopeStem } from './formulas';
import { pose } from './pose';
import { finiteSizeOf, rangesOf } from './probe';
import { atState, byField, namesFor, rateOf, valueOf } from './system';
import { conditionsOf } from './walls';

/** The variable for ∫ f·du where it has no closed form. */
export const WORK = 'work of f';

const HIGHEST_DEGREE = 15;

export interface Energy {
  /** V − ∫₀ᵘ f·du with f taken at v = 0; null if there is no such thing. */
  potential: Expression | null;
  /** ½v² + ½c²|∇u|² + ½m²u², and the potential. */
  density: Expression | null;
  /** u·f(su), whose integral over s from 0 to 1 is `WORK`. */
  ray: Expression;
  isConserved: boolean;
  /** What the energy lacks, if anything. */
  note: string | null;
}

/** Whether ∂fᵢ/∂uⱼ = ∂fⱼ/∂uᵢ. */
function isGradient(forces: Expression[], model: Model): boolean {
  const names = namesFor('u', forces.length);
  const ranges = {
    ...rangesOf(model.domain, model.time),
    ...byField(
      'u',
      forces.map(() => [-2, 2]),
    ),
  };
  return forces.every((f, i) =>
    forces.slice(0, i).every((g, j) => {
      const [a, b] = [derivative(f, names[j]), derivative(g, names[i])];
      return finiteSizeOf(minus(a, b), ranges) <= 1e-10 * finiteSizeOf(a, ranges);
    }),
  );
}

/** Along one field after another, if each has an antiderivative; or for a polynomial by a Gauss rule, which is exact. */
function closedWork(forces: Expression[], ray: Expression): Expression | null {
  const names = namesFor('u', forces.length);
  const legs = forces.map((f, k) =>
    integralFromZero(replaceVariables(f, Object.fromEntries(names.slice(k + 1).map((name) => [name, ZERO]))), names[k]),
  );
  if (legs.every((leg) => leg !== null)) return legs.reduce(plus);
  const degree = Math.max(...forces.map((f) => degreeIn(f, names)));
  if (degree > HIGHEST_DEGREE) return null;
  return gaussRule(Math.ceil((degree + 1) / 2))
    .map(([s, weight]) => times(number(weight), replaceVariables(ray, { s: number(s) })))
    .reduce(plus);
}

export function energyOf(model: Model): Energy {
  const { typed, potential: given, plain, damping } = pose(model);
  const values = typed.map((_, k) => valueOf(k));
  const forces = typed.map(({ f }) =>
    atState(
      f,
      values,
      values.map(() => ZERO),
    ),
  );
  const scaled = values.map((u) => apply('multiply', variable('s'), u));
  const ray = forces.map((f, k) => apply('chain', values[k], atState(f, scaled, []))).reduce(plus);
  const hasWork = isGradient(forces, model);
  const potential = hasWork ? minus(given ?? ZERO, closedWork(forces, ray) ?? variable(WORK)) : given;

  const squares = typed.flatMap(({ mass, speed }, k) => [
    square(rateOf(k)),
    times(number(mass ** 2), square(values[k])),
    ...model.domain.n.map((_, axis) => times(number(speed ** 2), square(variable(variableOf(slopeStem(axis), k))))),
  ]);
  // A wall does work if its value moves, or if it holds a slope.
  const walls = model.domain.walls ? conditionsOf(model).flatMap((axis) => ('walls' in axis ? axis.walls : [])) : [];
  const isDriven = walls.some(({ condition, data }) =>
    data.some((g) => (condition === 'value' ? dependsOn('t')(g) : !isNumber(g, 0))),
  );
  const lack = given ? 'The energy leaves out f' : 'There is no energy';
  return {
    potential,
    density: potential && plus(times(number(0.5), squares.reduce(plus)), potential),
    ray,
    isConserved: hasWork && damping === 'none' && !isDriven && !plain.some(({ f }) => dependsOn('t')(f)),
    note: hasWork ? null : `${lack}, since the forces on the fields are not the gradient of a potential.`,
  };
}
