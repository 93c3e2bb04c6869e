import { LIMITS } from '../limits';
import { listedMethod } from '../methods/resolve';
import { fastestFrequency, type Model } from '../run/equation';
import type { MethodSpec, RunInput } from '../run/input';
import { checkPadding, resolveSizes } from './domain';
import { hasTolerance, resolveSearches, withStandIns } from './goal';
import { type DataLoader, resolveInitial } from './initial';
import { resolveModel } from './model';
import { resolveFrames, resolveObservables, resolveSamples, resolveStop } from './recording';
import {
  finestOf,
  planReference,
  type ReferenceKind,
  referenceKind,
  type ReferenceRole,
  referenceSize,
} from './reference';
import type { Study } from './schema';
import { resolveContenders, tooManyRuns } from './stepping';
import { fault } from './values';

export type Role = 'run' | ReferenceRole;

/** The runs of one point of a sweep. */
export interface Combination {
  reference: ReferenceKind;
  refinable: boolean;
  /** Not counting references. */
  runCount: number;
  /** References come first, since every error waits for them. */
  runs(): Iterable<{ role: Role; input: RunInput }>;
  warnings: string[];
}

function stabilityWarnings(model: Model, method: MethodSpec, steps: number[], duration: number): string[] {
  const limit = 'id' in method ? listedMethod(method.id).stabilityLimit : undefined;
  if (limit === undefined || !('id' in method)) return [];
  const needed = Math.floor((duration * fastestFrequency(model)) / limit) + 1;
  if (steps.every((count) => count >= needed)) return [];
  const grid = model.domain.n.join(' × ');
  return [`${method.id} is unstable unless τ·ω_max < ${limit}: with n = ${grid} it needs at least ${needed} steps.`];
}

/** Works out every value of a study that has no sweep left in it, and is one of so many combinations. */
export function resolveCombination(typed: Study, combinations: number, load: DataLoader): Combination {
  const { model, exact, constants: parameters, warnings } = resolveModel(typed);
  const isSought = hasTolerance(typed);
  const study = isSought ? withStandIns(typed, model) : typed;
  const span = model.time;
  const sizes = resolveSizes(study.domain, parameters);
  const contenders = resolveContenders(study, model, parameters);
  const observe = resolveObservables(study, model, parameters);
  const stop = resolveStop(study, { ...model, observe });
  const samples = resolveSamples(study, parameters);
  const stepCounts = contenders.flatMap(({ steps }) => steps);
  const runCount = sizes.length * stepCounts.length;
  if (runCount > LIMITS.runs) throw tooManyRuns('domain.refine', runCount);

  const modelOn = (n: number[]): Model => ({ ...model, domain: { ...model.domain, n } });
  const isConvergenceStudy = !isSought && (sizes.length > 1 || new Set(stepCounts).size > 1);
  const kind = referenceKind(study, isConvergenceStudy && !stop.stop);
  const fine = modelOn(referenceSize(study, kind, sizes, parameters));
  checkPadding(fine.domain);
  const initial = resolveInitial(study, exact, fine, parameters, load);
  const mostSteps = stepCounts.reduce((a, b) => Math.max(a, b));
  const numerical =
    kind === 'numerical' ? planReference(study, fine, span, finestOf(sizes), contenders, parameters) : null;

  let overTime: RunInput['overTime'] = null;
  if (study.error?.over === 'time') {
    if (kind === 'none')
      throw fault('error.over', 'There is nothing to measure against. Give exact, or set reference to "auto".');
    overTime = numerical
      ? { method: { id: numerical.method }, steps: numerical.runs[0].steps, n: fine.domain.n }
      : 'exact';
  }
  const framesOf = (n: number[], steps: number): number =>
    resolveFrames(
      study,
      modelOn(n),
      steps,
      isConvergenceStudy ? 0 : combinations === 1 ? 1 : combinations * runCount,
      parameters,
    );
  framesOf(finestOf(sizes), mostSteps);

  const referenceInput = (method: MethodSpec, n: number[], steps: number): RunInput => ({
    ...modelOn(n),
    initial,
    time: { ...span, steps, ...stop },
    method,
    observe,
    exact: null,
    overTime: null,
    frames: 1,
  });
  const runInput = (method: MethodSpec, n: number[], steps: number): RunInput => ({
    ...referenceInput(method, n, steps),
    exact: kind === 'exact' ? exact : null,
    overTime,
    frames: framesOf(n, steps),
    ...samples,
  });

  if (isSought) {
    const [n] = sizes;
    const searches = resolveSearches(
      typed,
      { ...fine, time: span },
      contenders,
      framesOf(n, LIMITS.frames),
      parameters,
    );
    const runs = searches.map(({ method, steps, goal }) => ({
      role: 'run' as const,
      input: { ...runInput(method, n, steps), goal },
    }));
    return { reference: kind, refinable: false, runCount: runs.length, runs: () => runs.values(), warnings };
  }
  return {
    reference: kind,
    // Runs that carry their reference along cannot be measured against a finer one afterwards.
    refinable: numerical !== null && numerical.refinable && overTime === null,
    runCount,
    *runs() {
      for (const { role, n, steps } of numerical?.runs ?? []) {
        yield { role, input: referenceInput({ id: numerical?.method as string }, n, steps) };
      }
      for (const { method, steps: counts } of contenders) {
        for (const n of sizes) {
          for (const steps of counts) yield { role: 'run', input: runInput(method, n, steps) };
        }
      }
    },
    warnings: [
      ...warnings,
      ...contenders.flatMap(({ method, steps }) =>
        stabilityWarnings(modelOn(finestOf(sizes)), method, steps, span.end - span.start),
      ),
    ],
  };
}
