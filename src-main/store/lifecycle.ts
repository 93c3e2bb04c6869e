import { forget, isAlive } from './presence';
import type { Store } from './store';

/** Queues again whatever of a study was cancelled or failed. */
export function requeue(store: Store, study: number): void {
  store.run(
    "UPDATE runs SET status = 'queued', crashes = 0, message = NULL WHERE study = ? AND status IN ('cancelled', 'failed')",
    study,
  );
}

/** Adds an owner to those that work on a study. */
export function join(store: Store, study: number, owner: string): void {
  store.write(() => {
    store.run('INSERT OR IGNORE INTO workers VALUES (?, ?)', study, owner);
    store.run("UPDATE studies SET status = 'running' WHERE seq = ?", study);
  });
}

/** Hands back an owner's runs. With its last worker gone, a study that has not ended is interrupted, or with a cluster. */
export function leave(store: Store, study: number, owner: string): void {
  store.withRoom(() =>
    store.write(() => {
      store.run(
        "UPDATE runs SET status = 'queued', owner = NULL WHERE study = ? AND status = 'running' AND owner = ?",
        study,
        owner,
      );
      store.run('DELETE FROM workers WHERE study = ? AND owner = ?', study, owner);
      store.run(
        `UPDATE studies SET status = iif(EXISTS (SELECT 1 FROM submissions WHERE study = @study), 'submitted', 'interrupted')
       WHERE seq = @study AND status = 'running' AND NOT EXISTS (SELECT 1 FROM workers WHERE study = @study)`,
        { study },
      );
    }),
  );
}

/** Takes back the work of processes that have died, and tells whether there was any. */
export function recover(store: Store, self?: string): boolean {
  const workers = store.all<{ study: number; owner: string }>('SELECT * FROM workers');
  const dead = workers.filter(({ owner }) => owner !== self && !isAlive(store.path, owner));
  for (const { study, owner } of dead) {
    leave(store, study, owner);
    forget(store.path, owner);
  }
  return dead.length > 0;
}

/** Whichever processes work on the study see its status and stop. Checkpoints stay for `resume`. */
export function markCancelled(store: Store, study: number): void {
  store.withRoom(() =>
    store.write(() => {
      // A full disk may have no room to rewrite every queued run, and the study's status is enough to stop them.
      const statuses = store.isShortOfRoom ? "'running'" : "'queued', 'running'";
      store.run(
        `UPDATE runs SET status = 'cancelled', owner = NULL WHERE study = ? AND status IN (${statuses})`,
        study,
      );
      store.run("UPDATE studies SET status = 'cancelled' WHERE seq = ? AND status NOT IN ('done', 'failed')", study);
    }),
  );
}

/** Ends a study, if every run has. */
export function markEnded(store: Store, study: number): void {
  store.run(
    `UPDATE studies SET status = iif(EXISTS (
       SELECT 1 FROM runs WHERE study = @study AND status = 'failed' AND erase_after IS NULL), 'failed', 'done')
     WHERE seq = @study AND status = 'running' AND NOT EXISTS (
       SELECT 1 FROM runs WHERE study = @study AND status IN ('queued', 'running', 'cancelled') AND erase_after IS NULL)`,
    { study },
  );
}
