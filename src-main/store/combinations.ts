import type { Errors, Norm } from '../../src-solver/spectral/norms';
import type { CombinationRow, RunRow } from './rows';
import { type Store, toJson } from './store';

/** One combination of a study's sweep. */
export interface Place {
  study: number;
  position: number;
}

const AT_PLACE = 'study = @study AND position = @position';
const IN_COMBINATION = 'study = @study AND combination = @position';
const RUNS = 'runs INDEXED BY runs_by_combination';

export const combinationAt = (store: Store, place: Place): CombinationRow | undefined =>
  store.get<CombinationRow>(`SELECT * FROM combinations WHERE ${AT_PLACE}`, place);

/** In pages, so that no query stays open while the reader waits. */
export function* combinationsOf(store: Store, study: number): Generator<CombinationRow> {
  const sql = 'SELECT * FROM combinations WHERE study = ? AND position > ? ORDER BY position LIMIT 256';
  for (let last: number | undefined = -1; last !== undefined;) {
    const rows: CombinationRow[] = store.all(sql, study, last);
    yield* rows;
    last = rows.at(-1)?.position;
  }
}

/** The unsettled combinations that have something finished to look at. */
export const reviewable = (store: Store, study: number): number[] =>
  store
    .all<{ position: number }>(
      `SELECT position FROM combinations AS c WHERE study = ? AND NOT settled AND EXISTS (
         SELECT 1 FROM ${RUNS} WHERE runs.study = c.study AND combination = position AND status IN ('done', 'diverged'))`,
      study,
    )
    .map(({ position }) => position);

export const withRole = (store: Store, place: Place, role: RunRow['role']): RunRow | undefined =>
  store.get<RunRow>(`SELECT * FROM ${RUNS} WHERE ${IN_COMBINATION} AND role = @role`, { ...place, role });

export const isReference = (store: Store, run: number): boolean =>
  !!store.get("SELECT 1 FROM runs WHERE seq = ? AND role = 'reference'", run);

export const unmeasuredRuns = (store: Store, place: Place, most: number): Pick<RunRow, 'seq' | 'role' | 'n'>[] =>
  store.all(
    `SELECT seq, role, n FROM ${RUNS} WHERE ${IN_COMBINATION} AND role IN ('time-check', 'space-check', 'run')
       AND status = 'done' AND measured = 0 LIMIT ${most}`,
    place,
  );

export const studiedGrids = (store: Store, place: Place): number[][] =>
  store
    .all<{ n: string }>(`SELECT DISTINCT n FROM ${RUNS} WHERE ${IN_COMBINATION} AND role = 'run'`, place)
    .map(({ n }) => JSON.parse(n));

export const awaitsRuns = (store: Store, place: Place): boolean =>
  !!store.get(
    `SELECT 1 FROM ${RUNS} WHERE ${IN_COMBINATION} AND role IN ('run', 'reference', 'time-check', 'space-check')
       AND status IN ('queued', 'running', 'cancelled') AND erase_after IS NULL`,
    place,
  );

export const hasFailedRun = (store: Store, place: Place): boolean =>
  !!store.get(`SELECT 1 FROM ${RUNS} WHERE ${IN_COMBINATION} AND status = 'failed' AND erase_after IS NULL`, place);

/** A run in the trash may yet be restored, and counts if `withTrash`. */
export const smallestError = (store: Store, place: Place, norm: Norm, withTrash: boolean): number | null =>
  store.get<{ smallest: number | null }>(
    `SELECT min(error ->> @norm) AS smallest FROM ${RUNS} WHERE ${IN_COMBINATION} AND role = 'run'
       AND (@withTrash OR erase_after IS NULL)`,
    { ...place, norm, withTrash: Number(withTrash) },
  )?.smallest ?? null;

export function setError(store: Store, run: number, error: Errors | null): void {
  store.run('UPDATE runs SET error = ?, measured = 1 WHERE seq = ?', toJson(error), run);
}

export function setFloor(store: Store, place: Place, floor: Errors): void {
  store.run(`UPDATE combinations SET floor = @floor WHERE ${AT_PLACE}`, { ...place, floor: toJson(floor) });
}

export function markSettled(store: Store, place: Place): void {
  store.run(`UPDATE combinations SET settled = 1 WHERE ${AT_PLACE}`, place);
}

/** The reference becomes the check of its successor, and every run is to be measured again. */
export function demoteReference(store: Store, place: Place, reference: number): void {
  store.run(`UPDATE runs SET role = 'superseded' WHERE ${IN_COMBINATION} AND role = 'time-check'`, place);
  store.run("UPDATE runs SET role = 'time-check' WHERE seq = ?", reference);
  store.run(`UPDATE runs SET measured = 0 WHERE ${IN_COMBINATION} AND role = 'run'`, place);
  store.run(`UPDATE combinations SET refinements_left = refinements_left - 1 WHERE ${AT_PLACE}`, place);
}

/** Drops the states that were kept only to be measured, unless another study keeps them or has yet to measure them. */
export function dropFields(store: Store, place: Place): void {
  const dropped = store.all<{ seq: number }>(
    `UPDATE results SET has_fields = 0 WHERE has_fields AND status IS NOT NULL
       AND seq IN (SELECT result FROM ${RUNS} WHERE ${IN_COMBINATION}) AND NOT EXISTS (
         SELECT 1 FROM runs JOIN studies ON studies.seq = runs.study
           JOIN combinations AS c ON c.study = runs.study AND c.position = runs.combination
         WHERE runs.result = results.seq AND (NOT c.settled OR settings ->> 'keepsFields'))
     RETURNING seq`,
    place,
  );
  for (const { seq } of dropped) store.run('DELETE FROM chunks WHERE result = ?', seq);
}
