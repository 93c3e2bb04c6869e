import { didYouMean } from '../nearest';
import { getPath, isRecord, pathKeys, withPath } from './paths';
import { type Study } from './schema';
import { expandRange, fault, inField, resolveParameters } from './values';

export interface SweepAxis {
  path: string;
  values: unknown[];
}

/** These describe the study as a whole. */
const UNSWEEPABLE = /^(name|description|sweep|published|files|\$schema|error(\.norm)?$|output(\.fields)?$)/;

/** Keys that say the same thing in two ways. */
const RIVALS = new Map(
  [
    ['steps', 'step'],
    ['n', 'refine'],
    ['decay', 'regularity'],
  ].flatMap(([a, b]): [string, string][] => [
    [a, b],
    [b, a],
  ]),
);

/** Sets one field, as a sweep or `--set` does: `time.step` takes the place of `time.steps`, and so on. */
export function override(document: unknown, path: string, value: unknown): unknown {
  const keys = pathKeys(path);
  if (keys[0] === 'sweep' && keys.length > 1 && isRecord(document)) {
    return { ...document, sweep: { ...(document.sweep as object), [keys.slice(1).join('.')]: value } };
  }
  const isUsersName =
    ['parameters', 'definitions', 'observe', 'equation', 'exact'].includes(keys[0]) ||
    (keys[0] === 'initial' && keys.length === 2) ||
    keys[1] === 'boundary';
  const rival = isUsersName ? undefined : RIVALS.get(keys[keys.length - 1]);
  const changed = withPath(document, path, value);
  return rival ? withPath(changed, [...keys.slice(0, -1), rival].join('.'), undefined) : changed;
}

/** Refuses to set a parameter that the study neither declares nor uses, which would change nothing. */
export function checkParameterExists(document: unknown, path: string): void {
  const [section, name] = pathKeys(path);
  if (section !== 'parameters' || name === undefined || getPath(document, path) !== undefined) return;
  const formulas = JSON.stringify(withPath(document, 'sweep', undefined)).replace(/"[^"]*":/g, '');
  if (formulas.split(/[^\p{L}\d_]+/u).some((word) => word.replace(/^\d+/, '') === name)) return;
  const declared = Object.keys(getPath(document, 'parameters') ?? {});
  throw fault('', `The study has no parameter ${name}.${didYouMean(name, declared)}`);
}

export function sweepAxes(
  document: unknown,
  { sweep = {}, parameters }: Pick<Study, 'sweep' | 'parameters'>,
): SweepAxis[] {
  return Object.entries(sweep).map(([path, given]) => {
    const field = `sweep.${path}`;
    if (UNSWEEPABLE.test(path)) throw fault(field, 'This belongs to the whole study, so it cannot be swept.');
    inField(field, () => checkParameterExists(document, path));
    const isPlain = Object.values(given).every((value) => typeof value === 'number');
    const values = Array.isArray(given)
      ? given
      : expandRange(field, given, isPlain ? {} : resolveParameters(parameters));
    if (values.length === 0) throw fault(field, 'The list is empty. Give at least one value.');
    // A number in quotes is a number, so that charts and filters can use it.
    const unquoted = (value: unknown): unknown =>
      typeof value === 'string' && /^\s*-?[\d.]+(e[-+]?\d+)?\s*$/i.test(value) && Number.isFinite(Number(value))
        ? Number(value)
        : value;
    return { path, values: values.map(unquoted) };
  });
}

/** The combination at an index; the last axis varies fastest. */
export function sweepPoint(axes: SweepAxis[], index: number): Record<string, unknown> {
  const entries: [string, unknown][] = [];
  for (const { path, values } of [...axes].reverse()) {
    entries.unshift([path, values[index % values.length]]);
    index = Math.floor(index / values.length);
  }
  return Object.fromEntries(entries);
}

export const describePoint = (point: Record<string, unknown>): string =>
  Object.entries(point)
    .map(([path, value]) => `${path} = ${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join(', ');
