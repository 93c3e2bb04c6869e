import { isContainer, isRecord } from '../../../src-solver/study/paths';

/** Keys joined by dots, or a list of keys where they may hold dots themselves, as those of a sweep do. */
export type Path = string | string[];

export const keysOf = (path: Path): string[] => (typeof path === 'string' ? path.split('.') : path);

export const valueAt = (document: unknown, path: Path): unknown =>
  keysOf(path).reduce(
    (node, key) => (isContainer(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    document,
  ) ?? undefined;

export function keysAt(document: unknown, path: Path): string[] {
  const value = valueAt(document, path);
  return isRecord(value) ? Object.keys(value) : [];
}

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
const withKeyRenamed = (group: unknown, from: string, to: string): unknown =>
  Object.fromEntries(Object.entries(group ?? {}).map(([key, value]) => [key === from ? to : key, value]));

/** Spells out the short forms `bounds: [0, 1]` and `methods: c_lie`, so that the form has one shape to read. */
export function spelledOut(document: unknown): unknown {
  const [bounds, methods] = [valueAt(document, 'domain.bounds'), valueAt(document, 'methods')];
  const flat = Array.isArray(bounds) && bounds.length === 2 && !bounds.some(isContainer);
  const boxed = flat ? withValue(document, 'domain.bounds', [bounds]) : document;
  return methods === undefined || Array.isArray(methods) ? boxed : withValue(boxed, 'methods', [methods]);
}

/** Inner groups come before those that hold them. */
const OPTIONAL_GROUPS = [
  ...['domain.boundary.r', 'domain.boundary'],
  ...['parameters', 'definitions', 'initial', 'exact', 'error', 'observe', 'output', 'sweep'],
];

export const withoutEmptyGroups = (document: unknown): unknown =>
  OPTIONAL_GROUPS.filter((key) => JSON.stringify(valueAt(document, key)) === '{}').reduce(
    (pruned, key) => withValue(pruned, key, undefined),
    document,
  );

export const isWithin = (path: string, parent: string): boolean => path === parent || path.startsWith(`${parent}.`);

function withSweepsMoved(document: unknown, from: Path, to: Path | null): unknown {
  const prefix = keysOf(from).join('.');
  return keysAt(document, 'sweep')
    .filter((swept) => isWithin(swept, prefix))
    .reduce((changed, swept) => {
      if (to === null) return withValue(changed, ['sweep', swept], undefined);
      const renamed = keysOf(to).join('.') + swept.slice(prefix.length);
      return withValue(changed, 'sweep', withKeyRenamed(valueAt(changed, 'sweep'), swept, renamed));
    }, document);
}

/** Puts something of another kind in a place, which ends the sweeps over what was there. */
export const withReplaced = (document: unknown, path: Path, value: unknown): unknown =>
  withValue(withSweepsMoved(document, path, null), path, value);

/** Moves a value, with the sweeps over it. Within one group it keeps its place. */
export function withMoved(document: unknown, from: Path, to: Path): unknown {
  const [source, target] = [keysOf(from), keysOf(to)];
  const [group, swept] = [source.slice(0, -1), withSweepsMoved(document, from, to)];
  if (!keysAt(document, group).includes(source[group.length])) return swept;
  if (group.join('.') !== target.slice(0, -1).join('.')) {
    return withValue(withValue(swept, to, valueAt(document, from)), from, undefined);
  }
  return withValue(swept, group, withKeyRenamed(valueAt(document, group), source[group.length], target[group.length]));
}

/** Sets a value of a group. A new key goes before the first of `followers` that the group has. */
export function withValueBefore(document: unknown, path: Path, value: unknown, followers: string[]): unknown {
  const [group, [key]] = [keysOf(path).slice(0, -1), keysOf(path).slice(-1)];
  const keys = keysAt(document, group);
  const place = keys.findIndex((other) => followers.includes(other));
  if (place < 0 || keys.includes(key)) return withValue(document, path, value);
  const entries = Object.entries(valueAt(document, group) as object);
  return withValue(document, group, Object.fromEntries(entries.toSpliced(place, 0, [key, value])));
}

/** The first of `names`, or of the last with a number after it, that is not taken. */
export function freeName(taken: unknown[], ...names: string[]): string {
  const numbered = Array.from({ length: taken.length + 1 }, (_, index) => `${names.at(-1)}${index + 2}`);
  return [...names, ...numbered].find((name) => !taken.includes(name)) as string;
}
