import { LIMITS } from '../../src-solver/limits';
import { errorOfReference, needsRefining } from '../../src-solver/study/accuracy';
import { finestOf } from '../../src-solver/study/reference';
import type { Errors } from '../../src-solver/spectral/norms';
import { insertRun } from './insert';
import { inputOf } from './results';
import { type CombinationRow, type RunRow, settingsOf, type StudyRow } from './rows';
import { fromJson, type Store, toJson } from './store';

/** Runs to compare with a numerical reference, each on the grid with `n` intervals. */
export interface Measurement {
  reference: number;
  runs: { seq: number; n: number[] }[];
}

const MEASURED_AT_ONCE = 16;
const IN_COMBINATION = 'study = @study AND combination = @position';
const RUNS = 'runs INDEXED BY runs_by_combination';
type Place = { study: number; position: number };

const withRole = (store: Store, place: Place, role: RunRow['role']): RunRow | undefined =>
  store.get<RunRow>(`SELECT * FROM ${RUNS} WHERE ${IN_COMBINATION} AND role = @role`, { ...place, role });

function unmeasured(store: Store, place: Place, reference: RunRow): Measurement | null {
  const rows = store.all<Pick<RunRow, 'seq' | 'role' | 'n'>>(
    `SELECT seq, role, n FROM ${RUNS} WHERE ${IN_COMBINATION} AND role IN ('time-check', 'space-check', 'run')
       AND status = 'done' AND measured = 0 LIMIT ${MEASURED_AT_ONCE}`,
    place,
  );
  if (rows.length === 0) return null;
  // The reference need be right only in the modes that the study's own grids have.
  const studied = (): number[][] =>
    store
      .all<{ n: string }>(`SELECT DISTINCT n FROM ${RUNS} WHERE ${IN_COMBINATION} AND role = 'run'`, place)
      .map(({ n }) => JSON.parse(n));
  const runs = rows.map(({ seq, role, n }) => {
    const sizes = role === 'run' ? [] : studied();
    return { seq, n: sizes.length > 0 ? finestOf(sizes) : (JSON.parse(n) as number[]) };
  });
  return { reference: reference.seq, runs };
}

/** Saves measured errors, unless the reference was refined in the meantime. */
export function saveErrors(store: Store, { reference, runs }: Measurement, errors: (Errors | null)[]): void {
  store.write(() => {
    if (!store.get("SELECT 1 FROM runs WHERE seq = ? AND role = 'reference'", reference)) return;
    runs.forEach(({ seq }, index) =>
      store.run('UPDATE runs SET error = ?, measured = 1 WHERE seq = ?', toJson(errors[index]), seq),
    );
  });
}

/** The reference takes twice the steps, its predecessor becomes its check, and every run is to be measured again. */
function refine(store: Store, study: StudyRow, place: Place, reference: RunRow): void {
  store.run(`UPDATE runs SET role = 'superseded' WHERE ${IN_COMBINATION} AND role = 'time-check'`, place);
  store.run("UPDATE runs SET role = 'time-check' WHERE seq = ?", reference.seq);
  store.run(`UPDATE runs SET measured = 0 WHERE ${IN_COMBINATION} AND role = 'run'`, place);
  store.run(
    'UPDATE combinations SET refinements_left = refinements_left - 1 WHERE study = @study AND position = @position',
    place,
  );
  const input = inputOf(reference);
  insertRun(store, study, place.position, 'reference', {
    ...input,
    time: { ...input.time, steps: 2 * input.time.steps },
  });
}

/** Drops the states that were kept only to be measured, unless another study keeps them or has yet to measure them. */
function dropFields(store: Store, place: Place): void {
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

/** Notes the reference's estimated error, once its checks are in, and tells whether its step should be halved. */
function judgeReference(store: Store, study: StudyRow, place: Place, reference: RunRow, mayRefine: boolean): boolean {
  const [time, space] = [withRole(store, place, 'time-check'), withRole(store, place, 'space-check')];
  const [inTime, inSpace] = [time, space].map((check) => fromJson<Errors>(check?.error ?? null));
  if (!time || !inTime || (space && !inSpace)) return false;
  const roundOff = store.get<{ round_off: string }>(
    'SELECT round_off FROM results WHERE seq = ?',
    reference.result,
  )?.round_off;
  const estimate = errorOfReference(inputOf(time), inTime, inSpace, JSON.parse(roundOff as string) as Errors);
  store.run('UPDATE combinations SET floor = @floor WHERE study = @study AND position = @position', {
    ...place,
    floor: toJson(estimate.total),
  });
  if (!mayRefine || 2 * reference.steps > LIMITS.steps) return false;
  const { norm } = settingsOf(study);
  const { smallest } = store.get(
    `SELECT min(error ->> @norm) AS smallest FROM ${RUNS} WHERE ${IN_COMBINATION} AND role = 'run'`,
    { ...place, norm },
  ) as { smallest: number | null };
  return smallest !== null && needsRefining(estimate, norm, smallest);
}

/**
 * Moves a combination on as far as its finished runs allow. It gives the measurement that is due, or says that it
 * waits for runs, has queued a finer reference, or is settled.
 */
export function review(
  store: Store,
  study: StudyRow,
  position: number,
): Measurement | 'waiting' | 'refined' | 'settled' {
  const place = { study: study.seq, position };
  return store.write(() => {
    const combination = store.get<CombinationRow>(
      'SELECT * FROM combinations WHERE study = @study AND position = @position',
      place,
    );
    if (!combination || combination.settled) return 'settled';
    const complete = !store.get(
      `SELECT 1 FROM ${RUNS} WHERE ${IN_COMBINATION} AND role IN ('run', 'reference', 'time-check', 'space-check')
         AND status IN ('queued', 'running', 'cancelled') AND erase_after IS NULL`,
      place,
    );
    const reference = combination.reference === 'numerical' ? withRole(store, place, 'reference') : undefined;
    if (reference?.status === 'done') {
      const measurement = unmeasured(store, place, reference);
      if (measurement) return measurement;
      if (judgeReference(store, study, place, reference, complete && combination.refinements_left > 0)) {
        refine(store, study, place, reference);
        return 'refined';
      }
    }
    if (!complete) return 'waiting';
    // A failed run may be resumed, and will then need the states of the others.
    if (store.get(`SELECT 1 FROM ${RUNS} WHERE ${IN_COMBINATION} AND status = 'failed' AND erase_after IS NULL`, place))
      return 'settled';
    store.run('UPDATE combinations SET settled = 1 WHERE study = @study AND position = @position', place);
    if (!settingsOf(study).keepsFields) dropFields(store, place);
    return 'settled';
  });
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
