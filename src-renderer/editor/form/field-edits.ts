// Adding, renaming and removing a field reach every part of a study that names it.
import { isRecord } from '../../../src-solver/study/paths';
import { freeName, keysAt, valueAt, withMoved, withReplaced, withValue } from './document';
import { ownNames, withVariablesRenamed } from './name-edits';
import { shapeOf } from './shape';

const COEFFICIENTS = ['f', 'mass', 'speed'];

/** The walls whose data are given by field. */
function wallsByField(document: unknown, path = ['domain', 'boundary']): string[][] {
  const value = valueAt(document, path);
  if (['value', 'slope', 'jump'].includes(path[path.length - 1])) return isRecord(value) ? [path] : [];
  const keys = isRecord(value) || Array.isArray(value) ? Object.keys(value) : [];
  return keys.flatMap((key) => wallsByField(document, [...path, key]));
}

const placesOf = (document: unknown, name: string): string[][] => [
  ['equation', 'fields', name],
  ['initial', name],
  ['initial', `${name}_t`],
  ['exact', name],
  ...wallsByField(document).map((wall) => [...wall, name]),
];

/** The one field u as a named field, whose rate is u_t. */
function withNamedU(document: unknown): unknown {
  const moved = COEFFICIENTS.reduce(
    (changed, key) => withMoved(changed, ['equation', key], ['equation', 'fields', 'u', key]),
    withValue(document, 'equation.fields.u', {}),
  );
  return withVariablesRenamed(withMoved(moved, 'initial.v', 'initial.u_t'), [['v', 'u_t']]);
}

function withPlainU(document: unknown): unknown {
  const moved = COEFFICIENTS.reduce(
    (changed, key) => withMoved(changed, ['equation', 'fields', 'u', key], ['equation', key]),
    document,
  );
  const plain = withMoved(withValue(moved, 'equation.fields', undefined), 'initial.u_t', 'initial.v');
  const isPosed = (valueAt(plain, 'equation.f') ?? valueAt(plain, 'equation.potential')) !== undefined;
  return isPosed ? plain : withValue(plain, 'equation.f', 0);
}

/** A further field, at rest and with no force. */
export function withFieldAdded(document: unknown): unknown {
  const named = shapeOf(document).isNamed ? document : withNamedU(document);
  const name = freeName(ownNames(named), 'w', 'p', 'q', 'phi');
  const data = keysAt(named, 'exact').length > 0 ? 'exact' : 'initial';
  return withValue(withValue(named, ['equation', 'fields', name], { f: 0 }), [data, name], 0);
}

export function withFieldRemoved(document: unknown, name: string): unknown {
  const rest = placesOf(document, name).reduce((changed, path) => withReplaced(changed, path, undefined), document);
  return keysAt(rest, 'equation.fields').join() === 'u' ? withPlainU(rest) : rest;
}

export function withFieldRenamed(document: unknown, from: string, to: string): unknown {
  const targets = placesOf(document, to);
  const moved = placesOf(document, from).reduce(
    (changed, path, index) => withMoved(changed, path, targets[index]),
    document,
  );
  const suffixes = ['', '_t', ...shapeOf(document).axes.map((axis) => `_${axis}`)];
  return withVariablesRenamed(
    moved,
    suffixes.map((suffix) => [from + suffix, to + suffix]),
  );
}
