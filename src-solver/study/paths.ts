import { InputError } from '../input-error';

type Container = Record<string, unknown>;

export const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null;

export const isRecord = (value: unknown): value is Container => isContainer(value) && !Array.isArray(value);

/** The keys of `domain.bounds.0.1`, which may also be written `domain.bounds[0][1]`. */
export const pathKeys = (path: string): string[] => path.replace(/\[(\d+)\]/g, '.$1').split('.');

const child = (parent: unknown, key: string): unknown =>
  isContainer(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;

export const getPath = (document: unknown, path: string): unknown => pathKeys(path).reduce(child, document);

/** A copy with one value set, or removed if it is undefined. Missing objects on the way are made. */
export function withPath(document: unknown, path: string, value: unknown): unknown {
  const keys = pathKeys(path);
  if (keys.length > 16 || keys.some((key) => key === '' || key === '__proto__')) {
    throw new InputError('This is not a path. Write keys joined by dots, such as parameters.a.');
  }
  function rebuild(node: unknown, depth: number): unknown {
    if (depth === keys.length) return value;
    const key = keys[depth];
    const replacement = rebuild(child(node, key), depth + 1);
    if (Array.isArray(node)) {
      if (!/^\d+$/.test(key) || Number(key) > node.length) {
        throw new InputError(`${keys.slice(0, depth).join('.')} is a list of ${node.length}, numbered from 0.`);
      }
      return [
        ...node.slice(0, Number(key)),
        ...(replacement === undefined ? [] : [replacement]),
        ...node.slice(Number(key) + 1),
      ];
    }
    const copy = { ...(isRecord(node) ? node : {}), [key]: replacement };
    if (replacement === undefined) delete copy[key];
    return copy;
  }
  return rebuild(document, 0);
}

/** Every number, string, flag and list of them in a document, by path. */
export function flatten(node: unknown, prefix = ''): [path: string, value: unknown][] {
  if (!isRecord(node)) return [[prefix, node]];
  return Object.entries(node).flatMap(([key, value]) => flatten(value, prefix ? `${prefix}.${key}` : key));
}
