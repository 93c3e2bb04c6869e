import { keysAt, valueAt, withReplaced, withValue } from './document';
import { shapeOf } from './shape';

const TOLERANCE = 1e-6;
/** By dimension. */
const INTERVALS = [512, 128, 32];
const STEPS_PER_UNIT_TIME = 40;

const without = (document: unknown, paths: string[]): unknown =>
  paths.reduce((changed, path) => withReplaced(changed, path, undefined), document);

/** Leaves the steps and the grid to KG Lab. Stored data keep the grid that they lie on. */
export function withTolerance(document: unknown): unknown {
  const isStored = keysAt(document, 'initial').some((name) =>
    keysAt(document, ['initial', name]).some((key) => key === 'file' || key === 'run'),
  );
  const chosen = ['time.steps', 'time.step', 'reference', 'domain.refine', ...(isStored ? [] : ['domain.n'])];
  return withValue(without(document, chosen), 'error.tolerance', TOLERANCE);
}

/** Gives steps and a grid to start from, where the study has none. */
export function withoutTolerance(document: unknown): unknown {
  const lacks = (group: string, ...keys: string[]): boolean =>
    !keysAt(document, group).some((key) => keys.includes(key));
  const span = Number(valueAt(document, 'time.end')) - Number(valueAt(document, 'time.start') ?? 0);
  const steps = Math.max(100, Math.ceil(STEPS_PER_UNIT_TIME * span) || 0);
  const bare = without(document, ['error.tolerance', 'error.budget']);
  const stepped = lacks('time', 'steps', 'step') ? withValue(bare, 'time.steps', steps) : bare;
  const n = INTERVALS[shapeOf(document).axes.length - 1];
  return lacks('domain', 'n', 'refine') ? withValue(stepped, 'domain.n', n) : stepped;
}
