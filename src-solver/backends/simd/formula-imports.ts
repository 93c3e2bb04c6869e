// What the kernel's formulas ask of JavaScript. All that a call needs is in the kernel's memory, so that any thread
// can answer it.
import { CarefulPoint } from '../../formula/careful/point';
import type { Listing } from '../../formula/program';
import { besselJ } from '../../formula/special';

/** A request is doubles: these, and then the address and step of each variable. */
export const REQUEST = { output: 0, textAddress: 1, textLength: 2, textHash: 3, variables: 4 };

const MOST_REMEMBERED = 64;
const points = new Map<number, CarefulPoint>();

/** A listing as text, in which numbers are strings since JSON has no ∞. */
export const listingText = ({ instructions, outputs }: Listing): string =>
  JSON.stringify([instructions, outputs], (key, value) => (key === 'value' ? String(value) : value));

/** 52 bits of two multiplicative hashes. */
export function hashOf(bytes: Uint8Array): number {
  let [high, low] = [0x811c9dc5, 0];
  for (const byte of bytes)
    [high, low] = [Math.imul(high ^ byte, 0x01000193), Math.imul(low + byte, 0x5bd1e995) ^ (low >>> 15)];
  return (high >>> 0) * 2 ** 20 + (low >>> 12);
}

function pointFor(memory: Float64Array, request: number): CarefulPoint {
  const hash = memory[request + REQUEST.textHash];
  if (!points.has(hash)) {
    if (points.size === MOST_REMEMBERED) points.clear();
    const bytes = new Uint8Array(
      memory.buffer,
      memory[request + REQUEST.textAddress],
      memory[request + REQUEST.textLength],
    );
    const text = new TextDecoder().decode(bytes.slice());
    const [instructions, outputs] = JSON.parse(text, (key, value) => (key === 'value' ? Number(value) : value));
    points.set(hash, new CarefulPoint(instructions, outputs));
  }
  return points.get(hash) as CarefulPoint;
}

/** The kernel's imports for formulas, to be spread among its others. */
export function formulaImports(memoryOf: () => WebAssembly.Memory): WebAssembly.Imports {
  let memory: Float64Array = new Float64Array(0);

  /** Evaluates again the points of a chunk whose results are not finite. */
  function rescue(requestAddress: number, from: number, end: number): void {
    if (memory.buffer !== memoryOf().buffer) memory = new Float64Array(memoryOf().buffer);
    const [request, first, last] = [requestAddress >>> 3, from >>> 3, end >>> 3];
    const careful = pointFor(memory, request);
    const point = careful.names.map(() => 0);
    for (let at = first; at < last; at++) {
      if (Number.isFinite(memory[at])) continue;
      for (let k = 0, slot = request + REQUEST.variables; k < point.length; k++, slot += 2) {
        point[k] = memory[memory[slot] / 8 + (memory[slot + 1] === 0 ? 0 : at - first)];
      }
      if (!point.every(Number.isFinite)) continue;
      careful.evaluate(point);
      memory[at] = careful.output(memory[request + REQUEST.output]);
    }
  }
  return { host: { rescue, besselJ } };
}
