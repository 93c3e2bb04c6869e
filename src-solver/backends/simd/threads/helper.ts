import { instantiate, type Kernel } from '../kernel';
import { Board, MOST_PORTIONS, WORD } from './board';

export interface KernelParcel {
  id: number;
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
}

export interface HelperHost {
  /** The next parcel that the crew has posted to this helper, without waiting. */
  receive(): KernelParcel | undefined;
  /** Called after each spell of work, before thread 0 hears of it. */
  afterWork(): void;
}

/** The whole life of a helper thread. */
export function help(buffer: SharedArrayBuffer, thread: number, host: HelperHost): never {
  const board = new Board(buffer);
  const { words } = board;
  const kernels = new Map<number, Kernel>();

  /** A task that has ended meanwhile may name a kernel that this helper was never sent. */
  function currentKernel(): Kernel | undefined {
    const id = words[WORD.kernel];
    for (let parcel; !kernels.has(id) && (parcel = host.receive());) {
      kernels.set(parcel.id, instantiate(parcel.module, parcel.memory, thread));
    }
    const kernel = kernels.get(id);
    // An instance learns that the memory has grown only some time later, or by growing it.
    if (kernel && kernel.memory.buffer.byteLength < words[WORD.pages] * 2 ** 16) kernel.memory.grow(0);
    return kernel;
  }

  for (;;) {
    const ticket = Atomics.load(words, WORD.ticket);
    const threads = Atomics.load(words, WORD.threads);
    if (thread >= threads) {
      Atomics.wait(words, WORD.threads, threads);
      continue;
    }
    const kernel = (ticket & MOST_PORTIONS) > 0 && currentKernel();
    if (!kernel) {
      board.awaitChange(WORD.ticket, ticket, thread);
      continue;
    }
    const done = board.work(kernel, ticket);
    if (done === 0) continue;
    host.afterWork();
    Atomics.sub(words, WORD.unfinished, done);
    Atomics.notify(words, WORD.unfinished);
  }
}
