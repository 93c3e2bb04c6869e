import { LIMITS } from '../../src-solver/limits';
import type { Errors } from '../../src-solver/spectral/norms';
import { errorOfReference, needsRefining } from '../../src-solver/study/accuracy';
import { finestOf } from '../../src-solver/study/reference';
import {
  awaitsRuns,
  combinationAt,
  demoteReference,
  dropFields,
  hasFailedRun,
  isReference,
  markSettled,
  type Place,
  setError,
  setFloor,
  smallestError,
  studiedGrids,
  unmeasuredRuns,
  withRole,
} from '../store/combinations';
import { insertRun } from '../store/insert';
import { inputOf, roundOffOf } from '../store/results';
import { type RunRow, settingsOf, type StudyRow } from '../store/rows';
import { fromJson, type Store } from '../store/store';

/** Runs to compare with a numerical reference, each on the grid with `n` intervals. */
export interface Measurement {
  reference: number;
  runs: { seq: number; n: number[] }[];
}

const MEASURED_AT_ONCE = 16;

function unmeasured(store: Store, place: Place, reference: RunRow): Measurement | null {
  const rows = unmeasuredRuns(store, place, MEASURED_AT_ONCE);
  if (rows.length === 0) return null;
  // The reference need be right only in the modes that the study's own grids have.
  const runs = rows.map(({ seq, role, n }) => {
    const sizes = role === 'run' ? [] : studiedGrids(store, place);
    return { seq, n: sizes.length > 0 ? finestOf(sizes) : (JSON.parse(n) as number[]) };
  });
  return { reference: reference.seq, runs };
}

/** Saves measured errors, unless the reference was refined in the meantime. */
export function saveErrors(store: Store, { reference, runs }: Measurement, errors: (Errors | null)[]): void {
  store.write(() => {
    if (!isReference(store, reference)) return;
    runs.forEach(({ seq }, index) => setError(store, seq, errors[index]));
  });
}

/** The reference takes twice the steps, its predecessor becomes its check, and every run is to be measured again. */
function refine(store: Store, study: StudyRow, place: Place, reference: RunRow): void {
  demoteReference(store, place, reference.seq);
  const input = inputOf(reference);
  insertRun(store, study, place.position, 'reference', {
    ...input,
    time: { ...input.time, steps: 2 * input.time.steps },
  });
}

/** Notes the reference's estimated error, once its checks are in, and tells whether its step should be halved. */
function judgeReference(store: Store, study: StudyRow, place: Place, reference: RunRow, mayRefine: boolean): boolean {
  const [time, space] = [withRole(store, place, 'time-check'), withRole(store, place, 'space-check')];
  const [inTime, inSpace] = [time, space].map((check) => fromJson<Errors>(check?.error ?? null));
  if (!time || !inTime || (space && !inSpace)) return false;
  const estimate = errorOfReference(inputOf(time), inTime, inSpace, roundOffOf(store, reference));
  setFloor(store, place, estimate.total);
  if (!mayRefine || 2 * reference.steps > LIMITS.steps) return false;
  const { norm } = settingsOf(study);
  const smallest = smallestError(store, place, norm, true);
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
    const combination = combinationAt(store, place);
    if (!combination || combination.settled) return 'settled';
    const complete = !awaitsRuns(store, place);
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
    if (hasFailedRun(store, place)) return 'settled';
    markSettled(store, place);
    if (!settingsOf(study).keepsFields) dropFields(store, place);
    return 'settled';
  });
}
