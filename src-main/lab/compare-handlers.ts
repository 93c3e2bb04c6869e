import type { Api } from '../api/api';
import type { COMPARE_CALLS } from '../api/compare-calls';
import { listComparisons, removeComparison } from '../store/comparisons';
import type { Store } from '../store/store';
import type { Pool } from './pool';

/** The calls of a comparison. They are loaded when first made, since most commands make none. */
export function compareHandlers(
  store: Store,
  pool: Pool,
  changed: <T>(result: T) => T,
  api: () => Api,
): Pick<Api, keyof typeof COMPARE_CALLS | 'compare' | 'exportComparison'> {
  return {
    compare: async (ids) => (await import('./compare')).compare(store, pool, ids),
    pickedItems: async (ids) => (await import('./compare')).pickedItems(store, ids),
    comparedItems: async (ids) => (await import('./compare')).comparedItems(store, ids),
    finalDifferences: async (runs) => (await import('./compare')).finalDifferences(store, pool, runs),
    differenceAt: (a, i, b, j, formula) =>
      pool.ask('differenceAt', { database: store.path, order: { ids: [a, b], frames: [i, j], formula } }),
    differenceHistory(a, b, formula) {
      // In a process of its own, so that the frames on show do not wait for it.
      const solver = pool.take();
      return solver
        .ask('differenceHistory', { database: store.path, order: { ids: [a, b], formula } })
        .finally(() => pool.giveBack(solver));
    },

    savedComparisons: async () => listComparisons(store),
    saveComparison: async (name, ids, view) =>
      changed((await import('./compare')).saveComparison(store, name, ids, view)),
    removeComparison: async (name) => changed(removeComparison(store, name)),

    async exportComparison(name, ids, view, format) {
      const { sceneOf, tableContents } = await import('./compare-export');
      const scene = await sceneOf(api(), name, (await api().comparedItems(ids)).items, view);
      return (await import('./export')).inOnePiece(await tableContents(scene, format));
    },
  };
}
