import { LIMITS } from '../limits';
import { listedMethod } from '../methods/resolve';
import { pose } from '../problem/pose';
import { fastestFrequency, type Model } from '../run/equation';
import { product } from '../spectral/grid';
import { checkDamping, smoothMethod } from './damping';
import { resolveSize } from './domain';
import type { Study } from './schema';
import { type Contender, type Span, withinStepLimit } from './stepping';
import { fault, inField, type Parameters, wholeNumber } from './values';

export type ReferenceKind = 'exact' | 'numerical' | 'none';

/** How many times an automatic reference's step may be halved again before the study settles for it. */
export const REFINEMENT_BUDGET = 3;

/** The reference should be this many times more accurate than the runs it judges. */
export const REFERENCE_MARGIN = 100;

/** The solution that errors are measured against, or one that estimates its error by differing from it. */
export type ReferenceRole = 'reference' | 'time-check' | 'space-check';

export interface NumericalReference {
  method: string;
  runs: { role: ReferenceRole; steps: number; n: number[] }[];
  refinable: boolean;
}

export function referenceKind({ reference, exact }: Study, isConvergenceStudy: boolean): ReferenceKind {
  if (reference === 'none') return 'none';
  if (typeof reference === 'object') return 'numerical';
  if (exact) return 'exact';
  return reference === 'auto' || isConvergenceStudy ? 'numerical' : 'none';
}

export const finestOf = (sizes: number[][]): number[] =>
  sizes.reduce((finest, n) => finest.map((size, axis) => Math.max(size, n[axis])));

/** The grid of the reference, which is also the one that the initial data are defined on. */
export function referenceSize(
  { reference }: Study,
  kind: ReferenceKind,
  sizes: number[][],
  parameters: Parameters,
): number[] {
  const finest = finestOf(sizes);
  if (typeof reference === 'object' && reference.n !== undefined) {
    const n = resolveSize('reference.n', reference.n, finest.length, parameters);
    if (n.some((size, axis) => size < finest[axis])) {
      throw fault(
        'reference.n',
        `The reference's grid must be at least as fine as the study's, ${finest.join(' × ')}.`,
      );
    }
    return n;
  }
  const factor = sizes.length === 1 || kind === 'none' ? 1 : finest.length === 1 ? 4 : 2;
  const n = finest.map((size) => factor * size);
  if (product(n) <= LIMITS.gridCells) return n;
  throw fault(
    'domain.refine',
    `The reference's grid, ${n.join(' × ')}, would exceed the limit of 2²⁴ cells. Set reference.n.`,
  );
}

/** On rough data bm02 is accurate only once τ·ω_max ≤ 2. */
export const resolvingSteps = (model: Model, { start, end }: Span): number =>
  Math.ceil(((end - start) * fastestFrequency(model)) / 2);

/** Fewer steps than these cost too little to be worth saving. */
const WORTH_SAVING = 100;

/**
 * bm02's check at half the steps still resolves every mode, and no run has a step as small; more would only add
 * round-off. c_lie4 converges without resolving them, so where that is what costs, it starts at a sixth of the work.
 */
function automatic(
  model: Model,
  span: Span,
  mostSteps: number,
  mayStartLow: boolean,
): { method: string; steps: number } {
  const [resolving, ahead] = [resolvingSteps(model, span), Math.ceil(0.6 * mostSteps)];
  return mayStartLow && resolving >= Math.max(ahead, WORTH_SAVING) && pose(model).damping === 'none'
    ? { method: 'c_lie4', steps: resolving }
    : { method: smoothMethod(model), steps: 2 * Math.max(resolving, ahead) };
}

const isLowOrder = ({ method }: Contender): boolean => 'id' in method && (listedMethod(method.id).order ?? 4) <= 2;

/** `model` is on the reference's grid; `finest` and `contenders` are those of the study's own runs. */
export function planReference(
  { reference, error }: Study,
  model: Model,
  span: Span,
  finest: number[],
  contenders: Contender[],
  constants: Parameters,
): NumericalReference {
  const given = typeof reference === 'object' ? reference : {};
  const mostSteps = contenders.flatMap(({ steps }) => steps).reduce((a, b) => Math.max(a, b));
  // It has to be refinable, and to judge errors in time that are far above its own.
  const isFree = given.method === undefined && given.steps === undefined && error?.over !== 'time';
  const mayStartLow = isFree && product(finest) === product(model.domain.n) && contenders.every(isLowOrder);
  const usual = automatic(model, span, mostSteps, mayStartLow);
  const method = inField('reference.method', () => listedMethod(given.method ?? usual.method)).id;
  checkDamping('reference.method', { id: method }, model);
  const steps =
    given.steps === undefined
      ? withinStepLimit('reference', usual.steps)
      : withinStepLimit('reference.steps', wholeNumber('reference.steps', given.steps, constants, 1));
  const { n } = model.domain;
  const half = Math.floor(steps / 2);
  const between = n.map((size, axis) => Math.ceil((size + finest[axis]) / 2));

  const runs: NumericalReference['runs'] = [{ role: 'reference', steps, n }];
  if (half > 0) runs.push({ role: 'time-check', steps: half, n });
  if (product(between) < product(n)) runs.push({ role: 'space-check', steps, n: between });
  return { method, runs, refinable: given.steps === undefined };
}
