import { isReserved } from '../../../src-solver/formula/names';
import { isName, tokenise } from '../../../src-solver/formula/tokens';
import { isRecord } from '../../../src-solver/study/paths';
import { keysAt, valueAt, withValue, withValueBefore } from './document';
import { shapeOf } from './shape';

/** The places of the formulas that may use fields or coordinates, and of the sweeps over them. */
const FORMULAS = new RegExp(
  `^(sweep\\.)?(${[
    'definitions\\.[^.]+',
    'equation\\.(potential|f|fields\\.[^.]+\\.f)',
    '(initial|exact)\\.[^.]+',
    'domain\\.boundary\\..*(value|slope)(\\.[^.]+)?',
    'observe\\.[^.]+\\.(value|integral|max|min)',
  ].join('|')})(\\.\\d+)?$`,
);

/** `kink(s)` gives kink and s. */
export const namesInHead = (head: string): string[] => head.split(/[(),\s]+/).filter(Boolean);

export const parameterNames = (document: unknown): string[] => [
  ...keysAt(document, 'parameters'),
  ...keysAt(document, 'sweep').flatMap((path) => /^parameters\.(.+)/.exec(path)?.[1] ?? []),
];

/** The names that the study itself gives a meaning. */
export const ownNames = (document: unknown): string[] => [
  ...parameterNames(document),
  ...keysAt(document, 'definitions').map((head) => namesInHead(head)[0]),
  ...shapeOf(document).fields.flatMap(({ name, rate }) => [name, rate]),
];

export const isFreeName = (document: unknown, name: string): boolean =>
  isName(name) && !isReserved(name) && ![...ownNames(document), ...shapeOf(document).axes].includes(name);

/** A new entry of `parameters` or `definitions`. It goes before the entry at `neededBy`, which may use only earlier ones. */
export function withNamed(document: unknown, group: string, name: string, value: unknown, neededBy = ''): unknown {
  const grouped = withValueBefore(document, group, valueAt(document, group) ?? {}, ['definitions', 'equation']);
  const users = keysAt(document, group).filter((key) => neededBy === `${group}.${key}`);
  return withValueBefore(grouped, [group, name], value, users);
}

export const withParameter = (document: unknown, name: string, neededBy?: string): unknown =>
  withNamed(document, 'parameters', name, 1, neededBy);

function renamedIn(formula: string, renames: Map<string, string>): string {
  try {
    return tokenise(formula).reduceRight((text, { kind, text: name, typed, position }) => {
      const next = kind === 'name' && renames.get(name);
      return next ? text.slice(0, position) + next + text.slice(position + typed.length) : text;
    }, formula);
  } catch {
    return formula;
  }
}

/** Renames variables in every formula that can be read. A definition's own arguments stay. */
export function withVariablesRenamed(document: unknown, renames: [from: string, to: string][]): unknown {
  function visit(changed: unknown, path: string[]): unknown {
    const value = valueAt(document, path);
    if (isRecord(value) || Array.isArray(value)) {
      return Object.keys(value).reduce((each, key) => visit(each, [...path, key]), changed);
    }
    if (typeof value !== 'string' || !FORMULAS.test(path.join('.'))) return changed;
    const own = path[0] === 'definitions' ? namesInHead(path[1]).slice(1) : [];
    return withValue(changed, path, renamedIn(value, new Map(renames.filter(([from]) => !own.includes(from)))));
  }
  return visit(document, []);
}
