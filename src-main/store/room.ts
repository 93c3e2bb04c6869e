// Freeing space on a full disk, where the log has room only for small transactions.
import { isDiskFull } from './faults';
import type { Store } from './store';

const STEP_SIZES = { first: 16, largest: 1024 };

/** Repeats a step until it has nothing to do, each time as large as the disk allows. */
function inSteps(store: Store, step: (size: number) => boolean): void {
  for (let size = STEP_SIZES.first; ; store.emptyLog()) {
    try {
      if (!store.write(() => step(size))) return;
      size = Math.min(2 * size, STEP_SIZES.largest);
    } catch (error) {
      if (size === 1 || !isDiskFull(error)) throw error;
      size = Math.ceil(size / 4);
    }
  }
}

/** Erases the bulk of what is due in the trash: the runs, their results and the combinations. */
export function eraseInSteps(store: Store, now: number): void {
  const eraseRuns = (condition: string, value: number): void =>
    inSteps(store, (size) => {
      const runs = store.all<{ result: number | null }>(
        `DELETE FROM runs WHERE seq IN (SELECT seq FROM runs WHERE ${condition} LIMIT ?) RETURNING result`,
        value,
        size,
      );
      for (const { result } of runs)
        store.run(
          'DELETE FROM results WHERE seq = ? AND NOT EXISTS (SELECT 1 FROM runs WHERE result = results.seq)',
          result,
        );
      return runs.length > 0;
    });
  const eraseCombinations = `DELETE FROM combinations WHERE study = @seq
    AND position IN (SELECT position FROM combinations WHERE study = @seq LIMIT @size)`;

  eraseRuns('erase_after <= ?', now);
  for (const { seq } of store.all<{ seq: number }>('SELECT seq FROM studies WHERE erase_after <= ?', now)) {
    eraseRuns('study = ?', seq);
    inSteps(store, (size) => store.run(eraseCombinations, { seq, size }).changes > 0);
  }
}

/** Each page that is moved towards the front of the file passes through the log. */
export function shrinkInSteps(store: Store): void {
  const freePages = (): number => store.database.pragma('freelist_count', { simple: true }) as number;
  inSteps(store, (size) => {
    const before = freePages();
    store.database.exec(`PRAGMA incremental_vacuum(${size})`);
    return freePages() < before;
  });
}
