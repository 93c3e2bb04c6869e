// A bump allocator. Each space has an instance of the kernel to itself, and frees everything at once.

/** Throws, in JavaScript. */
declare function outOfMemory(): void;

const CACHE_LINE: u64 = 64;
const PAGE: u64 = 65536;
const LARGEST: u64 = 65535 * PAGE;
/** Plans are small and many: growing by a little extra spares most of them a system call. */
const SPARE_PAGES: u64 = 16;

let next: u64 = __heap_base;
/** Memory from here on is as new: zero, and not yet resident. */
let untouched: u64 = __heap_base;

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

export function freeAll(): void {
  next = __heap_base;
}

/** A zeroed instance of an unmanaged class. */
export function create<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}
