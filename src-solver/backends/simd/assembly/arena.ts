// A bump allocator. Each space has the kernel's memory to itself, and frees everything at once. Only thread 0 allocates.
import { FORMULA_CHUNK, MOST_THREADS } from './shared';

/** The number of the thread that this instance runs on. */
export declare const THREAD: usize;

/** Throws, in JavaScript. */
declare function outOfMemory(): void;

const CACHE_LINE: u64 = 64;
const PAGE: u64 = 65536;
const LARGEST: u64 = 65535 * PAGE;
/** Plans are small and many: growing by a little extra spares most of them a system call. */
const SPARE_PAGES: u64 = 16;

const WORKSPACE_BYTES: usize = 128 * FORMULA_CHUNK;

// @inline
function workspaceOf(thread: usize): usize {
  return ((__heap_base + 63) & ~63) + thread * WORKSPACE_BYTES;
}

/** This thread's room for what one butterfly or one operation of a formula sets aside: four elements a chunk's one. */
// @inline
export function workspace(): usize {
  return workspaceOf(THREAD);
}

let next: u64 = workspaceOf(MOST_THREADS);
/** Memory from here on is as new: zero, and not yet resident. */
let untouched: u64 = next;

/** Zeroed memory that starts a cache line. The size is a double so that it cannot wrap around. */
export function allocate(bytes: f64): usize {
  const start = (next + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  const end = start + u64(bytes);
  if (end > LARGEST) outOfMemory();
  const pages = u64(memory.size());
  if (end > pages * PAGE) {
    const wanted = min(end / PAGE + SPARE_PAGES, LARGEST / PAGE);
    if (memory.grow(i32(wanted - pages)) < 0) outOfMemory();
  }
  if (start < untouched) memory.fill(usize(start), 0, usize(min(end, untouched) - start));
  next = end;
  untouched = max(untouched, end);
  return usize(start);
}

export function rewind(): void {
  next = workspaceOf(MOST_THREADS);
}

export function usedBytes(): f64 {
  return f64(next);
}

export function freeBytes(): f64 {
  return f64(LARGEST - next);
}

/** A zeroed instance of an unmanaged class. */
export function create<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}
