import type { Errors, Norm } from '../../src-solver/spectral/norms';
import { isTooCoarse } from '../../src-solver/study/accuracy';
import { mergeDoubts } from '../../src-solver/study/doubts';
import { fitOrders } from '../../src-solver/study/orders';
import { REFERENCE_MARGIN } from '../../src-solver/study/reference';
import { describePoint } from '../../src-solver/study/sweep';
import type { CombinationRecord, OrderRecord, RunRecord, StudyRecord } from '../api/records';
import { combinationsOf, smallestError } from '../store/combinations';
import { studySummary } from '../store/library';
import { type CombinationRow, findStudy, settingsOf, type StudyRow } from '../store/rows';
import {
  combinationRecord,
  doubtedRuns,
  referenceOf,
  runDetail,
  runRecord,
  runsOf,
  warningsOfRuns,
} from '../store/run-records';
import { fromJson, type Store } from '../store/store';

const MOST_WARNINGS = 20;

type List = 'combinations' | 'runs' | 'references' | 'orders' | 'warnings';

/** A study whose lists are read as they are iterated, so that a large one can be printed in little memory. */
export type StudyStream = Omit<StudyRecord, List> & { [Key in List]: Iterable<StudyRecord[Key][number]> };

const lazily = <T>(generate: () => Iterator<T>): Iterable<T> => ({ [Symbol.iterator]: generate });

function referenceWarning(
  store: Store,
  row: CombinationRow,
  { floor, label }: CombinationRecord,
  norm: Norm,
): string | null {
  const reference = referenceOf(store, row);
  if (reference?.status === 'diverged' || reference?.status === 'failed') {
    return `The reference ${reference.status}, so no errors could be measured. ${reference.message}`;
  }
  if (!row.settled || reference?.status !== 'done') return null;
  const doubt = reference.doubted
    ? runDetail(store, reference.id).doubts.find(({ kind }) => kind === 'step' || kind === 'drift')
    : null;
  if (doubt) return `The reference is itself in doubt, and so are the errors measured against it. ${doubt.message}`;
  if (!floor)
    return `The error of the ${label} could not be estimated, since no run of it with fewer steps reached the end.`;
  const smallest = smallestError(store, { study: row.study, position: row.position }, norm, false);
  if (smallest === null || !isTooCoarse(floor[norm], smallest)) return null;
  return (
    `The reference is too coarse for the smallest errors shown: its own error, about ${floor[norm].toExponential(1)}, is not ` +
    `${REFERENCE_MARGIN} times under ${smallest.toExponential(1)}. Unless that is round-off, raise reference.steps or reference.n.`
  );
}

export function ordersOf(store: Store, row: CombinationRow, norm: Norm): OrderRecord[] {
  if (row.reference === 'none') return [];
  const measured = runsOf(store, row, 'studied').map((run) => ({
    ...runRecord(run),
    roundOff: fromJson<Errors>(run.round_off),
  }));
  const sweep = JSON.parse(row.sweep);
  return fitOrders(measured, fromJson<Errors>(row.floor), norm).map((order) => ({
    ...order,
    combination: row.position,
    sweep,
  }));
}

/** What can be said of a study without reading its runs. */
export function studyHead(study: StudyRow): Omit<StudyRecord, List | 'doubts'> {
  const { norm, errorOver, published, sweepPaths, tolerance = null } = settingsOf(study);
  const { description, version, backend } = study;
  return { ...studySummary(study), description, version, backend, norm, errorOver, tolerance, published, sweepPaths };
}

export function studyStream(store: Store, id: string): StudyStream {
  const study = findStudy(store, id);
  const head = studyHead(study);
  const { norm, sweepPaths } = head;

  function* runs(kind: 'studied' | 'references'): Generator<RunRecord> {
    for (const row of combinationsOf(store, study.seq)) yield* runsOf(store, row, kind).map(runRecord);
  }

  function* doubted(): Generator<RunRecord> {
    if (study.doubted_count > 0) for (const run of doubtedRuns(store, study.seq)) yield runRecord(run);
  }

  function* orders(): Generator<OrderRecord> {
    for (const row of combinationsOf(store, study.seq)) {
      yield* ordersOf(store, row, norm);
    }
  }

  function* warnings(): Generator<string> {
    const found = new Set<string>([...JSON.parse(study.warnings), ...warningsOfRuns(store, study.seq)]);
    for (const row of combinationsOf(store, study.seq)) {
      if (row.reference !== 'numerical') continue;
      const record = combinationRecord(store, row);
      const warning = referenceWarning(store, row, record, norm);
      if (warning) found.add(sweepPaths.length > 0 ? `At ${describePoint(record.sweep)}: ${warning}` : warning);
    }
    yield* [...found].slice(0, MOST_WARNINGS);
    if (found.size > MOST_WARNINGS)
      yield `There are ${found.size - MOST_WARNINGS} more warnings; each run lists its own.`;
  }

  return {
    ...head,
    doubts: mergeDoubts(doubted(), study.run_count),
    combinations: lazily(function* () {
      for (const row of combinationsOf(store, study.seq)) yield combinationRecord(store, row);
    }),
    runs: lazily(() => runs('studied')),
    references: lazily(() => runs('references')),
    orders: lazily(orders),
    warnings: lazily(warnings),
  };
}

export function studyRecord(store: Store, id: string): StudyRecord {
  const { combinations, runs, references, orders, warnings, ...rest } = studyStream(store, id);
  return {
    ...rest,
    combinations: [...combinations],
    runs: [...runs],
    references: [...references],
    orders: [...orders],
    warnings: [...warnings],
  };
}
