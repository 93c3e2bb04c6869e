// From a formula as the user typed it to real expressions in the solver's own variables. Definitions are expanded and
// complex numbers split here, so nothing further on knows of either.
import { variableOf } from '../backends/space';
import { isNumber, readFormula, replaceVariables, variablesIn, ZERO } from '../formula/algebra';
import { splitComplex } from '../formula/complex';
import { definitionHead } from '../formula/definitions';
import { type Expression, variable } from '../formula/expression';
import type { FormulaExtras } from '../formula/parse';
import { InputError } from '../input-error';
import { fieldsOfEquation, type Model } from '../run/input';
import { AXIS_NAMES, axisNames } from '../spectral/grid';
import { probe } from './probe';

/** Each may use what the one before may, and more: coordinates and t; the fields; their rates; slopes and energy. */
const REACHES = ['place', 'potential', 'force', 'observable'] as const;
export type Reach = (typeof REACHES)[number];

export const ENERGY_DENSITY = 'energy_density';

export const slopeStem = (axis: number): string => `u_${AXIS_NAMES[axis]}`;

/** For each name that a formula may use, the solver's variables for its real and, if it has one, imaginary part. */
function meanings({ equation, domain, parameters, definitions = {} }: Model, reach: Reach): Map<string, string[]> {
  const level = REACHES.indexOf(reach);
  const fields = fieldsOfEquation(equation);
  const axes = axisNames(domain);
  const parts = (stem: string, k: number): string[] =>
    (equation.complex ? [2 * k, 2 * k + 1] : [k]).map((index) => variableOf(stem, index));
  const names = new Map<string, string[]>();
  fields.forEach(({ name, rate }, k) => {
    if (level >= 1) names.set(name, parts('u', k));
    if (level >= 2) names.set(rate, parts('v', k));
  });
  axes.forEach((name, axis) => names.set(name, [AXIS_NAMES[axis]]));
  names.set('t', ['t']);

  // A name that the study defines wins over these.
  const defined = Object.keys(definitions).map((key) => definitionHead(key).name);
  const offer = (name: string, meaning: string[]): void => {
    if (!Object.hasOwn(parameters, name) && !defined.includes(name) && !names.has(name)) names.set(name, meaning);
  };
  if (level >= 2 && !('fields' in equation)) offer('u_t', parts('v', 0));
  if (level >= 3) {
    fields.forEach(({ name }, k) => axes.forEach((axis, a) => offer(`${name}_${axis}`, parts(slopeStem(a), k))));
    offer(ENERGY_DENSITY, [ENERGY_DENSITY]);
  }
  return names;
}

/** The names that a formula may use, beside parameters and definitions. */
export const variablesOf = (model: Model, reach: Reach): string[] => [...meanings(model, reach).keys()];

export const extrasOf = (model: Model): FormulaExtras => ({
  definitions: model.definitions,
  complex: model.equation.complex,
  studyVariables: variablesOf(model, 'observable'),
});

/** The formula's real part and, if the fields are complex, its imaginary part. */
export function readParts(model: Model, text: string, reach: Reach): Expression[] {
  const names = [...meanings(model, reach)];
  const typed = readFormula(
    text,
    names.map(([name]) => name),
    model.parameters,
    extrasOf(model),
  );
  if (!model.equation.complex) {
    return [replaceVariables(typed, Object.fromEntries(names.map(([name, [own]]) => [name, variable(own)])))];
  }
  return splitComplex(
    typed,
    Object.fromEntries(names.map(([name, [re, im]]) => [name, [variable(re), im ? variable(im) : ZERO]])),
  );
}

/** A formula whose value must be real, as a potential's or an observable's. */
export function readReal(model: Model, text: string, reach: Reach): Expression {
  const [re, im = ZERO] = readParts(model, text, reach);
  if (isNumber(im, 0)) return re;
  const names = [...new Set([...variablesIn(re), ...variablesIn(im)])];
  const [reals, imaginaries] = [re, im].map((part) =>
    probe(part, Object.fromEntries(names.map((name) => [name, [-1, 1]]))),
  );
  if (imaginaries.every((value, i) => !(Math.abs(value) > 1e-12 * (1 + Math.abs(reals[i]))))) return re;
  throw new InputError('This must be real, but the fields are complex. Take abs(…), re(…), im(…) or arg(…) of it.');
}
