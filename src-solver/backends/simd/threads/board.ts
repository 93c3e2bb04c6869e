// The shared words on which thread 0 posts a task, and from which all threads take their portions of it.
import { MOST_THREADS, type Task } from '../assembly/shared';
import type { Address, Kernel } from '../kernel';

/** Indices of words. The first three lie on cache lines of their own. */
export const WORD = {
  /** The task's serial number, and in the low bits how many portions nobody has taken. */
  ticket: 0,
  unfinished: 16,
  /** Threads below this number may take part. */
  threads: 32,
  kernel: 33,
  pages: 34,
  task: 35,
  subject: 36,
  items: 37,
  failed: 38,
};
const WORDS = 48;

export const PORTION_BITS = 11;
export const MOST_PORTIONS = 2 ** PORTION_BITS - 1;

/**
 * A thread that sleeps may be woken on its waker's core, and lose milliseconds there. So it first spins, for a share
 * of its last spell of work and within these milliseconds.
 */
const SPIN = { share: 0.25, least: 0.1, most: 2 };
const LOOKS_BETWEEN_CLOCKS = 200;
const DOUBLES_IN_LINE = 8;

export class Board {
  readonly words: Int32Array;
  /** By thread, a cache line apart. */
  private readonly spunMilliseconds: Float64Array;
  /** How long this thread's next wait may spin. */
  private patience = SPIN.least;

  constructor(readonly buffer = new SharedArrayBuffer(4 * WORDS + 8 * DOUBLES_IN_LINE * MOST_THREADS)) {
    this.words = new Int32Array(buffer, 0, WORDS);
    this.spunMilliseconds = new Float64Array(buffer, 4 * WORDS);
  }

  /** The processor time that all threads have spent waiting. */
  get spunSeconds(): number {
    return this.spunMilliseconds.reduce((sum, time) => sum + time, 0) / 1000;
  }

  /** Returns when a word no longer has a value. */
  awaitChange(word: number, value: number, thread: number): void {
    const { words } = this;
    const began = performance.now();
    let [waited, changed] = [0, false];
    while (!changed && waited < this.patience) {
      for (let look = 0; look < LOOKS_BETWEEN_CLOCKS && !changed; look++) changed = Atomics.load(words, word) !== value;
      waited = performance.now() - began;
    }
    // Any more was time off the core.
    this.spunMilliseconds[DOUBLES_IN_LINE * thread] += Math.min(waited, this.patience);
    while (Atomics.load(words, word) === value) Atomics.wait(words, word, value);
  }

  /**
   * Works on the task that had this ticket until none of it is left, and gives the number of portions done. A thread
   * takes a share of what is left, so that all end together however late they came. The words are read before the
   * ticket is exchanged, which succeeds only if they were still that task's.
   */
  work(kernel: Kernel, ticket: number): number {
    const { words } = this;
    const task: Task = words[WORD.task];
    const subject: Address = words[WORD.subject];
    const [items, threads, serial] = [words[WORD.items], words[WORD.threads], ticket >> PORTION_BITS];
    const portions = Math.min(items, MOST_PORTIONS);
    const began = performance.now();
    let done = 0;
    for (; ticket >> PORTION_BITS === serial; ticket = Atomics.load(words, WORD.ticket)) {
      const left = ticket & MOST_PORTIONS;
      if (left === 0) break;
      const taken = Math.ceil(left / (2 * threads));
      if (Atomics.compareExchange(words, WORD.ticket, ticket, ticket - taken) !== ticket) continue;
      const first = portions - left;
      try {
        kernel.perform(
          task,
          subject,
          Math.floor((first * items) / portions),
          Math.floor(((first + taken) * items) / portions),
        );
      } catch {
        // The portion still counts, or thread 0 would wait for ever.
        words[WORD.failed] = 1;
      }
      done += taken;
    }
    if (done > 0) this.patience = Math.min(Math.max(SPIN.least, SPIN.share * (performance.now() - began)), SPIN.most);
    return done;
  }
}
