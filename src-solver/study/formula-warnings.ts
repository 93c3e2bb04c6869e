// What a study's formulas may have been meant to say otherwise, and the parameters that none of them uses.
import { definitionHead } from '../formula/definitions';
import { formulaWarnings, namesIn } from '../formula/parse';
import { InputError } from '../input-error';
import { extrasOf, variablesOf } from '../problem/formulas';
import type { Model } from '../run/input';
import { isContainer, pathKeys } from './paths';
import type { Study } from './schema';
import type { SweepAxis } from './sweep';

type Text = { keys: string[]; text: string };

/** The places whose text is a word or a name, not a formula. */
const WORDS =
  /^(name|description|published|files|\$schema|error\.(norm|over)|reference\.method|methods\.\d+(\.(name|method))?|initial\.[^.]+\.(file|run|column)|domain\.absorb\.sides.*)$|^files\./;
/** So many formulas are parsed again for their warnings, however many a sweep lists. */
const MOST_PARSED = 200;
const COEFFICIENTS: Record<string, string> = { m: 'mass', mass: 'mass', c: 'speed', speed: 'speed' };

function textsIn(node: unknown, keys: string[]): Text[] {
  if (typeof node === 'string') return WORDS.test(keys.join('.')) ? [] : [{ keys, text: node }];
  return isContainer(node) ? Object.entries(node).flatMap(([key, value]) => textsIn(value, [...keys, key])) : [];
}

function ambiguities({ keys, text }: Text, model: Model): string[] {
  const variables = keys[0] === 'methods' ? ['z'] : variablesOf(model, 'observable');
  try {
    return formulaWarnings(text, variables, model.parameters, extrasOf(model)).map((warning) =>
      warning.startsWith('In the definition of') ? warning : `${keys.join('.')}: ${warning}`,
    );
  } catch (error) {
    // A keyword; or a fault of a swept formula, which its own combination reports.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The names that the study's formulas reach, directly or through parameters and definitions. */
function namesUsed(texts: Text[]): Set<string> {
  const used = new Set<string>();
  const needs = new Map<string, string[]>();
  for (const { keys, text } of texts) {
    if (keys[0] !== 'parameters' && keys[0] !== 'definitions') namesIn(text).forEach((name) => used.add(name));
    else {
      const { name, args } = definitionHead(keys[1]);
      needs.set(name, [...(needs.get(name) ?? []), ...[...namesIn(text)].filter((inner) => !args.includes(inner))]);
    }
  }
  for (const name of used) needs.get(name)?.forEach((inner) => used.add(inner));
  return used;
}

function unusedParameters(texts: Text[], axes: SweepAxis[], { parameters }: Model): string[] {
  const used = namesUsed(texts);
  const swept = axes.map(({ path }) => pathKeys(path).join('.'));
  return Object.keys(parameters)
    .filter((name) => !used.has(name))
    .map((name) => {
      const fact = swept.includes(`parameters.${name}`)
        ? 'is swept, but no formula uses it, so its values all give the same result'
        : 'is set, but no formula uses it';
      const advice = Object.hasOwn(COEFFICIENTS, name)
        ? ` If it is the ${COEFFICIENTS[name]}, set equation.${COEFFICIENTS[name]} to "${name}".`
        : '';
      return `parameters.${name} ${fact}.${advice}`;
    });
}

/** `study` and `model` are those of the first combination, and `sweep` is as it was typed. */
export function studyWarnings(study: Study, model: Model, axes: SweepAxis[], sweep: unknown): string[] {
  const ranges = textsIn(sweep, ['sweep']).filter(({ keys }) => Number.isNaN(Number(keys[2])));
  const texts = [
    ...textsIn(study, []),
    ...axes.flatMap(({ path, values }) => values.flatMap((value) => textsIn(value, pathKeys(path)))),
    ...ranges,
  ];
  const formulas = texts.filter(({ keys }) => keys[0] !== 'definitions').slice(0, MOST_PARSED);
  return [...new Set(formulas.flatMap((text) => ambiguities(text, model))), ...unusedParameters(texts, axes, model)];
}
