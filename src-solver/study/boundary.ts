import { readParts } from '../problem/formulas';
import {
  type AxisWalls,
  exactFormulas,
  fieldsOfEquation,
  type Model,
  type RunInput,
  type WallData,
} from '../run/input';
import { type AxisBasis, axisNames } from '../spectral/grid';
import { checkKeys, formula } from './equation';
import type { AxisEntry, EndEntry, Study, WallEntry } from './schema';
import { fault } from './values';

interface Context {
  model: Model;
  exact: RunInput['exact'];
}

function resolveData(path: string, given: WallEntry, { model, exact }: Context): WallData {
  const names = fieldsOfEquation(model.equation).map(({ name }) => name);
  if (typeof given === 'object') checkKeys(path, given, names);
  const entries = names.map((name, k) => {
    const [at, entry] = typeof given === 'object' ? [`${path}.${name}`, given[name] ?? 0] : [path, given];
    if (String(entry).trim() !== 'exact') return [name, formula(at, entry, model, 'place')];
    if (exact === null) throw fault(at, 'There is no exact solution to take this from. Give exact, or a formula here.');
    return [name, { exact: exactFormulas(model, exact)[k] }];
  });
  return Object.fromEntries(entries);
}

function resolveJump(path: string, given: WallEntry, context: Context): WallData {
  const jump = resolveData(path, given, context);
  const isConstant = (entry: WallData[string]): boolean =>
    typeof entry === 'string' &&
    readParts(context.model, entry, 'place').every((part) => part.kind === 'number' && Number.isFinite(part.value));
  if (!Object.values(jump).every(isConstant)) throw fault(path, 'A jump must be a constant, such as "2*pi".');
  return jump;
}

function resolveEnd(path: string, entry: EndEntry, context: Context): [kind: 'dirichlet' | 'neumann', WallData | null] {
  if (typeof entry === 'string') return [entry, null];
  return 'value' in entry
    ? ['dirichlet', resolveData(`${path}.value`, entry.value, context)]
    : ['neumann', resolveData(`${path}.slope`, entry.slope, context)];
}

function resolveAxis(path: string, entry: AxisEntry, context: Context): [AxisBasis, AxisWalls] {
  if (typeof entry === 'string') return [entry, null];
  if ('jump' in entry) return ['periodic', { jump: resolveJump(`${path}.jump`, entry.jump, context) }];
  const [[lower, first], [upper, second]] = [0, 1].map((end) =>
    Array.isArray(entry) ? resolveEnd(`${path}.${end}`, entry[end], context) : resolveEnd(path, entry, context),
  );
  return [
    lower === upper ? lower : (`${lower}-${upper}` as AxisBasis),
    first || second ? { ends: [first, second] } : null,
  ];
}

function resolveSurface(path: string, entry: AxisEntry, context: Context): [AxisBasis, AxisWalls] {
  if (entry !== 'dirichlet' && !(typeof entry === 'object' && 'value' in entry)) {
    throw fault(
      path,
      'A sphere has one wall, which takes only a value, as in {"r": {"value": -1}}. To let waves out, add domain.absorb.',
    );
  }
  return [
    'dirichlet',
    { ends: [null, resolveData(`${path}.value`, entry === 'dirichlet' ? 0 : entry.value, context)] },
  ];
}

/** The basis of each axis, and the data on its walls if any has some. An axis that is left out has Dirichlet walls. */
export function resolveBoundary(
  { boundary = 'dirichlet' }: Study['domain'],
  context: Context,
): Pick<Model['domain'], 'boundary' | 'walls'> {
  const { domain } = context.model;
  if (typeof boundary === 'object') checkKeys('domain.boundary', boundary, axisNames(domain));
  const axes = axisNames(domain).map((name) => {
    const [path, entry] =
      typeof boundary === 'string'
        ? ['domain.boundary', boundary]
        : [`domain.boundary.${name}`, boundary[name as 'x'] ?? 'dirichlet'];
    return (domain.geometry ? resolveSurface : resolveAxis)(path, entry as AxisEntry, context);
  });
  const [bases, walls] = [axes.map(([basis]) => basis), axes.map(([, own]) => own)];
  return { boundary: new Set(bases).size === 1 ? bases[0] : bases, ...(walls.some(Boolean) && { walls }) };
}
