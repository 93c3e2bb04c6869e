import { isRecord } from '../../../src-solver/study/paths';

export type Keys = (string | number)[];

export type Change =
  | { kind: 'set'; keys: Keys; value: unknown }
  /** At the end of its group, unless it goes `before` another key. */
  | { kind: 'add'; keys: Keys; value: unknown; before?: string }
  | { kind: 'remove'; keys: Keys }
  | { kind: 'rename'; keys: Keys; name: string };

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function listChanges(old: unknown[], next: unknown[], keys: Keys): Change[] {
  const differing = old.findIndex((value, index) => !same(value, next[index]));
  if (next.length === old.length - 1 && same(old.toSpliced(differing, 1), next)) {
    return [{ kind: 'remove', keys: [...keys, differing] }];
  }
  if (next.length < old.length || next.length > old.length + 1) return [{ kind: 'set', keys, value: next }];
  return next.flatMap((value, index) =>
    index < old.length
      ? changes(old[index], value, [...keys, index])
      : [{ kind: 'add', keys: [...keys, index], value }],
  );
}

function recordChanges(old: Record<string, unknown>, next: Record<string, unknown>, keys: Keys): Change[] {
  const [before, after] = [Object.keys(old), Object.keys(next)];
  const gone = before.filter((key) => !after.includes(key));
  const come = after.filter((key) => !before.includes(key));
  const renamed = gone.length === 1 && come.length === 1 && before.indexOf(gone[0]) === after.indexOf(come[0]);
  const kept = after
    .filter((key) => before.includes(key))
    .flatMap((key) => changes(old[key], next[key], [...keys, key]));
  if (renamed) {
    const rename: Change = { kind: 'rename', keys: [...keys, gone[0]], name: come[0] };
    return [...kept, rename, ...changes(old[gone[0]], next[come[0]], [...keys, come[0]])];
  }
  const following = (key: string): string | undefined =>
    after.slice(after.indexOf(key)).find((other) => before.includes(other));
  return [
    ...kept,
    ...come.map((key): Change => ({ kind: 'add', keys: [...keys, key], value: next[key], before: following(key) })),
    ...gone.map((key): Change => ({ kind: 'remove', keys: [...keys, key] })),
  ];
}

/** The small edits that turn one document into another, so that the rest of its text can stay as it is. */
export function changes(old: unknown, next: unknown, keys: Keys = []): Change[] {
  if (same(old, next)) return [];
  if (Array.isArray(old) && Array.isArray(next)) return listChanges(old, next, keys);
  if (isRecord(old) && isRecord(next)) return recordChanges(old, next, keys);
  return [{ kind: 'set', keys, value: next }];
}
