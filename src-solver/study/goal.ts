// A study that asks for an accuracy leaves its steps, grid and method to the search in ../accuracy.
import { LIMITS } from '../limits';
import { pose } from '../problem/pose';
import { fastestFrequency } from '../run/equation';
import type { Goal, MethodSpec, Model } from '../run/input';
import type { Study } from './schema';
import type { Contender, Span } from './stepping';
import { fault, type Parameters, real } from './values';

/** By dimension. Until the search has chosen, these serve to check and draw the data and to guess the cost. */
const STAND_IN = { n: [1024, 128, 32], leastSteps: 200, stepsPerRadian: 0.5 };

function positive(path: string, value: number | string, parameters: Parameters): number {
  const number = real(path, value, parameters);
  if (number > 0) return number;
  throw fault(path, `Give a positive number, not ${number}.`);
}

export function hasTolerance({ error }: Study): boolean {
  if (error?.tolerance !== undefined) return true;
  if (error?.budget === undefined) return false;
  throw fault('error.budget', 'A budget limits the search for a tolerance. Give error.tolerance too.');
}

/** The study with a grid and methods in place of those that it leaves to the search. */
export function withStandIns(study: Study, model: Model): Study {
  const { domain, initial = {}, reference, methods } = study;
  if (domain.refine !== undefined)
    throw fault('domain.refine', 'A tolerance gives one run per method. Give one grid as domain.n, or none.');
  if (reference !== undefined && reference !== 'none')
    throw fault('reference', 'With a tolerance each run estimates its own error. Leave the reference out.');
  const isStored = (entry: unknown): boolean => typeof entry === 'object' && !('random' in (entry as object));
  if (domain.n === undefined && Object.values(initial).some(isStored))
    throw fault('domain.n', 'This is missing. Data from a file or a saved run need the grid that they lie on.');
  return {
    ...study,
    domain: { ...domain, n: domain.n ?? STAND_IN.n[domain.bounds.length - 1] },
    methods: methods ?? (pose(model).damping === 'any' ? ['c_lie4'] : ['bm02', 'c_lie4']),
  };
}

export interface Search {
  method: MethodSpec;
  steps: number;
  goal: Goal;
}

/** One search for each method that the study names, or one among the stand-ins. `model` is on the stand-in grid. */
export function resolveSearches(
  { error = {}, methods, domain, output }: Study,
  model: Model & { time: Span },
  contenders: Contender[],
  frames: number,
  parameters: Parameters,
): Search[] {
  if (contenders.some(({ steps }) => steps.length > 1))
    throw fault('time.steps', 'A tolerance chooses the steps. Leave them out, or give one count: the fewest to take.');
  const radians = (model.time.end - model.time.start) * fastestFrequency(model);
  const guess = Math.min(LIMITS.steps, Math.max(STAND_IN.leastSteps, Math.ceil(STAND_IN.stepsPerRadian * radians)));
  return (methods ? contenders.map((one) => [one]) : [contenders]).map((rivals) => ({
    method: rivals[0].method,
    steps: Math.max(guess, rivals[0].steps[0], frames - 1),
    goal: {
      tolerance: positive('error.tolerance', error.tolerance as number | string, parameters),
      norm: error.norm ?? 'energy',
      budget: error.budget === undefined ? null : positive('error.budget', error.budget, parameters),
      methods: rivals.map(({ method }) => method),
      n: domain.n === undefined ? null : model.domain.n,
      leastSteps: rivals[0].steps[0],
      frames,
      setsFrames: output?.frames !== undefined,
    },
  }));
}
