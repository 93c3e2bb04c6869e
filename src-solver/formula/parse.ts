import { InputError, type Problem } from '../input-error';
import { quoted } from '../nearest';
import { createExpander, placeholder } from './expansion';
import { type Expression, number, variable } from './expression';
import { Parser } from './grammar';
import { definitionHead, type Scope } from './scope';
import { formulaError, tokenise } from './tokens';

export { isReserved } from './names';

export interface FormulaExtras {
  /** The study's definitions as typed, such as `{"r2": "x^2+y^2", "kink(s)": "4*atan(exp(s))"}`. */
  definitions?: Record<string, string>;
  complex?: boolean;
  /** Every variable of the study. One that this formula may not use is then refused, even if it is called `E` or `i`. */
  studyVariables?: readonly string[];
}

/** The names that a formula mentions; none if it cannot be read. */
export function namesIn(text: string): Set<string> {
  try {
    // What 1d-3 and \alpha mean depends on the study's names, so each reading counts.
    const readings = [() => false, () => true, (name: string) => /^[^ -~]/.test(name)];
    const tokens = readings.flatMap((isOwn) => tokenise(text, isOwn));
    return new Set(tokens.flatMap((token) => (token.kind === 'name' ? [token.text] : [])));
  } catch (error) {
    if (error instanceof InputError) return new Set();
    throw error;
  }
}

/** A scope in which the definitions are still to come. */
export function createScope(
  variables: readonly string[],
  parameters: Record<string, number>,
  { definitions = {}, complex = false, studyVariables = [] }: FormulaExtras,
): Scope {
  const values = new Map<string, Expression>();
  for (const name of variables) values.set(name, variable(name));
  for (const [name, value] of Object.entries(parameters)) if (!values.has(name)) values.set(name, number(value));
  const barred: Scope['barred'] = new Map(studyVariables.map((name) => [name, null]));
  for (const key of Object.keys(definitions)) {
    barred.set(definitionHead(key).name, 'A definition may use only those before it.');
  }
  return { values, definitions: new Map(), barred, complex, warnings: [], expand: createExpander() };
}

/** Adds a definition to a scope. A fault in it is returned, and is raised again in any formula that uses it. */
export function define(scope: Scope, key: string, text: string): Problem | null {
  const { name, args } = definitionHead(key);
  const values = new Map([...scope.values, ...args.map((arg, index) => [arg, placeholder(index)] as const)]);
  try {
    const parser = new Parser(String(text), { ...scope, values });
    const body = parser.formula();
    scope.warnings.push(...parser.warnings.map((warning) => `In the definition of ${name}: ${warning}`));
    scope.definitions.set(name, { arity: args.length, use: (given, position) => scope.expand(body, given, position) });
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [problem] = error.problems;
    const cause = / (In the definition of .*)/s.exec(problem.message)?.[1];
    const advice = cause ?? `In the definition of ${name}: ${problem.message}`;
    scope.definitions.set(name, {
      arity: args.length,
      use(_, position) {
        throw formulaError(position, `${quoted(name)} cannot be used here,`, ` ${advice}`);
      },
    });
    return problem;
  }
}

/** The keys of the definitions that a formula uses, directly or through others, in their order. */
export function definitionsUsed(text: string, definitions: Record<string, string> = {}): string[] {
  const keys = Object.keys(definitions);
  const wanted = keys.length > 0 ? namesIn(text) : new Set<string>();
  const used: string[] = [];
  for (const key of keys.reverse()) {
    const { name, args } = definitionHead(key);
    if (!wanted.has(name)) continue;
    used.unshift(key);
    for (const inner of namesIn(String(definitions[key]))) if (!args.includes(inner)) wanted.add(inner);
  }
  return used;
}

function parsed(
  text: string,
  variables: readonly string[],
  parameters: Record<string, number> = {},
  extras: FormulaExtras = {},
): { expression: Expression; warnings: string[] } {
  const scope = createScope(variables, parameters, extras);
  const { definitions = {} } = extras;
  for (const key of definitionsUsed(text, definitions)) define(scope, key, definitions[key]);
  const parser = new Parser(text, scope);
  return { expression: parser.formula(), warnings: [...parser.warnings, ...scope.warnings] };
}

/** The formula as it was typed, with parameters and definitions replaced by their values. It is never run as code. */
export const parseFormula = (...args: Parameters<typeof parsed>): Expression => parsed(...args).expression;

/** A sentence for each part of a formula, or of the definitions it uses, that someone may have meant otherwise. */
export const formulaWarnings = (...args: Parameters<typeof parsed>): string[] => parsed(...args).warnings.slice(0, 5);
