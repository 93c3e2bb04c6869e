import type { Api } from '../api/api';
import type { LIBRARY_CALLS } from '../api/library-calls';
import { holdings, listIds, retag } from '../store/library';
import { findStudy } from '../store/rows';
import type { Store } from '../store/store';
import { FEW_RUNS, runTable } from '../store/study-runs';
import { moveAllToTrash, restoreAllFromTrash, UNDO_SECONDS } from '../store/trash';
import type { Pool } from './pool';
import type { TaskName, TaskOrder, TaskResult } from './tasks/list';

/** The calls of the library and of a study's page. Most are loaded when first made, since the command line makes none. */
export function libraryHandlers(
  store: Store,
  pool: Pool,
  changed: <T>(result: T) => T,
): Pick<Api, keyof typeof LIBRARY_CALLS | 'exportMany'> {
  const database = store.path;

  /** In a process of its own, so that neither the service nor the pool's short tasks wait for it. */
  function aside<Name extends TaskName>(name: Name, order: TaskOrder<Name>): Promise<TaskResult<Name>> {
    const solver = pool.take();
    return solver.ask(name, order).finally(() => pool.giveBack(solver));
  }

  return {
    studyView: async (id, position) => (await import('./study-view')).studyView(store, id, position),
    studyFindings: (id) => aside('findings', { database, order: id }),
    async studyRuns(id, query) {
      const order = { ...query, id };
      const isQuick = findStudy(store, id).run_count <= FEW_RUNS || !(query.sort || query.filter);
      return isQuick ? runTable(store, order) : aside('runTable', { database, order });
    },
    async sweepChart(id, choices, extent) {
      const [{ sweepChart }, { sweepOrder }] = [await import('./tasks/study-parts'), await import('./sweep-order')];
      const most = extent === 'whole' ? Infinity : FEW_RUNS;
      const { order, runs, partial, notes } = sweepOrder(store, findStudy(store, id), choices, most);
      const chart = runs <= FEW_RUNS ? sweepChart(store, order) : await aside('sweepChart', { database, order });
      return { ...chart, partial, notes: [...notes, ...chart.notes] };
    },
    thumbnail: (id) => pool.ask('thumbnail', { database, order: id }),

    listIds: async (kind, filter) => listIds(store, kind, filter),
    holdings: async (ids) => holdings(store, ids),
    retag: async (ids, changes) => changed(retag(store, ids, changes)),
    async removeMany(ids) {
      moveAllToTrash(store, ids);
      return changed({ undoSeconds: UNDO_SECONDS });
    },
    restoreMany: async (ids) => changed(restoreAllFromTrash(store, ids)),
    exportMany: async (ids, format) => (await import('./export-many')).exportMany(store, ids, format),
  };
}
