// Why a formula has no value, in the user's own names for the fields and the axes.
import { variableOf } from '../backends/space';
import { replaceVariables, variablesIn } from '../formula/algebra';
import { explainNonFinite } from '../formula/explain';
import { type Expression, variable } from '../formula/expression';
import { fieldNames, type Model } from '../run/input';

export type Point = Record<string, number>;

/** What the user calls one of the solver's variables. */
export function typedName(model: Model, name: string): string {
  for (const [k, field] of fieldNames(model).entries()) {
    const typed = name === variableOf('u', k) ? field.name : name === variableOf('v', k) ? field.rate : null;
    if (typed) return field.part ? `${field.part}(${typed})` : typed;
  }
  return name === 'x' && model.domain.geometry ? 'r' : name;
}

/** `explainNonFinite` for an expression and a point in the solver's variables. */
export function explainAt(model: Model, expression: Expression, point: Point): string | null {
  const names = [...variablesIn(expression)].map((name) => [name, variable(typedName(model, name))]);
  return explainNonFinite(
    replaceVariables(expression, Object.fromEntries(names)),
    Object.fromEntries(Object.entries(point).map(([name, value]) => [typedName(model, name), value])),
  );
}
