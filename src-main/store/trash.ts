import { InputError } from '../../src-solver/input-error';
import { markCancelled } from './lifecycle';
import { eraseInSteps, shrinkInSteps } from './room';
import { find } from './rows';
import type { Store } from './store';
import { abandonedSubmissions, removeFiles } from './submissions';

export const UNDO_SECONDS = 15;
/** Allowed for hiding each of many items, so that this does not eat into the time to undo it. */
const MILLISECONDS_EACH = 0.2;

/** Hides a study or run until a time (in milliseconds since 1970), after which `emptyTrash` erases it. */
export function moveToTrash(store: Store, id: string, eraseAfter: number): void {
  store.withRoom(() =>
    store.write(() => {
      const saved = find(store, id);
      if (saved.kind === 'study') markCancelled(store, saved.study.seq);
      else if (saved.run.role !== 'run')
        throw new InputError(`${id} is a reference run, and can be deleted only with its study, ${saved.study.id}.`);
      else if (saved.run.status === 'running') throw new InputError(`${id} is running. Cancel its study first.`);
      store.run(
        `UPDATE ${saved.kind === 'study' ? 'studies' : 'runs'} SET erase_after = ? WHERE id = ?`,
        eraseAfter,
        id,
      );
    }),
  );
}

export function restoreFromTrash(store: Store, id: string): void {
  const changes = ['studies', 'runs'].map(
    (table) => store.run(`UPDATE ${table} SET erase_after = NULL WHERE id = ?`, id).changes,
  );
  if (!changes.includes(1)) throw new InputError('It is too late to undo: that has been erased.');
}

/** All go, or none. */
export function moveAllToTrash(store: Store, ids: string[]): void {
  const eraseAfter = Date.now() + 1000 * UNDO_SECONDS + Math.ceil(ids.length * MILLISECONDS_EACH);
  store.withRoom(() => store.write(() => new Set(ids).forEach((id) => moveToTrash(store, id, eraseAfter))));
}

export const restoreAllFromTrash = (store: Store, ids: string[]): void =>
  store.write(() => ids.forEach((id) => restoreFromTrash(store, id)));

/** Gives free pages back to the file system. */
export function shrink(store: Store): void {
  store.withRoom(() => {
    if (store.isShortOfRoom) shrinkInSteps(store);
    else store.database.exec('PRAGMA incremental_vacuum; PRAGMA wal_checkpoint(PASSIVE)');
  });
}

/** Erases what is due, with the results and files that nothing else uses. */
export function emptyTrash(store: Store): void {
  const now = { now: Date.now() };
  const due = (table: string): boolean => !!store.get(`SELECT 1 FROM ${table} WHERE erase_after <= @now`, now);
  if (!due('studies') && !due('runs')) return;
  for (const submission of abandonedSubmissions(store))
    if ((submission.eraseAfter ?? Infinity) <= now.now) removeFiles(submission);
  store.withRoom(() => {
    if (store.isShortOfRoom) eraseInSteps(store, now.now);
    store.write(() => {
      store.run('DELETE FROM studies WHERE erase_after <= @now', now);
      store.run('DELETE FROM runs WHERE erase_after <= @now', now);
      store.run('DELETE FROM results WHERE NOT EXISTS (SELECT 1 FROM runs WHERE result = results.seq)');
      store.run('DELETE FROM blobs WHERE NOT EXISTS (SELECT 1 FROM attachments WHERE attachments.hash = blobs.hash)');
    });
  });
  shrink(store);
}

/** Erases a study that was never published. */
export function discard(store: Store, study: number): void {
  store.run('UPDATE studies SET erase_after = 0 WHERE seq = ?', study);
  emptyTrash(store);
}
