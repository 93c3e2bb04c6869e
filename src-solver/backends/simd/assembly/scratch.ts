// Memory that every thread needs a copy of. Plans and programs hold the address of thread 0's. Just before it lies,
// for each thread, the distance to that thread's copy.
import { allocate, create, freeBytes, rewind, THREAD, usedBytes } from './arena';
import { MOST_THREADS } from './shared';
import { ELEMENT } from './vector';

const DISTANCES: usize = 4 * MOST_THREADS;
/** All copies together may add so many bytes, or this share of the memory in use. */
const ALLOWANCE: f64 = 32e6;
const SHARE: f64 = 0.25;

@unmanaged
class Scratch {
  address: usize;
  bytes: usize;
  threads: usize;
  next: Scratch | null;
}

let newest: Scratch | null = null;
let bytesForEach: f64 = 0;
let copiedBytes: f64 = 0;

export function allocateScratch(bytes: f64): usize {
  const scratch = create<Scratch>();
  scratch.address = allocate(f64(DISTANCES) + bytes) + DISTANCES;
  scratch.bytes = usize(bytes);
  scratch.threads = 1;
  scratch.next = newest;
  newest = scratch;
  bytesForEach += bytes + 64;
  return scratch.address;
}

export function scratchElements(count: usize): usize {
  return allocateScratch(f64(count) * f64(ELEMENT));
}

// @inline
export function ownDistance(scratch: usize): usize {
  return load<usize>(scratch - 4 - 4 * THREAD);
}

/** This thread's copy. */
// @inline
export function own(scratch: usize): usize {
  return scratch + ownDistance(scratch);
}

function copyFor(scratch: Scratch, threads: usize): void {
  for (; scratch.threads < threads; scratch.threads++) {
    const copy = allocate(f64(scratch.bytes));
    memory.copy(copy, scratch.address, scratch.bytes);
    store<usize>(scratch.address - 4 - 4 * scratch.threads, copy - scratch.address);
    copiedBytes += f64(scratch.bytes);
  }
}

/** Makes the copies that are missing for so many threads, or for as many as the memory allows. Gives their number. */
export function equip(wanted: usize): usize {
  const room = min(max(ALLOWANCE, SHARE * (usedBytes() - copiedBytes)), freeBytes() + copiedBytes);
  const threads = usize(min(f64(wanted), 1 + room / bytesForEach));
  let scratch = newest;
  while (scratch) {
    copyFor(scratch, threads);
    scratch = scratch.next;
  }
  return threads;
}

export function freeAll(): void {
  rewind();
  newest = null;
  bytesForEach = copiedBytes = 0;
}
