import { AXIS_NAMES } from '../../../src-solver/spectral/grid';
import { keysAt, valueAt } from './document';

/** The fields and axes of a study, which need not be valid yet. */
export interface Shape {
  /** `path` is the group that holds the field's f, mass and speed. */
  fields: { name: string; rate: string; path: string[] }[];
  /** Whether they are under `equation.fields`. */
  isNamed: boolean;
  isSphere: boolean;
  axes: string[];
}

const wordOf = (value: unknown): string => String(value).trim().toLowerCase();

export const isOn = (flag: unknown): boolean => ['true', 'yes', 'on'].includes(wordOf(flag));

export function shapeOf(document: unknown): Shape {
  const names = keysAt(document, 'equation.fields');
  const bounds = valueAt(document, 'domain.bounds');
  const isSphere = wordOf(valueAt(document, 'domain.geometry')) === 'spherical';
  return {
    fields:
      names.length > 0
        ? names.map((name) => ({ name, rate: `${name}_t`, path: ['equation', 'fields', name] }))
        : [{ name: 'u', rate: 'v', path: ['equation'] }],
    isNamed: names.length > 0,
    isSphere,
    axes: isSphere ? ['r'] : AXIS_NAMES.slice(0, Math.max(1, Array.isArray(bounds) ? bounds.length : 0)),
  };
}
