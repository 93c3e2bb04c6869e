import { energyOf } from '../problem/energy';
import { checkWalls } from '../problem/wall-checks';
import type { Model, RunInput } from '../run/input';
import { resolveLayer } from './absorb';
import { resolveBoundary } from './boundary';
import { resolveBounds } from './domain';
import { checkEquation, constantsOf, definitionsOf, resolveEquation, resolveExact } from './equation';
import type { Study } from './schema';
import { resolveSpan, type Span } from './stepping';
import { fault, type Parameters, real, resolveParameters } from './values';

export interface ResolvedModel {
  /** Its `n` is a stand-in: nothing here depends on the grid. */
  model: Model & { time: Span };
  exact: RunInput['exact'];
  /** What a formula for a number may use. */
  constants: Parameters;
  warnings: string[];
}

const PADDING = { least: 1.5, most: 4 };

function resolveDealias({ dealias = false }: Study['domain'], constants: Parameters): boolean | number {
  if (typeof dealias === 'boolean') return dealias;
  const factor = real('domain.dealias', dealias, constants);
  if (factor >= PADDING.least && factor <= PADDING.most) return factor;
  throw fault(
    'domain.dealias',
    `Give true, false, or a padding factor from ${PADDING.least} to ${PADDING.most}, not ${factor}.`,
  );
}

function resolveGeometry(study: Study, bounds: number[][], constants: Parameters): { geometry?: 'spherical' } {
  if (study.domain.geometry !== 'spherical') return {};
  if (bounds.length !== 1 || bounds[0][0] !== 0)
    throw fault('domain.bounds', 'A sphere has the one axis r, from its centre: give [[0, R]].');
  if (Object.hasOwn(constants, 'r') || Object.hasOwn(study.definitions ?? {}, 'r')) {
    throw fault(
      study.definitions?.r === undefined ? 'parameters.r' : 'definitions.r',
      'In a sphere r is the radius. Choose another name.',
    );
  }
  return { geometry: 'spherical' };
}

/** The equation that a study poses, on its box and with its walls. */
export function resolveModel(study: Study): ResolvedModel {
  const names = { parameters: resolveParameters(study.parameters), ...definitionsOf(study) };
  const constants = constantsOf(names);
  const bounds = resolveBounds(study.domain, constants);
  const box = {
    bounds,
    boundary: 'dirichlet' as const,
    n: bounds.map(() => 4),
    dealias: resolveDealias(study.domain, constants),
    ...resolveGeometry(study, bounds, constants),
  };
  const bare = { ...names, equation: resolveEquation(study, constants), domain: box };
  checkEquation(bare);
  const exact = resolveExact(study, bare);
  const domain = {
    ...box,
    ...resolveBoundary(study.domain, { model: bare, exact }),
    ...resolveLayer(study.domain, bare, constants),
  };
  const model = { ...bare, domain, time: resolveSpan(study.time, constants) };
  const note = ('fields' in model.equation || model.equation.complex) && energyOf(model).note;
  return { model, exact, constants, warnings: [...checkWalls(model), ...(note ? [note] : [])] };
}
