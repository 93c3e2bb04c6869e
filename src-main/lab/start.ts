import { InputError } from '../../src-solver/input-error';
import type { Draft, LabEvent, RunOptions } from '../api/api';
import { insertStudy } from '../store/insert';
import type { StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { discard } from '../store/trash';
import { insertRuns, type Pass, publishStudy, survey, UNTITLED } from './intake';
import type { Pool } from './pool';

const REPORT_MILLISECONDS = 200;

/**
 * Checks and saves every run in one pass, and tells the windows how far it is if that takes a while. Meanwhile the
 * study's id is in `preparing`, and taking it out cancels the study.
 */
export async function checkAndSave(
  { store, pool, emit }: { store: Store; pool: Pool; emit(event: LabEvent): void },
  preparing: Set<string>,
  draft: Draft,
  { backend = 'simd', fresh = false }: RunOptions,
): Promise<StudyRow> {
  let study: StudyRow | undefined;
  let [reportAt, reported] = [performance.now() + REPORT_MILLISECONDS, false];

  function stopIfCancelled({ id }: StudyRow): void {
    if (!preparing.has(id)) throw new InputError('The study was cancelled before it started. Nothing was saved.');
  }

  const saving: Pass = (plan, visit) => {
    const { id: studyId, name } = (study = insertStudy(store, plan, backend, fresh, UNTITLED));
    preparing.add(studyId);
    return insertRuns(store, study, plan, (run) => {
      stopIfCancelled(study as StudyRow);
      visit(run);
      if (performance.now() < reportAt) return;
      [reportAt, reported] = [performance.now() + REPORT_MILLISECONDS, true];
      emit({ type: 'preparing', studyId, name, fraction: run.position / plan.combinationCount });
    });
  };

  try {
    const checked = await survey(store, pool, draft, backend, saving);
    stopIfCancelled(study as StudyRow);
    return publishStudy(store, study as StudyRow, checked);
  } catch (error) {
    if (study) discard(store, study.seq);
    throw error;
  } finally {
    if (study) preparing.delete(study.id);
    if (study && reported) emit({ type: 'preparing', studyId: study.id, name: study.name, fraction: null });
  }
}
