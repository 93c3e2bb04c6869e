import { AXIS_NAMES } from '../../../src-solver/spectral/grid';
import { isRecord } from '../../../src-solver/study/paths';
import { keysAt, valueAt, withReplaced, withValue } from './document';
import { ownNames, withVariablesRenamed } from './name-edits';
import { shapeOf } from './shape';

export type Geometry = 1 | 2 | 3 | 'sphere';

/** More axes with as many intervals each would make a study of seconds one of hours. */
const MOST_INTERVALS = [Infinity, 256, 64];

const listAt = (document: unknown, path: string | string[]): unknown[] => [valueAt(document, path) ?? []].flat();

export function middleOf(ends: unknown): number | string {
  const [a, b] = Array.isArray(ends) ? ends : [];
  return typeof a === 'number' && typeof b === 'number' ? (a + b) / 2 : `(${a} + ${b})/2`;
}

/** A new axis copies the first one. What belongs to an axis that goes, goes with it. */
function withDimension(document: unknown, dimension: number): unknown {
  const [old, axes] = [listAt(document, 'domain.bounds'), AXIS_NAMES.slice(0, dimension)];
  if (old.length === dimension) return document;
  const bounds = axes.map((_, axis) => old[axis] ?? old[0] ?? [0, 1]);
  let changed = AXIS_NAMES.slice(dimension).reduce(
    (each, name) => withReplaced(each, ['domain', 'boundary', name], undefined),
    withValue(document, 'domain.bounds', bounds),
  );
  const capped = (size: unknown): unknown =>
    dimension > old.length && typeof size === 'number' ? Math.min(size, MOST_INTERVALS[dimension - 1]) : size;
  const n = valueAt(document, 'domain.n');
  changed = withValue(
    changed,
    'domain.n',
    Array.isArray(n) ? axes.map((_, axis) => capped(n[axis] ?? n[0])) : capped(n),
  );
  for (const name of keysAt(document, 'observe')) {
    const at = listAt(document, ['observe', name, 'at']);
    const point = bounds.map((ends, axis) => at[axis] ?? middleOf(ends));
    if (at.length > 0) changed = withValue(changed, ['observe', name, 'at'], point);
  }
  return changed;
}

/** Between a line and a sphere, x and r trade places in the formulas, and a value at the upper wall stays. */
function withRadius(document: unknown, isSphere: boolean): unknown {
  const [from, to] = isSphere ? ['x', 'r'] : ['r', 'x'];
  const upper = listAt(document, ['domain', 'boundary', from]).at(-1);
  const wall = isRecord(upper) && 'value' in upper ? { [to]: isSphere ? upper : ['neumann', upper] } : undefined;
  const walled = withReplaced(document, 'domain.boundary', wall);
  const placed = withValue(walled, 'domain.geometry', isSphere ? 'spherical' : undefined);
  const boxed = isSphere ? withReplaced(placed, 'domain.bounds.0.0', 0) : placed;
  if (ownNames(document).includes('r')) return boxed;
  const stems = ['', ...shapeOf(document).fields.map(({ name }) => `${name}_`)];
  return withVariablesRenamed(
    boxed,
    stems.map((stem) => [stem + from, stem + to]),
  );
}

export function withGeometry(document: unknown, geometry: Geometry): unknown {
  const box = shapeOf(document).isSphere ? withRadius(document, false) : document;
  return geometry === 'sphere' ? withRadius(withDimension(box, 1), true) : withDimension(box, geometry);
}
