import { InputError } from '../input-error';
import { grouped } from '../limits';
import { isReserved, VARIABLES } from './names';
import { createScope, define } from './parse';
import { definitionHead } from './scope';

export { definitionHead };

const MOST_DEFINITIONS = 1000;

function headFault(key: string, taken: Map<string, string>): string | null {
  const { name, args } = definitionHead(key);
  if (taken.has(name)) return `${name} is already ${taken.get(name)}. Choose another name.`;
  const reserved = isReserved(name) ? name : args.find((arg) => isReserved(arg) && !VARIABLES.includes(arg));
  if (reserved) return `Formulas already have a meaning for ${reserved}. Choose another name.`;
  const repeated = args.find((arg, index) => args.indexOf(arg) < index);
  return repeated ? `Two arguments are called ${repeated}.` : null;
}

/** Refuses the first bad definition. `variables` are all that any formula of the study may use. */
export function checkDefinitions(
  definitions: Record<string, string>,
  variables: readonly string[],
  parameters: Record<string, number>,
  complex: boolean,
): void {
  const keys = Object.keys(definitions);
  if (keys.length > MOST_DEFINITIONS) {
    throw new InputError({ path: 'definitions', message: `The limit is ${grouped(MOST_DEFINITIONS)} definitions.` });
  }
  const taken = new Map<string, string>();
  for (const name of Object.keys(parameters)) taken.set(name, 'a parameter');
  for (const name of variables) taken.set(name, 'a variable');
  for (const key of keys) {
    const message = headFault(key, taken);
    if (message) throw new InputError({ path: `definitions.${key}`, message });
    taken.set(definitionHead(key).name, 'defined');
  }
  const scope = createScope(variables, parameters, { definitions, complex });
  for (const key of keys) {
    const problem = define(scope, key, definitions[key]);
    if (problem) throw new InputError({ ...problem, path: `definitions.${key}` });
  }
}
