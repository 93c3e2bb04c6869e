import { variableOf } from '../backends/space';
import { replaceVariables } from '../formula/algebra';
import { type Expression, variable } from '../formula/expression';

/** u_tt = speed² Δu − mass² u + f for each real field, in the variables of `variableOf`. */
export type System = { mass: number; speed: number; f: Expression }[];

export const valueOf = (field: number): Expression => variable(variableOf('u', field));
export const rateOf = (field: number): Expression => variable(variableOf('v', field));

/** The names of one variable for each of so many fields. */
export const namesFor = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, field) => variableOf(stem, field));

/** Gives each field's variable of one stem a new meaning. */
export const byField = <T>(stem: string, meanings: T[]): Record<string, T> =>
  Object.fromEntries(meanings.map((meaning, field) => [variableOf(stem, field), meaning]));

/** An expression with the fields and their rates replaced. */
export const atState = (expression: Expression, values: Expression[], rates: Expression[]): Expression =>
  replaceVariables(expression, { ...byField('u', values), ...byField('v', rates) });

export const withForces = (system: System, force: (field: System[number], index: number) => Expression): System =>
  system.map((field, index) => ({ ...field, f: force(field, index) }));
