// Stockham's self-sorting FFT of a line of elements, for sizes whose only prime factors are 2, 3 and 5.
import { allocate, create } from '../arena';
import { ELEMENT } from '../vector';
import { butterfly2, butterfly3, butterfly4, butterfly5, butterfly8 } from './butterflies';
import { ROOT, storeRoot } from './roots';

/** Splits each of `run` interleaved transforms of size radix·groups into `radix` of size `groups`. */
@unmanaged
export class Pass {
  radix: usize;
  groups: usize;
  run: usize;
  /** radix − 1 roots for each group but the first. */
  roots: usize;
  next: Pass | null;
}

export function isSmooth(size: usize): bool {
  while (size % 2 === 0) size /= 2;
  while (size % 3 === 0) size /= 3;
  while (size % 5 === 0) size /= 5;
  return size === 1;
}

/** Few passes, and the largest radix last, where it needs no roots. */
function firstRadix(size: usize): usize {
  const twos = ctz(size);
  if (twos === 1) return 2;
  if (size % 3 === 0) return 3;
  if (twos % 3 !== 0) return 4;
  return size % 5 === 0 ? 5 : 8;
}

export function planPasses(size: usize, run: usize = 1): Pass {
  const pass = create<Pass>();
  const radix = firstRadix(size);
  pass.radix = radix;
  pass.groups = size / radix;
  pass.run = run;
  pass.roots = allocate(f64((pass.groups - 1) * (radix - 1)) * f64(ROOT));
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
    cost += radix === 2 ? 0.7 : radix === 3 ? 0.95 : radix === 4 ? 1 : radix === 5 ? 1.3 : 1.45;
  }
  return cost * f64(size);
}

// @inline
// prettier-ignore
function butterfly(radix: usize, from: usize, fromLeg: usize, to: usize, toLeg: usize, roots: usize, rotate: bool): void {
  if (radix === 2) butterfly2(from, fromLeg, to, toLeg, roots, rotate);
  else if (radix === 3) butterfly3(from, fromLeg, to, toLeg, roots, rotate);
  else if (radix === 4) butterfly4(from, fromLeg, to, toLeg, roots, rotate);
  else if (radix === 5) butterfly5(from, fromLeg, to, toLeg, roots, rotate);
  else butterfly8(from, fromLeg, to, toLeg, roots, rotate);
}

// @inline
function runPass(radix: usize, pass: Pass, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const fromLeg = pass.groups * pass.run * fromStep;
  const toLeg = pass.run * toStep;
  const end = from + fromLeg;
  let groupEnd = to + toLeg;
  do {
    butterfly(radix, from, fromLeg, to, toLeg, 0, false);
    from += fromStep;
    to += toStep;
  } while (to !== groupEnd);
  for (let roots = pass.roots; from !== end; roots += (radix - 1) * ROOT) {
    to += (radix - 1) * toLeg;
    groupEnd = to + toLeg;
    do {
      butterfly(radix, from, fromLeg, to, toLeg, roots, true);
      from += fromStep;
      to += toStep;
    } while (to !== groupEnd);
  }
}

// A function for each radix, so that only those in use are compiled, each with all the registers to itself.
function pass2(pass: Pass, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  runPass(2, pass, from, fromStep, to, toStep);
}
function pass3(pass: Pass, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  runPass(3, pass, from, fromStep, to, toStep);
}
function pass4(pass: Pass, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  runPass(4, pass, from, fromStep, to, toStep);
}
function pass5(pass: Pass, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  runPass(5, pass, from, fromStep, to, toStep);
}
function pass8(pass: Pass, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  runPass(8, pass, from, fromStep, to, toStep);
}

/** The passes write to `scratch` and to `to` in turn; the last can work in place. `from` may be `to`. */
export function runPasses(first: Pass, from: usize, fromStep: usize, to: usize, toStep: usize, scratch: usize): void {
  let pass: Pass | null = first;
  while (pass) {
    const aside = pass.next !== null && from !== scratch;
    const target = aside ? scratch : to;
    const step = aside ? ELEMENT : toStep;
    if (pass.radix === 8) pass8(pass, from, fromStep, target, step);
    else if (pass.radix === 4) pass4(pass, from, fromStep, target, step);
    else if (pass.radix === 5) pass5(pass, from, fromStep, target, step);
    else if (pass.radix === 3) pass3(pass, from, fromStep, target, step);
    else pass2(pass, from, fromStep, target, step);
    from = target;
    fromStep = step;
    pass = pass.next;
  }
}
