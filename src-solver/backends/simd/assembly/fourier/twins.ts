// Stockham's passes on 256 bits. If the last pass has radix 8, the groups g and g + 4 of each earlier pass stay apart
// until then, and can go side by side as twins. The input, the output and the arithmetic are those of stockham.ts.
import { allocate, create } from '../arena';
import { butterfly8 } from './butterflies';
import { cosTurn, sinTurn } from './roots';
import { twinButterfly4, twinButterfly8, TWINS } from './twin-butterflies';

@unmanaged
export class TwinPass {
  radix: usize;
  groups: usize;
  run: usize;
  /** radix − 1 twins for each pair of groups. */
  roots: usize;
  /** Null before the last pass, which needs no plan. */
  next: TwinPass | null;
}

export function createTwinPass(radix: usize, groups: usize, run: usize, next: TwinPass | null): TwinPass {
  const pass = create<TwinPass>();
  pass.radix = radix;
  pass.groups = groups;
  pass.run = run;
  pass.next = next;
  pass.roots = allocate(f64((groups / 2) * (radix - 1) * TWINS));
  for (let group: usize = 0; group < groups; group++) {
    let root = pass.roots + ((group / 8) * 4 + (group % 4)) * (radix - 1) * TWINS + ((group / 4) % 2) * 16;
    for (let k: usize = 1; k < radix; k++, root += TWINS) {
      v128.store(root, f64x2.splat(cosTurn(group * k, radix * groups)));
      v128.store(root, f64x2.splat(-sinTurn(group * k, radix * groups)), 32);
    }
  }
  return pass;
}

// @inline
// prettier-ignore
function runPass(radix: usize, apart: bool, pass: TwinPass, from: usize, fromStep: usize, to: usize): void {
  const other = pass.run * 4 * fromStep, toLeg = pass.run * TWINS;
  const fromLeg = (apart ? pass.groups : pass.groups / 2) * pass.run * fromStep;
  let roots = pass.roots;
  for (let pair: usize = 1, pairs = pass.groups / 2; pair <= pairs; pair++) {
    const end = to + toLeg;
    do {
      if (radix === 4) twinButterfly4(from, fromLeg, apart, other, to, toLeg, roots);
      else twinButterfly8(from, fromLeg, apart, other, to, toLeg, roots);
      from += fromStep;
      to += TWINS;
    } while (to !== end);
    to += (radix - 1) * toLeg;
    roots += (radix - 1) * TWINS;
    if (apart && pair % 4 === 0) from += other;
  }
}

function firstPass4(pass: TwinPass, from: usize, fromStep: usize, to: usize): void {
  runPass(4, true, pass, from, fromStep, to);
}
function firstPass8(pass: TwinPass, from: usize, fromStep: usize, to: usize): void {
  runPass(8, true, pass, from, fromStep, to);
}
function twinPass4(pass: TwinPass, from: usize, to: usize): void {
  runPass(4, false, pass, from, TWINS, to);
}
function twinPass8(pass: TwinPass, from: usize, to: usize): void {
  runPass(8, false, pass, from, TWINS, to);
}

function lastPass(run: usize, from: usize, first: usize, to: usize, toStep: usize): void {
  const fromLeg = run * TWINS;
  const toLeg = run * toStep;
  const end = from + fromLeg;
  do {
    butterfly8(from, fromLeg, first, to, toLeg, 0, false, true);
    from += TWINS;
    first = to += toStep;
  } while (from !== end);
}

/** The passes write to two lines in turn, `aside` first. Output 0 goes to `first`, as in a butterfly. */
// prettier-ignore
export function runTwinPasses(
  pass: TwinPass, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize, aside: usize, spare: usize,
): void {
  const size = pass.radix * pass.groups * pass.run;
  if (pass.radix === 4) firstPass4(pass, from, fromStep, aside);
  else firstPass8(pass, from, fromStep, aside);
  let next = pass.next;
  while (next) {
    const full = aside;
    aside = spare;
    spare = full;
    if (next.radix === 4) twinPass4(next, full, aside);
    else twinPass8(next, full, aside);
    next = next.next;
  }
  lastPass(size / 8, aside, first, to, toStep);
}
