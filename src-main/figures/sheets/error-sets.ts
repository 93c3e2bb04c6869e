import { InputError } from '../../../src-solver/input-error';
import type { Norm } from '../../../src-solver/spectral/norms';
import type { CombinationRecord, RunRecord, StudyRecord } from '../../api/records';
import { groupBy, unique } from '../plots/collections';
import { type Curve, curvesOf, type Refined, refinementsOf } from '../plots/convergence';
import { NORM_NAMES } from '../plots/format';
import type { ChartOptions } from './options';

/** The errors of one combination of a sweep, as curves over the step or over the grid. */
export interface ErrorSet {
  combination: CombinationRecord;
  refined: Refined;
  norm: Norm;
  curves: Curve[];
}

/** The runs of the combination that was asked for, or all. */
export function chosenRuns({ runs, combinations }: StudyRecord, { combination }: ChartOptions): RunRecord[] {
  if (combination === undefined) return runs;
  if (combination <= combinations.length) return runs.filter((run) => run.combination === combination - 1);
  throw new InputError(`There is no combination ${combination}: they are numbered from 1 to ${combinations.length}.`);
}

export function errorSetsOf(study: StudyRecord, options: ChartOptions): ErrorSet[] {
  const { norm = study.norm } = options;
  const fits = new Map(groupBy(study.orders, (fit) => fit.combination).map((group) => [group[0].combination, group]));
  const sets = groupBy(chosenRuns(study, options), (run) => run.combination).flatMap((runs) => {
    const [{ combination: index }] = runs;
    const [combination, varied] = [study.combinations[index], refinementsOf(runs)];
    if (combination.reference === 'none') return [];
    return (varied.length > 0 ? varied : (['time'] as const)).map((refined) => ({
      combination,
      refined,
      norm,
      curves: curvesOf(runs, fits.get(index) ?? [], refined),
    }));
  });
  if (sets.length > 0) return sets;
  throw new InputError(`${study.id} has no errors to show. A study needs an exact solution or a reference for that.`);
}

export function errorCaption({ errorOver }: StudyRecord, sets: ErrorSet[]): string {
  const labels = unique(sets.map(({ combination }) => combination.label));
  const error = `${errorOver === 'time' ? 'Largest error over time' : 'Error at the end'}, in ${NORM_NAMES[sets[0].norm]}`;
  return `${error}, against ${labels.length > 1 ? 'the reference of each combination' : `the ${labels[0]}`}.`;
}
