import { InputError } from '../../src-solver/input-error';
import type { StudyView } from '../api/library';
import { refinementsOf } from '../figures/plots/convergence';
import { valueText } from '../figures/plots/format';
import { spread } from '../figures/plots/sweep-thin';
import { combinationAt } from '../store/combinations';
import { outlineOfStudy } from '../store/outline';
import { type CombinationRow, findStudy, type StudyRow } from '../store/rows';
import { combinationRecord, runRecord, runsOf } from '../store/run-records';
import type { Store } from '../store/store';
import { countWithStatus, FEW_RUNS } from '../store/study-runs';
import { ordersOf, studyHead } from './study-records';
import { axesOfStudy } from './sweep-axes';
import { findings } from './tasks/study-parts';

const MOST = { runs: 3000, listedValues: 60, triedCombinations: 10 };

function converges(store: Store, study: StudyRow): boolean {
  const refines = (row?: CombinationRow): boolean =>
    !!row && row.reference !== 'none' && refinementsOf(runsOf(store, row, 'studied').map(runRecord)).length > 0;
  return [...Array(MOST.triedCombinations).keys()].some((position) =>
    refines(combinationAt(store, { study: study.seq, position })),
  );
}

/** What a study's page shows of one combination. Its time does not grow with the number of combinations. */
export function studyView(store: Store, id: string, position: number): StudyView {
  const study = findStudy(store, id);
  const row = combinationAt(store, { study: study.seq, position });
  if (!row) throw new InputError(`${id} has no combination ${position}.`);
  const head = studyHead(study);
  const runs = runsOf(store, row, 'studied');
  const large = study.run_count > FEW_RUNS;
  return {
    ...head,
    ...(large ? { warnings: [], doubts: [] } : findings(store, id)),
    combinations: [combinationRecord(store, row)],
    runs: spread(runs.length, MOST.runs).map((index) => runRecord(runs[index])),
    references: runsOf(store, row, 'references').map(runRecord),
    orders: ordersOf(store, row, head.norm),
    position,
    axes: axesOfStudy(store, study).map(({ path, values }) => ({
      path,
      size: values.length,
      texts: values.length > MOST.listedValues ? null : values.map(valueText),
    })),
    outline: outlineOfStudy(store, study.seq),
    failedCount: countWithStatus(store, study.seq, 'failed'),
    converges: converges(store, study),
    omitted: Math.max(0, runs.length - MOST.runs),
    large,
  };
}
