import { InputError, type Problem } from '../input-error';
import { LIMITS } from '../limits';
import { product } from '../spectral/grid';
import { type Combination, resolveCombination } from './combination';
import { studyWarnings } from './formula-warnings';
import type { DataLoader } from './initial';
import { resolveModel } from './model';
import { getPath, isRecord, pathKeys, withPath } from './paths';
import type { Study } from './schema';
import { tooManyRuns } from './stepping';
import { describePoint, override, type SweepAxis, sweepAxes, sweepPoint } from './sweep';
import { validateStudy } from './validate';
import { inField } from './values';

export type PlannedCombination = Combination & { sweep: Record<string, unknown> };

/** A study, ready to be expanded into runs. */
export interface Plan {
  /** The first combination, which has all that belongs to the study as a whole. */
  study: Study;
  sweepPaths: string[];
  combinationCount: number;
  combination(index: number): PlannedCombination;
  /** Each in turn, refusing a bad one or too many runs when it gets there. */
  combinations(): Generator<PlannedCombination>;
  /** Of the study as a whole: ambiguous formulas and unused parameters. */
  warnings(): string[];
}

const EARLY_CHECKS = { values: 50, runs: 5000 };

/** The sweep alone, checked inside a study that is otherwise sound: what it sets may be missing from the real one. */
export function readAxes(document: unknown): SweepAxis[] {
  const shell = { equation: { f: 0 }, domain: { bounds: [] }, time: { end: 1 } };
  const given = { sweep: getPath(document, 'sweep') ?? null, parameters: getPath(document, 'parameters') ?? null };
  return sweepAxes(document, validateStudy({ ...shell, ...given }));
}

/** Moves the blame for a swept field to the sweep, and says at which combination the fault arose. */
export function blameSweep(problem: Problem, point: Record<string, unknown>, first: boolean): Problem {
  const swept = Object.keys(point).find(
    (path) => `${pathKeys(path).join('.')}.`.startsWith(`${problem.path}.`) || problem.path.startsWith(`${path}.`),
  );
  if (swept === undefined && first) return problem;
  const message = `${problem.message} (In the sweep, at ${describePoint(point)}.)`;
  return { ...problem, path: swept === undefined ? problem.path : `sweep.${swept}`, message };
}

export function planStudy(document: unknown, load: DataLoader): Plan {
  const axes = readAxes(document);
  const base = isRecord(document) ? withPath(document, 'sweep', undefined) : document;
  const combinationCount = product(axes.map(({ values }) => values.length));
  if (combinationCount > LIMITS.runs) throw tooManyRuns('sweep', combinationCount);

  function resolve(index: number): [Study, PlannedCombination] {
    const sweep = sweepPoint(axes, index);
    const set = (changed: unknown, [path, value]: [string, unknown]): unknown =>
      inField(path, () => override(changed, path, value));
    try {
      const study = validateStudy(Object.entries(sweep).reduce(set, base));
      return [study, { ...resolveCombination(study, combinationCount, load), sweep }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.problems.map((problem) => blameSweep(problem, sweep, index === 0)));
    }
  }

  // Limits are refused at once: each axis is tried alone, at its last value and its first few, before anything is expanded.
  const [study, first] = resolve(0);
  let [stride, fewestRuns] = [combinationCount, first.runCount];
  const tries = Math.min(EARLY_CHECKS.values, Math.floor(EARLY_CHECKS.runs / first.runCount));
  for (const { values } of axes) {
    stride /= values.length;
    for (const index of new Set([...values.slice(0, tries).keys(), values.length - 1])) {
      if (index > 0) fewestRuns = Math.min(fewestRuns, resolve(index * stride)[1].runCount);
    }
  }
  if (fewestRuns * combinationCount > LIMITS.runs) throw tooManyRuns('sweep', fewestRuns * combinationCount);

  return {
    study,
    sweepPaths: axes.map(({ path }) => path),
    combinationCount,
    combination: (index) => resolve(index)[1],
    warnings: () => studyWarnings(study, resolveModel(study).model, axes, getPath(document, 'sweep')),
    *combinations() {
      for (let index = 0, runs = 0; index < combinationCount; index++) {
        const [, combination] = resolve(index);
        if ((runs += combination.runCount) > LIMITS.runs) throw tooManyRuns('sweep');
        yield combination;
      }
    },
  };
}
