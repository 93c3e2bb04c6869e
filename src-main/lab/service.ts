import type { BackendId } from '../../src-solver/backends/space';
import { InputError } from '../../src-solver/input-error';
import type { Api, CallArguments, CallName, CallResult, LabEvent } from '../api/api';
import { explainFault } from '../store/faults';
import { annotate, listRuns, listStudies } from '../store/library';
import { markCancelled, requeue } from '../store/lifecycle';
import { loadDraft, preference, saveDraft, setPreference } from '../store/preferences';
import { findStudy } from '../store/rows';
import { runDetail } from '../store/run-records';
import type { Store } from '../store/store';
import { moveToTrash, restoreFromTrash, UNDO_SECONDS } from '../store/trash';
import { VERSION } from '../version';
import { compareHandlers } from './compare-handlers';
import { previewDraft, runQuickly } from './draft-views';
import { estimateSeconds } from './estimate';
import { listExamples } from './examples';
import { sampledRuns, type Survey, survey, UNTITLED } from './intake';
import { libraryHandlers } from './library-handlers';
import type { Pool } from './pool';
import type { Scheduler } from './scheduler';
import { checkAndSave } from './start';
import { studyRecord } from './study-records';
import { Verifier } from './verifier';

export interface Parts {
  store: Store;
  pool: Pool;
  scheduler: Scheduler;
  jobs: number;
  emit(event: LabEvent): void;
}

type Handlers = { [Name in CallName]: (...args: CallArguments<Name>) => CallResult<Name> | Promise<CallResult<Name>> };

export const summarise = async (
  { store, jobs }: Parts,
  { plan, runs, references, work, warnings, forecast }: Survey,
  backend: BackendId = 'simd',
): Promise<CallResult<'check'> & { valid: true }> => ({
  valid: true,
  name: plan.study.name || UNTITLED,
  runs,
  references,
  estimatedSeconds: estimateSeconds(store, backend, work, Math.min(jobs, runs + references), runs + references),
  warnings: [...warnings, ...(await forecast())],
});

function handlers(parts: Parts): Handlers {
  const { store, pool, scheduler, jobs, emit } = parts;
  const database = store.path;
  const verifier = new Verifier(store, pool, emit);
  const preparing = new Set<string>();

  /** Tells the windows, and the scheduler, of a change that a call has made. */
  function changed<T>(result: T): T {
    emit({ type: 'changed', studyId: null });
    scheduler.refresh(true);
    return result;
  }

  return {
    about: () => ({ version: VERSION, database, jobs }),
    examples: listExamples,

    decodeText: async (bytes) => (await import('../files/text')).decodeText(bytes),
    async check(draft) {
      try {
        return await summarise(parts, await survey(store, pool, draft, 'simd', sampledRuns));
      } catch (error) {
        if (error instanceof InputError) return { valid: false, problems: error.problems };
        throw error;
      }
    },
    preview: (draft) => previewDraft(store, pool, draft),
    quickRun: (draft) => runQuickly(store, pool, draft),
    draftOf: async (id) => (await import('../files/rerun')).draftOf(store, id),

    async start(draft, options) {
      const study = await checkAndSave(parts, preparing, draft, options);
      scheduler.add(study);
      return study.id;
    },
    cancel(id) {
      if (!preparing.delete(id)) changed(markCancelled(store, findStudy(store, id).seq));
    },
    resume(id) {
      const study = findStudy(store, id);
      requeue(store, study.seq);
      scheduler.add(study);
    },
    queue: () => scheduler.progress(),

    verify: (id) => verifier.verify(id),
    cancelVerify: (id) => verifier.cancel(id),
    verifying: () => verifier.runIds,

    ...libraryHandlers(store, pool, changed),
    listStudies: (query) => listStudies(store, query),
    listRuns: (query) => listRuns(store, query),
    study: (id) => studyRecord(store, id),
    run: (id) => runDetail(store, id),
    frame: (id, index) => pool.ask('frame', { database, order: { id, index } }),
    spectrum: (id, index) => pool.ask('spectrum', { database, order: { id, index } }),
    spaceTime: (id) => pool.ask('spaceTime', { database, order: id }),
    formulaFrame: (id, index, formula) => pool.ask('frame', { database, order: { id, index, formula } }),
    formulaSpaceTime: (id, formula) => pool.ask('spaceTime', { database, order: { id, formula } }),
    ranges: (id, formula) => pool.ask('ranges', { database, order: { id, formula } }),
    tempo: (id) => pool.ask('tempo', { database, order: id }),
    errorField: (id) => pool.ask('errorField', { database, order: id }),

    ...compareHandlers(store, pool, changed, () => createApi(parts)),
    difference: (a, first, b, second) =>
      pool.ask('between', {
        database,
        order: [
          { id: a, index: first },
          { id: b, index: second },
        ],
      }),

    annotate: (id, annotations) => changed(annotate(store, id, annotations)),
    remove(id) {
      moveToTrash(store, id, Date.now() + 1000 * UNDO_SECONDS);
      return changed({ undoSeconds: UNDO_SECONDS });
    },
    restore: (id) => changed(restoreFromTrash(store, id)),

    exportFile: async (ids, format) => (await import('./export')).exportFile(store, ids, format),
    exportAsSeen: async (id, format, choices) => (await import('./export')).exportFile(store, [id], format, choices),
    pdfOf: async (page) => (await import('../files/write/figure')).pdfOfPage(page),
    importBundle: async (bytes) => changed((await import('../files/bundle')).importBundle(store, bytes)),

    loadDraft: () => loadDraft(store),
    saveDraft: (draft) => saveDraft(store, draft),
    preference: (key) => preference(store, key),
    setPreference: (key, value) => setPreference(store, key, value),
  };
}

export function createApi(parts: Parts): Api {
  const calls = Object.entries(handlers(parts) as Record<CallName, (...args: unknown[]) => unknown>).map(
    ([name, handle]) => [
      name,
      async (...args: unknown[]) => {
        try {
          return await handle(...args);
        } catch (error) {
          throw explainFault(error, parts.store.path);
        }
      },
    ],
  );
  return Object.fromEntries(calls) as Api;
}
