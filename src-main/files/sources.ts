import { getPath, isContainer, isRecord, pathKeys } from '../../src-solver/study/paths';

/** A place where a study names a data file or a saved run. */
export interface Mention {
  /** The keys that lead to the name in the study's text. */
  keys: (string | number)[];
  name: string;
}

/** Every mention in `initial` and in swept values. The study need not be valid. */
export function mentionsOf(document: unknown, kind: 'file' | 'run'): Mention[] {
  /** `field` is the field that `node` sets, which in a sweep is not where it is written. */
  function search(node: unknown, field: string, keys: Mention['keys']): Mention[] {
    if (!/^initial(\.[^.]+(\.\w+)?)?$/.test(field)) return [];
    if (typeof node === 'string') return field.split('.')[2] === kind ? [{ keys, name: node }] : [];
    if (!isRecord(node)) return [];
    return Object.entries(node).flatMap(([key, value]) => search(value, `${field}.${key}`, [...keys, key]));
  }
  const sweep = getPath(document, 'sweep');
  const swept = Object.entries(isContainer(sweep) ? sweep : {}).flatMap(([path, values]) =>
    Array.isArray(values)
      ? values.flatMap((value, index) => search(value, pathKeys(path).join('.'), ['sweep', path, index]))
      : [],
  );
  return [...search(getPath(document, 'initial'), 'initial', ['initial']), ...swept];
}

/** The data files that a study carries in its own text, under `files`. */
export function embeddedFiles(document: unknown): Record<string, Uint8Array> {
  const files = getPath(document, 'files');
  return Object.fromEntries(
    Object.entries(isRecord(files) ? files : {}).map(([name, text]) => [name, Buffer.from(String(text), 'base64')]),
  );
}

/** A copy of a study in which each mention is of a file instead, with the name that `rename` gives it. */
export function pointedAtFiles(document: unknown, mentions: Mention[], rename: (name: string) => string): unknown {
  const fileKey = (key: string): string => key.replace(/(^|\.)run$/, '$1file');
  function rewrite(node: unknown, depth: number, below: Mention[]): unknown {
    if (below.length === 0) return node;
    if (typeof node === 'string') return rename(node);
    const entries = Object.entries(node as object).map(([key, value]): [string, unknown] => {
      const within = below.filter(({ keys }) => String(keys[depth]) === key);
      return [within.length > 0 ? fileKey(key) : key, rewrite(value, depth + 1, within)];
    });
    return Array.isArray(node) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }
  return rewrite(document, 0, mentions);
}
