// Stockham's self-sorting FFT of a line of elements, for sizes with small prime factors.
import { allocate, create } from '../arena';
import { ELEMENT } from '../vector';
import { butterfly2, butterfly3, butterfly4, butterfly5, butterfly6, butterfly8 } from './butterflies';
import { LARGEST_RADIX, oddButterfly } from './odd-butterfly';
import { largestFactor } from './primes';
import { ROOT, storeRoot } from './roots';
import { runTwinPasses, TwinPass } from './twins';

/** By radix: see `passesCost`. */
const PASS_COSTS = memory.data<f64>([0, 0, 0.7, 0.95, 1, 1.3, 1.3, 0, 1.45]);

/** Splits each of `run` interleaved transforms of size radix·groups into `radix` of size `groups`. */
@unmanaged
export class Pass {
  radix: usize;
  groups: usize;
  run: usize;
  /** radix − 1 roots for each group but the first. */
  roots: usize;
  /** For a radix that is not written out. */
  matrix: usize;
  next: Pass | null;
  /** This pass and all after it, on 256 bits. They need a scratch of two lines. */
  twins: TwinPass | null;
}

export function isSmooth(size: usize): bool {
  return largestFactor(size) <= LARGEST_RADIX;
}

/** Few passes, and of the written-out radices the largest last, where it needs no roots. */
function firstRadix(size: usize): usize {
  const twos = ctz(size);
  const largest = largestFactor(size);
  if (largest > 5) return largest;
  if (size % 3 === 0 && size % 2 === 0 && (twos % 3 === 1 || (twos === 2 && size % 9 === 0))) return 6;
  if (twos === 1) return 2;
  if (size % 3 === 0) return 3;
  if (twos % 3 !== 0) return 4;
  return size % 5 === 0 ? 5 : 8;
}

// @inline
function isWrittenOut(radix: usize): bool {
  return radix <= 6 || radix === 8;
}

/** With room for its roots. */
export function createPass(radix: usize, groups: usize, run: usize): Pass {
  const pass = create<Pass>();
  pass.radix = radix;
  pass.groups = groups;
  pass.run = run;
  pass.roots = allocate(f64((groups - 1) * (radix - 1)) * f64(ROOT));
  if (isWrittenOut(radix)) return pass;
  const half = radix / 2;
  pass.matrix = allocate(f64(half * half * ROOT));
  for (let i: usize = 0; i < half * half; i++)
    storeRoot(pass.matrix + i * ROOT, -i64((i / half + 1) * ((i % half) + 1)), radix);
  return pass;
}

export function planPasses(size: usize, run: usize = 1): Pass {
  const radix = firstRadix(size);
  const pass = createPass(radix, size / radix, run);
  let root = pass.roots;
  for (let group: usize = 1; group < pass.groups; group++) {
    for (let k: usize = 1; k < radix; k++, root += ROOT) storeRoot(root, group * k, size);
  }
  if (size > radix) pass.next = planPasses(size / radix, run * radix);
  return pass;
}

/** An estimate of the time, in units of one element going through one pass of radix 4. */
export function passesCost(size: usize): f64 {
  let cost: f64 = 0;
  for (let rest = size; rest > 1; rest /= firstRadix(rest)) {
    const radix = firstRadix(rest);
    cost += isWrittenOut(radix) ? load<f64>(PASS_COSTS + radix * 8) : 1.5 + 0.17 * f64(radix);
  }
  return cost * f64(size);
}

// @inline
// prettier-ignore
function butterfly(
  radix: usize, pass: Pass, from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize,
  roots: usize, rotate: bool,
): void {
  if (radix === 2) butterfly2(from, fromLeg, first, to, toLeg, roots, rotate);
  else if (radix === 3) butterfly3(from, fromLeg, first, to, toLeg, roots, rotate);
  else if (radix === 4) butterfly4(from, fromLeg, first, to, toLeg, roots, rotate);
  else if (radix === 5) butterfly5(from, fromLeg, first, to, toLeg, roots, rotate);
  else if (radix === 6) butterfly6(from, fromLeg, first, to, toLeg, roots, rotate);
  else if (radix === 8) butterfly8(from, fromLeg, first, to, toLeg, roots, rotate);
  else oddButterfly(pass.radix, pass.matrix, from, fromLeg, first, to, toLeg, roots, rotate);
}

/** `radix` is a constant, or 0 for one that is not written out. */
// @inline
function runPass(radix: usize, pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  const fromLeg = pass.groups * pass.run * fromStep;
  const toLeg = pass.run * toStep;
  const end = from + fromLeg;
  const otherLegs = (radix > 0 ? radix : pass.radix) - 1;
  let groupEnd = to + toLeg;
  do {
    butterfly(radix, pass, from, fromLeg, first, to, toLeg, 0, false);
    from += fromStep;
    first = to += toStep;
  } while (to !== groupEnd);
  for (let roots = pass.roots; from !== end; roots += otherLegs * ROOT) {
    to += otherLegs * toLeg;
    groupEnd = to + toLeg;
    do {
      butterfly(radix, pass, from, fromLeg, to, to, toLeg, roots, true);
      from += fromStep;
      to += toStep;
    } while (to !== groupEnd);
  }
}

// A function for each radix, so that only those in use are compiled, each with all the registers to itself.
function pass2(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  runPass(2, pass, from, fromStep, first, to, toStep);
}
function pass3(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  runPass(3, pass, from, fromStep, first, to, toStep);
}
function pass4(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  runPass(4, pass, from, fromStep, first, to, toStep);
}
function pass5(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  runPass(5, pass, from, fromStep, first, to, toStep);
}
function pass6(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  runPass(6, pass, from, fromStep, first, to, toStep);
}
function pass8(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  runPass(8, pass, from, fromStep, first, to, toStep);
}
function oddPass(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  runPass(0, pass, from, fromStep, first, to, toStep);
}

// @inline
function dispatch(pass: Pass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  if (pass.radix === 8) pass8(pass, from, fromStep, first, to, toStep);
  else if (pass.radix === 4) pass4(pass, from, fromStep, first, to, toStep);
  else if (pass.radix === 5) pass5(pass, from, fromStep, first, to, toStep);
  else if (pass.radix === 3) pass3(pass, from, fromStep, first, to, toStep);
  else if (pass.radix === 6) pass6(pass, from, fromStep, first, to, toStep);
  else if (pass.radix === 2) pass2(pass, from, fromStep, first, to, toStep);
  else oddPass(pass, from, fromStep, first, to, toStep);
}

// @inline
// prettier-ignore
function finishAsTwins(
  twins: TwinPass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize, scratch: usize,
): void {
  const second = scratch + twins.radix * twins.groups * twins.run * ELEMENT, taken = from === scratch;
  runTwinPasses(twins, from, fromStep, first, to, toStep, taken ? second : scratch, taken ? scratch : second);
}

/** The passes write to `scratch` and to `to` in turn; the last can work in place. `from` may be `to`. */
export function runPasses(first: Pass, from: usize, fromStep: usize, to: usize, toStep: usize, scratch: usize): void {
  for (let pass: Pass | null = first; pass; pass = pass.next) {
    if (pass.twins) return finishAsTwins(changetype<TwinPass>(pass.twins), from, fromStep, to, to, toStep, scratch);
    const aside = pass.next !== null && from !== scratch;
    const target = aside ? scratch : to;
    const step = aside ? ELEMENT : toStep;
    dispatch(pass, from, fromStep, target, target, step);
    from = target;
    fromStep = step;
  }
}

/** The same with output k at index −k mod size. The last pass cannot work in place, so `scratch` has two lines. */
export function runPassesBackwards(first: Pass, from: usize, to: usize, step: usize, scratch: usize): void {
  const size = first.radix * first.groups;
  let fromStep = step;
  for (let pass: Pass | null = first; pass; pass = pass.next) {
    const twins = pass.twins;
    if (twins) return finishAsTwins(twins, from, fromStep, to, to + size * step, 0 - step, scratch);
    const last = pass.next === null;
    const aside = from === scratch ? scratch + size * ELEMENT : scratch;
    dispatch(pass, from, fromStep, last ? to : aside, last ? to + size * step : aside, last ? 0 - step : ELEMENT);
    from = aside;
    fromStep = ELEMENT;
  }
}
