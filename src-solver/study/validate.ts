import type * as z from 'zod/mini';
import { InputError, type Problem } from '../input-error';
import { didYouMean, quoted } from '../nearest';
import { getPath, isContainer, isRecord, withPath } from './paths';
import { type Study, studySchema } from './schema';

type Issue = z.core.$ZodIssue;
type Path = PropertyKey[];

const WORDS = ['domain.boundary', 'domain.geometry', 'reference', 'error.norm', 'error.over', 'published'];
const FLAGS = ['domain.dealias', 'equation.complex', 'output.fields'];
const FLAG_WORDS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));
const KINDS: Record<string, string> = {
  number: 'a finite number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a pair [a, b]',
  object: 'a group of keys',
  record: 'a group of keys',
};

/** A key with nothing after it counts as left out; but a parameter is declared to be used, so it needs its value. */
function withoutNulls(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(withoutNulls);
  if (!isRecord(node)) return node;
  const entries = Object.entries(node).filter(([, value]) => value !== null);
  return Object.fromEntries(entries.map(([key, value]) => [key, key === 'parameters' ? value : withoutNulls(value)]));
}

/** Rewrites the spellings that can mean only one thing. */
function tidy(typed: unknown): unknown {
  let document = withoutNulls(typed);
  const rewrite = (path: string, rule: (value: unknown) => unknown): void => {
    const value = getPath(document, path);
    const tidied = value === undefined ? value : rule(value);
    if (tidied !== value) document = withPath(document, path, tidied);
  };
  const word = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);
  for (const path of WORDS) rewrite(path, word);
  for (const path of FLAGS) rewrite(path, (value) => FLAG_WORDS.get(String(word(value))) ?? value);
  // A field with nothing after its name has the default mass, speed and force.
  const fields = getPath(typed, 'equation.fields');
  if (isRecord(fields)) {
    rewrite('equation.fields', (own) =>
      Object.fromEntries(Object.keys(fields).map((name) => [name, (own as typeof fields)[name] ?? {}])),
    );
  }
  rewrite('name', (name) => (typeof name === 'number' ? String(name) : name));
  rewrite('methods', (methods) => (Array.isArray(methods) ? methods : [methods]));
  rewrite('domain.bounds', (bounds) =>
    Array.isArray(bounds) && bounds.length === 2 && !bounds.some(isContainer) ? [bounds] : bounds,
  );
  return document;
}

/** The keys that the schema allows at a path, in any branch of its unions. */
function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const definition = (schema as z.core.$ZodTypes)._zod.def;
  switch (definition.type) {
    case 'optional':
      return keysAt(definition.innerType, path);
    case 'union':
      return definition.options.flatMap((option) => keysAt(option, path));
    case 'array':
      return path.length > 0 ? keysAt(definition.element, path.slice(1)) : [];
    case 'tuple':
      return path.length > 0 ? keysAt(definition.items[0], path.slice(1)) : [];
    case 'record':
      return path.length > 0 ? keysAt(definition.valueType, path.slice(1)) : [];
    case 'object': {
      if (path.length === 0) return Object.keys(definition.shape);
      const inner = definition.shape[path[0] as string] ?? definition.catchall;
      return inner ? keysAt(inner, path.slice(1)) : [];
    }
    default:
      return [];
  }
}

/** The kinds of value that an issue asks for, if it says that the value as a whole is of the wrong kind. */
function wantedKinds(issue: Issue, value: unknown): string[] | null {
  if (issue.path.length > 0) return null;
  if (issue.code === 'invalid_type') return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code === 'invalid_value' && typeof value !== 'string')
    return issue.values.map((word) => `"${String(word)}"`);
  if (issue.code !== 'invalid_union') return null;
  const kinds = issue.errors.map(([first]) => wantedKinds(first, value));
  return kinds.includes(null) ? null : (kinds.flat() as string[]);
}

const misfit = (issues: Issue[]): number =>
  issues.reduce((count, issue) => count + (issue.code === 'unrecognized_keys' ? issue.keys.length : 1), 0);

function explain(issue: Issue, parent: Path, document: unknown): Problem[] {
  const keys = [...parent, ...issue.path];
  const path = keys.join('.');
  const value = keys.reduce<unknown>((node, key) => (isContainer(node) ? node[key as string] : undefined), document);
  const kinds = wantedKinds({ ...issue, path: [] }, value);
  if (kinds) {
    const wanted = [...new Set(kinds)].join(' or ').replace('a finite number or text', 'a number or a formula');
    const inner = keysAt(studySchema, keys);
    const advice = `Give ${wanted}${inner.length > 0 ? ` (${[...new Set(inner)].join(', ')})` : ''}.`;
    return [{ path, message: value === undefined ? `This is missing. ${advice}` : advice }];
  }
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = keysAt(studySchema, keys);
      return issue.keys.map((key) => ({
        path: [...keys, key || '""'].join('.'),
        message: known.includes(key)
          ? 'This key does not go with the others here.'
          : `Unknown key.${didYouMean(key, known)}`,
      }));
    }
    case 'invalid_union': {
      const branches = issue.errors.filter(([first]) => !wantedKinds(first, value));
      const [closest] = branches.sort((a, b) => misfit(a) - misfit(b));
      return closest.flatMap((inner) => explain(inner, keys, document));
    }
    case 'invalid_value': {
      const words = issue.values.map(String);
      const message = `${quoted(String(value))} is not one of ${words.join(', ')}.${didYouMean(String(value), words)}`;
      return [{ path, message }];
    }
    default:
      return [{ path, message: `Give ${path.startsWith('domain.boundary') ? 'a pair of ends' : KINDS.tuple}.` }];
  }
}

/** The document as a study, or every fault in its shape. */
export function validateStudy(typed: unknown): Study {
  if (!isRecord(typed)) {
    throw new InputError({
      path: '',
      line: 1,
      message: 'This is not a study. It needs the keys equation, domain, initial and time.',
    });
  }
  const document = tidy(typed);
  const result = studySchema.safeParse(document);
  if (result.success) return result.data;
  const problems = result.error.issues.slice(0, 20).flatMap((issue) => explain(issue, [], document));
  // A misspelt key is also a missing one; the first report is the useful one.
  const guesses = problems.map(({ path, message }) =>
    path.replace(/[^.]*$/, /Did you mean "(.*)"/.exec(message)?.[1] ?? ''),
  );
  throw new InputError(
    problems
      .filter(({ path, message }) => !(message.startsWith('This is missing') && guesses.includes(path)))
      .slice(0, 20),
  );
}
