// What takes many of a study's runs to answer. For a large study it is done in a solver process.
import type { Findings, SweepChart } from '../../api/library';
import { groupBy } from '../../figures/plots/collections';
import { sweepChartOf } from '../../figures/plots/sweep-chart';
import type { SweepChoices } from '../../figures/plots/sweep-choices';
import type { PackedPlot } from '../../figures/plots/sweep-packed';
import { withChosenMethodsJoined } from '../../figures/plots/sweep-samples';
import { combinationAt } from '../../store/combinations';
import { findStudy, settingsOf } from '../../store/rows';
import type { Store } from '../../store/store';
import { runsAtPositions } from '../../store/study-runs';
import { ordersOf, studyStream } from '../study-records';

export { runTable } from '../../store/study-runs';

export interface SweepOrder {
  id: string;
  positions: number[];
  choices: SweepChoices;
  /** All values of each held path. */
  levels: Map<string, string[]>;
}

export function sweepChart(
  store: Store,
  { id, positions, choices, levels }: SweepOrder,
): Omit<SweepChart<PackedPlot>, 'partial'> {
  const study = findStudy(store, id);
  const { sweepPaths, norm, tolerance = null } = settingsOf(study);
  const runs = runsAtPositions(store, study.seq, positions);
  const measured = groupBy(
    runs.filter(({ error }) => error),
    ({ combination }) => combination,
  );
  const orders = measured.flatMap(([{ combination: position }, another]) => {
    const row = another && combinationAt(store, { study: study.seq, position });
    return row ? ordersOf(store, row, norm) : [];
  });
  return sweepChartOf(withChosenMethodsJoined({ sweepPaths, runs, orders, norm, tolerance }), choices, levels);
}

export function findings(store: Store, id: string): Findings {
  const { warnings, doubts } = studyStream(store, id);
  return { warnings: [...warnings], doubts };
}
