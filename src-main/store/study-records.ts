import type { Errors, Norm } from '../../src-solver/spectral/norms';
import { isTooCoarse } from '../../src-solver/study/accuracy';
import { fitOrders } from '../../src-solver/study/orders';
import { REFERENCE_MARGIN } from '../../src-solver/study/reference';
import { describePoint } from '../../src-solver/study/sweep';
import type { CombinationRecord, OrderRecord, RunRecord, StudyRecord, StudySummary } from '../api/records';
import { type CombinationRow, findStudy, settingsOf, type StudyRow } from './rows';
import { combinationRecord, JOINED_RUNS, type JoinedRun, referenceOf, runRecord } from './run-records';
import { fromJson, type Store } from './store';

const MOST_WARNINGS = 20;

export const studySummary = (row: StudyRow): StudySummary => ({
  id: row.id,
  name: row.name,
  tags: JSON.parse(row.tags),
  notes: row.notes,
  created: row.created,
  status: row.status,
  f: row.f,
  dimension: row.dimension,
  methods: JSON.parse(row.methods),
  runCount: row.run_count,
  finishedCount: row.finished_count,
});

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
  if (!floor)
    return `The error of the ${label} could not be estimated, since no run of it with fewer steps reached the end.`;
  const { smallest } = store.get(
    "SELECT min(error ->> ?) AS smallest FROM runs WHERE study = ? AND combination = ? AND role = 'run' AND erase_after IS NULL",
    ...[norm, row.study, row.position],
  ) as { smallest: number | null };
  if (smallest === null || !isTooCoarse(floor[norm], smallest)) return null;
  return (
    `The reference is too coarse for the smallest errors shown: its own error, about ${floor[norm].toExponential(1)}, is not ` +
    `${REFERENCE_MARGIN} times under ${smallest.toExponential(1)}. Unless that is round-off, raise reference.steps or reference.n.`
  );
}

export function studyStream(store: Store, id: string): StudyStream {
  const study = findStudy(store, id);
  const { norm, errorOver, published, sweepPaths } = settingsOf(study);

  // In pages, so that no query stays open while the reader waits.
  function* combinations(condition: string): Generator<CombinationRow> {
    const sql = `SELECT * FROM combinations WHERE study = ? AND position > ? AND ${condition} ORDER BY position LIMIT 256`;
    for (let last: number | undefined = -1; last !== undefined;) {
      const rows: CombinationRow[] = store.all(sql, study.seq, last);
      yield* rows;
      last = rows.at(-1)?.position;
    }
  }

  function* runs(condition: string): Generator<RunRecord> {
    const sql = `${JOINED_RUNS} AND runs.study = +? AND combination = +? AND ${condition} ORDER BY role != 'reference', runs.seq`;
    for (const { position } of combinations('TRUE'))
      yield* store.all<JoinedRun>(sql, study.seq, position).map(runRecord);
  }

  function* orders(): Generator<OrderRecord> {
    for (const row of combinations("reference != 'none'")) {
      const measured = store
        .all<JoinedRun>(
          `${JOINED_RUNS} AND runs.study = +? AND combination = +? AND role = 'run' ORDER BY runs.seq`,
          study.seq,
          row.position,
        )
        .map((run) => ({ ...runRecord(run), roundOff: fromJson<Errors>(run.round_off) }));
      const sweep = JSON.parse(row.sweep);
      yield* fitOrders(measured, fromJson<Errors>(row.floor), norm).map((order) => ({
        ...order,
        combination: row.position,
        sweep,
      }));
    }
  }

  function* warnings(): Generator<string> {
    const found = new Set<string>(JSON.parse(study.warnings));
    const ofRuns = store.all<{ value: string }>(
      'SELECT DISTINCT value FROM runs JOIN results ON results.seq = result, json_each(results.warnings) WHERE study = ?',
      study.seq,
    );
    for (const { value } of ofRuns) found.add(value);
    for (const row of combinations("reference = 'numerical'")) {
      const record = combinationRecord(store, row);
      const warning = referenceWarning(store, row, record, norm);
      if (warning) found.add(sweepPaths.length > 0 ? `At ${describePoint(record.sweep)}: ${warning}` : warning);
    }
    yield* [...found].slice(0, MOST_WARNINGS);
    if (found.size > MOST_WARNINGS)
      yield `There are ${found.size - MOST_WARNINGS} more warnings; each run lists its own.`;
  }

  return {
    ...studySummary(study),
    description: study.description,
    version: study.version,
    backend: study.backend,
    norm,
    errorOver,
    published,
    sweepPaths,
    combinations: lazily(function* () {
      for (const row of combinations('TRUE')) yield combinationRecord(store, row);
    }),
    runs: lazily(() => runs("role = 'run'")),
    references: lazily(() => runs("role != 'run'")),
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
