import { readFormula } from '../formula/algebra';
import { checkDefinitions, definitionHead } from '../formula/definitions';
import { isReserved } from '../formula/parse';
import { isName } from '../formula/tokens';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { didYouMean } from '../nearest';
import { type Reach, readParts, readReal, variablesOf } from '../problem/formulas';
import { type EquationInput, type FieldInput, fieldsOfEquation, type Model, type RunInput } from '../run/input';
import type { Study } from './schema';
import { fault, inField, type Parameters, type Real, real } from './values';

/** The text of a formula, once it is known to parse. */
export function formula(path: string, value: Real, model: Model, reach: Reach, mustBeReal = false): string {
  inField(path, () => (mustBeReal ? readReal : readParts)(model, String(value), reach));
  return String(value);
}

export function definitionsOf({ definitions = {} }: Study): Pick<Model, 'definitions'> {
  const entries = Object.entries(definitions).map(([key, text]) => [key, String(text)]);
  return entries.length > 0 ? { definitions: Object.fromEntries(entries) } : {};
}

/** The parameters, and the definitions that are plain numbers: what a formula for a number may use. */
export function constantsOf({ parameters, definitions = {} }: Pick<Model, 'parameters' | 'definitions'>): Parameters {
  const constants = { ...parameters };
  for (const key of Object.keys(definitions)) {
    const { name, args } = definitionHead(key);
    try {
      const value = args.length === 0 ? readFormula(name, [], parameters, { definitions }) : null;
      if (value?.kind === 'number') constants[name] = value.value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return constants;
}

function checkFieldName(name: string, { parameters = {}, equation, domain }: Study): void {
  const path = `equation.fields.${name}`;
  if (!isName(name)) throw fault(path, 'A name is a letter followed by letters, digits or _.');
  const isTaken =
    (isReserved(name) && name !== 'u' && name !== 'v') ||
    (name === 'r' && domain.geometry === 'spherical') ||
    (name === 'i' && equation.complex);
  if (isTaken) throw fault(path, `Formulas already have a meaning for ${name}. Choose another name.`);
  if (/_(t|x|y|z|r|re|im)$/.test(name))
    throw fault(
      path,
      'This suffix is reserved for the derivatives and the real and imaginary parts of fields. Choose another name.',
    );
  const rival = [name, `${name}_t`].find((own) => Object.hasOwn(parameters, own));
  if (rival) throw fault(path, `There is a parameter called ${rival} too. Rename one of them.`);
}

/** The equation, whose formulas `checkEquation` looks at once the box is known. */
export function resolveEquation(study: Study, constants: Parameters): EquationInput {
  const { f, fields, potential, complex } = study.equation;
  function field(path: string, own: Partial<Record<keyof FieldInput, Real>>): FieldInput {
    const [mass, speed] = (['mass', 'speed'] as const).map((key, fallback) => {
      const at = `${own[key] === undefined ? 'equation' : path}.${key}`;
      const value = real(at, own[key] ?? study.equation[key] ?? fallback, constants);
      if (value < 0) throw fault(at, 'This cannot be negative. It is squared in the equation.');
      return value;
    });
    return { f: String(own.f ?? 0), mass, speed };
  }
  const shared = { ...(potential !== undefined && { potential: String(potential) }), ...(complex && { complex }) };
  if (!fields) {
    if (f === undefined && potential === undefined)
      throw fault('equation.f', 'This is missing. Give the force f, or a potential.');
    return { ...field('equation', study.equation), ...shared };
  }
  if (f !== undefined) throw fault('equation.f', 'With named fields, give each its own f under equation.fields.');
  const entries = Object.entries(fields);
  if (entries.length === 0 || entries.length > LIMITS.fields) {
    throw fault('equation.fields', `Give 1 to ${LIMITS.fields} fields, not ${entries.length}.`);
  }
  for (const [name] of entries) checkFieldName(name, study);
  return { fields: entries.map(([name, own]) => ({ name, ...field(`equation.fields.${name}`, own) })), ...shared };
}

export function checkEquation(model: Model): void {
  const { equation, definitions, parameters } = model;
  if (definitions) checkDefinitions(definitions, variablesOf(model, 'observable'), parameters, !!equation.complex);
  for (const { name, f } of fieldsOfEquation(equation)) {
    formula('fields' in equation ? `equation.fields.${name}.f` : 'equation.f', f, model, 'force');
  }
  if (equation.potential !== undefined) formula('equation.potential', equation.potential, model, 'potential', true);
}

/** Refuses a key that names none of the fields, or rates, that it could. */
export function checkKeys(path: string, given: object, known: string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw fault(
      `${path}.${unknown}`,
      `Unknown key.${didYouMean(unknown, known) || ` The keys here are ${known.join(', ')}.`}`,
    );
}

export function resolveExact({ exact }: Study, model: Model): RunInput['exact'] {
  if (!exact) return null;
  const names = fieldsOfEquation(model.equation).map(({ name }) => name);
  checkKeys('exact', exact, names);
  const entries = names.map((name) => {
    if (exact[name] === undefined) throw fault(`exact.${name}`, 'This is missing. Give a formula for each field.');
    return [name, formula(`exact.${name}`, exact[name], model, 'place')];
  });
  return 'fields' in model.equation ? Object.fromEntries(entries) : entries[0][1];
}
