// A transform in one dimension over a prime number of intervals. The sheet holds the values themselves, and a strip
// is a run of them. Values and modes both stay in Rader's order, which a formula and a mode update do not mind.
import { create } from '../arena';
import { planRader, Rader } from '../fourier/rader';
import { Basis, Scheme } from '../shared';
import { ELEMENT } from '../vector';

@unmanaged
export class Prime {
  scheme: Scheme;
  rader: Rader;
  scale: f64;
  bytes: usize;
  tileBytes: usize;
}

export function planPrime(basis: Basis, n: usize, unknowns: usize, tileElements: usize): Prime {
  const plan = create<Prime>();
  plan.scheme = Scheme.prime;
  plan.rader = planRader(basis, n);
  plan.scale = 1 / f64(basis === Basis.periodic ? n : n * 2);
  plan.bytes = unknowns * 8;
  plan.tileBytes = tileElements * ELEMENT;
  return plan;
}

export function raderOrder(plan: Prime): usize {
  return plan.rader.order;
}

// @inline
function stripBytes(plan: Prime, strip: usize): usize {
  return min(plan.tileBytes, plan.bytes - strip * plan.tileBytes);
}

export function primeLoadTile(plan: Prime, sheet: usize, strip: usize, tile: usize): void {
  const bytes = stripBytes(plan, strip);
  memory.copy(tile, sheet + strip * plan.tileBytes, bytes);
  if (bytes < plan.tileBytes) memory.fill(tile + bytes, 0, plan.tileBytes - bytes);
}

export function primeStoreTile(plan: Prime, tile: usize, sheet: usize, strip: usize): void {
  memory.copy(sheet + strip * plan.tileBytes, tile, stripBytes(plan, strip));
}
