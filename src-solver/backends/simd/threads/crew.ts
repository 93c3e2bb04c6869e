import type { Task } from '../assembly/shared';
import type { Address, Kernel } from '../kernel';
import { Board, MOST_PORTIONS, PORTION_BITS, WORD } from './board';
import type { KernelParcel } from './helper';

/** Another thread, which runs `help` with the crew's board. The host starts and ends it. */
export interface Helper {
  postMessage(parcel: KernelParcel): void;
}

/** Divides the kernel's tasks between this thread and its helpers. No item's result depends on who computes it. */
export class Crew {
  readonly board = new Board();
  /** Those at work, this one included. */
  threads = 1;
  /** The first is thread 1. */
  private helpers: Helper[] = [];
  private serial = 0;
  private kernels = 0;
  /** Each kernel's number, and how many helpers have been sent it. */
  private sent = new WeakMap<Kernel, { id: number; helpers: number }>();

  enlist(helper: Helper): void {
    this.helpers.push(helper);
  }

  /** Sets so many threads to work, or all if there are fewer. The others sleep. */
  employ(threads: number): void {
    this.threads = Math.min(threads, 1 + this.helpers.length);
    this.admit(Math.min(threads, this.board.words[WORD.threads]));
  }

  /** After this the helpers take no more work, and may be ended. */
  dismiss(): void {
    this.helpers = [];
    this.sent = new WeakMap();
    this.employ(1);
  }

  perform(kernel: Kernel, task: Task, subject: Address, items: number): void {
    const threads = this.threads > 1 && items > 1 ? kernel.equip(this.threads) : 1;
    if (threads === 1) return kernel.perform(task, subject, 0, items);

    const { board } = this;
    const { words } = board;
    const portions = Math.min(items, MOST_PORTIONS);
    const ticket = ((this.serial = (this.serial + 1) | 0) << PORTION_BITS) | portions;
    words[WORD.kernel] = this.introduce(kernel);
    words[WORD.pages] = kernel.memory.buffer.byteLength / 2 ** 16;
    words[WORD.task] = task;
    words[WORD.subject] = subject;
    words[WORD.items] = items;
    words[WORD.unfinished] = portions;
    words[WORD.failed] = 0;
    this.admit(threads);
    Atomics.store(words, WORD.ticket, ticket);
    Atomics.notify(words, WORD.ticket);

    Atomics.sub(words, WORD.unfinished, board.work(kernel, ticket));
    for (let left; (left = Atomics.load(words, WORD.unfinished)) > 0;) board.awaitChange(WORD.unfinished, left, 0);
    if (words[WORD.failed]) throw new Error('A thread of the solver failed. Run again with --threads 1 to see why.');
  }

  private admit(threads: number): void {
    const { words } = this.board;
    if (Atomics.exchange(words, WORD.threads, threads) < threads) Atomics.notify(words, WORD.threads);
  }

  private introduce(kernel: Kernel): number {
    const record = this.sent.get(kernel) ?? { id: ++this.kernels, helpers: 0 };
    for (; record.helpers < this.helpers.length; record.helpers++) {
      this.helpers[record.helpers].postMessage({ id: record.id, module: kernel.module, memory: kernel.memory });
      this.sent.set(kernel, record);
    }
    return record.id;
  }
}
