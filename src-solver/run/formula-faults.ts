// Finds where on a grid the study's formulas have no value, or an infinite derivative.
import { type Backend, type Field, type Space, variableOf } from '../backends/space';
import { apply, ONE, plus, replaceVariables, times, variablesIn } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { placeText } from '../formula/explain';
import { type Expression, number, variable } from '../formula/expression';
import { createHazards } from '../formula/hazards';
import { explainAt, typedName } from '../problem/explain';
import { inTime } from '../problem/lift';
import { pose } from '../problem/pose';
import { namesFor } from '../problem/system';
import { conditionsOf } from '../problem/walls';
import { type Grid, gridOf, isOnWall, pointCount } from '../spectral/grid';
import { type Arguments, nonFinitePoint, pointWhere, steepPoint } from '../spectral/sample';
import { withTransforms } from './difference';
import { named } from './field-formulas';
import { type DataValues, exactParts, setInitialData } from './initial-data';
import { fieldNames, type Model, type RunInput } from './input';
import { lensesOf } from './lens';

/** An expression, and the study's key that it comes from. */
type Formula = [path: string, expression: Expression];

function forcesOf(model: Model): Formula[] {
  const { typed, potential } = pose(model);
  const own = fieldNames(model).map(({ name }, k): Formula => {
    return ['fields' in model.equation ? `equation.fields.${name}.f` : 'equation.f', typed[k].f];
  });
  if (!potential) return own;
  const slopes = typed.map((_, k) => derivative(potential, variableOf('u', k)));
  return [...own, ...[potential, ...slopes].map((part): Formula => ['equation.potential', part])];
}

const wallDataOf = (model: Model): Formula[] =>
  (model.domain.walls ? conditionsOf(model) : [])
    .flatMap((axis) => ('walls' in axis ? axis.walls.flatMap(({ data }) => data) : []))
    .flatMap((data) => [data, inTime(data), inTime(inTime(data))].map((part): Formula => ['domain.boundary', part]));

/** Whether the equation has a root, a logarithm, a divisor or the like; or, if `orOverflow`, an exponential. */
export function mayFail(model: Model, orOverflow = false): boolean {
  const hazards = createHazards();
  return [...forcesOf(model), ...wallDataOf(model)]
    .map(([, expression]) => hazards(expression))
    .some(({ singular, grows }) => singular || (orOverflow && grows));
}

function firstFault(model: Model, formulas: Formula[], grid: Grid, given: Arguments): string | null {
  for (const [path, expression] of formulas) {
    const point = nonFinitePoint(grid, expression, given);
    if (!point) continue;
    const isOwn = (name: string): boolean => path !== 'domain.boundary' || variablesIn(expression).has(name);
    const cause = explainAt(model, expression, Object.fromEntries(Object.entries(point).filter(([key]) => isOwn(key))));
    if (cause) return `${path}: ${cause}.`;
  }
  return null;
}

/** The values of the user's fields and their rates, but none on Dirichlet walls, where no force is evaluated. */
export function argumentsOf(model: Model, space: Space, fields: (Field | undefined)[], t: number): Arguments {
  const { grid } = space;
  const [{ lift, plain }, points] = [pose(model), pointCount(grid)];
  const [u, v] = lensesOf(grid, lift).map((lens, order) => {
    const [values, field] = [new Float64Array(plain.length * points), fields[order]];
    if (field) space.getValues(field, values);
    lens.toUser(values, t);
    return values;
  });
  for (let at = 0; at < u.length; at++) if (isOnWall(grid, at % points)) u[at] = v[at] = NaN;
  return { ...named('u', u, plain.length), ...named('v', v, plain.length), t };
}

/** Why the force has no value in a state, as a sentence; null if it has one. */
export function forceFault(model: Model, grid: Grid, given: Arguments): string | null {
  const formulas = [...wallDataOf(model), ...forcesOf(model)];
  // A potential without a value stops no run by itself. But if its slope has none either, it is what the user can mend.
  const needed = formulas.filter(([, expression]) => expression !== pose(model).potential);
  return firstFault(model, needed, grid, given) && firstFault(model, formulas, grid, given);
}

/** Whether a slope is far larger within round-off of a point than a little way off, as that of √|u| is at 0. */
function atCusp(slope: Expression, name: string): Expression {
  const own = variable(name);
  const sizeAt = (shift: number): Expression =>
    apply('abs', replaceVariables(slope, { [name]: plus(own, times(number(shift), plus(ONE, apply('abs', own)))) }));
  const onSide = (sign: number): Expression =>
    apply('less', plus(ONE, times(number(2), sizeAt(sign * 1e-8))), sizeAt(sign * 1e-14));
  return plus(onSide(1), onSide(-1));
}

/** A warning if the force is finite in a state, but one of its derivatives is not. */
export function steepWarning(model: Model, grid: Grid, given: Arguments): string | null {
  const [count, hazards] = [fieldNames(model).length, createHazards()];
  for (const [path, expression] of forcesOf(model)) {
    const used = variablesIn(expression);
    for (const name of [...namesFor('u', count), ...namesFor('v', count), 't'].filter((each) => used.has(each))) {
      const slope = derivative(expression, name);
      if (!hazards(slope).singular) continue;
      const point = steepPoint(grid, slope, given) ?? pointWhere(grid, atCusp(slope, name), given);
      if (!point) continue;
      const typed = typedName(model, name);
      const place = placeText({ [typed]: point[name], t: given.t }, new Set([typed]));
      return `${path} has an infinite derivative in ${typed}${place}. Errors may be larger than usual, most of all with methods that use the derivative, such as c_lie.`;
    }
  }
  return null;
}

/** Why the exact solution or its rate has no value at one of some times; null if both have. */
export function exactFault(input: RunInput, times: number[]): string | null {
  if (input.exact === null) return null;
  const [grid, names] = [gridOf(input.domain, input.initial.n), fieldNames(input)];
  const formulas = exactParts(input, input.exact).map((part, k): Formula => [`exact.${names[k].name}`, part]);
  const rates = formulas.map(([path, part]): Formula => [`The time derivative of ${path}`, inTime(part)]);
  const hazards = createHazards();
  const suspects = [...formulas, ...rates].filter(([, part]) => hazards(part).singular || hazards(part).grows);
  for (const t of times) {
    const fault = firstFault(input, suspects, grid, { t });
    if (fault) return fault;
  }
  return null;
}

/** Why a run that ended has no error. */
export function noErrorMessage(input: RunInput): string {
  const { start, end, steps } = input.time;
  const before = input.overTime
    ? Array.from({ length: steps }, (_, step) => start + (step * (end - start)) / steps)
    : [];
  const fault = exactFault(input, [...before, end]);
  return fault
    ? `Its error cannot be measured. ${fault}`
    : 'Its error cannot be measured, since the exact solution or the reference is not finite.';
}

/** What can be told before a run: of the force on the initial data, and of the exact solution at the end. */
export function formulaFaults(input: RunInput, backend: Backend, data: DataValues): string[] {
  const [grid, exact] = [gridOf(input.domain), exactFault(input, [input.time.end])];
  const warnings = exact ? [`No error can be measured. ${exact}`] : [];
  if (!mayFail(input, true)) return warnings;
  function atStart(space: Space, u: Field): Arguments {
    const v = space.field();
    setInitialData({ space, u, v }, input, backend, data);
    return argumentsOf(input, space, [u, v], input.time.start);
  }
  const given = withTransforms(grid, backend, atStart, fieldNames(input).length);
  const fault = forceFault(input, grid, given);
  const warning = fault ? `The equation has no value at the start. ${fault}` : steepWarning(input, grid, given);
  return warning ? [warning, ...warnings] : warnings;
}
