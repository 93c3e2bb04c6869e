import { isContainer, isRecord } from '../../../src-solver/study/paths';

/** Keys joined by dots, or a list of keys where they may hold dots themselves, as those of a sweep do. */
export type Path = string | string[];

export const keysOf = (path: Path): string[] => (typeof path === 'string' ? path.split('.') : path);

export const valueAt = (document: unknown, path: Path): unknown =>
  keysOf(path).reduce(
    (node, key) => (isContainer(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    document,
  ) ?? undefined;

/** A copy with one value set, or taken out if it is undefined. */
export function withValue(document: unknown, path: Path, value: unknown): unknown {
  const [key, ...rest] = keysOf(path);
  if (key === undefined) return value;
  if (value === undefined && !isContainer(document)) return document;
  const inner = withValue(valueAt(document, [key]), rest, value);
  if (Array.isArray(document) && /^\d+$/.test(key)) {
    return document.toSpliced(Number(key), 1, ...(inner === undefined ? [] : [inner]));
  }
  const entries = Object.entries({ ...(isRecord(document) ? document : {}), [key]: inner });
  return Object.fromEntries(entries.filter(([, kept]) => kept !== undefined));
}

/** A copy of a group with one key renamed in its place. */
export const withKeyRenamed = (group: unknown, from: string, to: string): unknown =>
  Object.fromEntries(Object.entries(group ?? {}).map(([key, value]) => [key === from ? to : key, value]));

/** Spells out the short forms `bounds: [0, 1]` and `methods: c_lie`, so that the form has one shape to read. */
export function spelledOut(document: unknown): unknown {
  const [bounds, methods] = [valueAt(document, 'domain.bounds'), valueAt(document, 'methods')];
  const flat = Array.isArray(bounds) && bounds.length === 2 && !bounds.some(isContainer);
  const boxed = flat ? withValue(document, 'domain.bounds', [bounds]) : document;
  return methods === undefined || Array.isArray(methods) ? boxed : withValue(boxed, 'methods', [methods]);
}

const OPTIONAL_GROUPS = ['parameters', 'initial', 'exact', 'error', 'observe', 'output', 'sweep'];

export const withoutEmptyGroups = (document: unknown): unknown =>
  OPTIONAL_GROUPS.filter((key) => JSON.stringify(valueAt(document, key)) === '{}').reduce(
    (pruned, key) => withValue(pruned, key, undefined),
    document,
  );

export const isWithin = (path: string, parent: string): boolean => path === parent || path.startsWith(`${parent}.`);

/** The first of `names`, or of the last with a number after it, that is not taken. */
export function freeName(taken: unknown[], ...names: string[]): string {
  const numbered = Array.from({ length: taken.length + 1 }, (_, index) => `${names.at(-1)}${index + 2}`);
  return [...names, ...numbered].find((name) => !taken.includes(name)) as string;
}
