import { InputError } from '../../src-solver/input-error';
import { didYouMean, quoted } from '../../src-solver/nearest';
import type { ComparisonView, SavedComparison } from '../api/compare';
import type { Store } from './store';

/** The newest first. */
export const listComparisons = (store: Store): SavedComparison[] =>
  store
    .all<Record<keyof SavedComparison, string>>('SELECT * FROM comparisons ORDER BY saved DESC, name')
    .map((row) => ({ ...row, ids: JSON.parse(row.ids), view: JSON.parse(row.view) }));

export function findComparison(store: Store, name: string): SavedComparison {
  const all = listComparisons(store);
  const found = all.find((comparison) => comparison.name === name);
  if (found) return found;
  const hint = didYouMean(
    name,
    all.map((comparison) => comparison.name),
  );
  throw new InputError(`No saved comparison is named ${quoted(name)}.${hint} "kglab compare" lists them.`);
}

/** Replaces any comparison of that name. */
export function putComparison(store: Store, name: string, ids: string[], view: ComparisonView): void {
  store.run(
    'INSERT OR REPLACE INTO comparisons VALUES (?, ?, ?, ?)',
    ...[name, new Date().toISOString(), JSON.stringify(ids), JSON.stringify(view)],
  );
}

export function removeComparison(store: Store, name: string): void {
  store.run('DELETE FROM comparisons WHERE name = ?', findComparison(store, name).name);
}
