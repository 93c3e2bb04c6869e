// Gives a planned FFT the passes of twins.ts, where the engine gains by them.
import { allocateElements, ELEMENT } from '../vector';
import { Pass, runPasses } from './stockham';
import { createTwinPass, TwinPass } from './twins';

/** Twins need twice the room for their roots, which longer lines would feel more than the gain. */
const LONGEST: usize = 4096;

let wanted = false;

export function setWide(wide: bool): void {
  wanted = wide;
}

function planTwins(pass: Pass): TwinPass | null {
  const next = pass.next;
  return next ? createTwinPass(pass.radix, pass.groups, pass.run, planTwins(next)) : null;
}

function firstToWiden(pass: Pass): Pass | null {
  if (pass.groups % 8 === 0 && popcnt(pass.groups) === 1 && (pass.radix === 4 || pass.radix === 8)) return pass;
  const next = pass.next;
  return next ? firstToWiden(next) : null;
}

/** The FFT of an irregular line. */
function trial(first: Pass, size: usize, scratch: usize): usize {
  const line = allocateElements(size);
  for (let i: usize = 0; i < size * 4; i++) store<f64>(line + i * 8, f64((i * i) % 1009) - 500.5);
  runPasses(first, line, ELEMENT, line, ELEMENT, scratch);
  return line;
}

/** The engine's fusing is experimental, so the twins stay only if they give just what the plain passes do. */
export function widen(first: Pass, scratch: usize): void {
  const size = first.radix * first.groups;
  const pass = wanted && size <= LONGEST ? firstToWiden(first) : null;
  if (!pass) return;
  const plain = trial(first, size, scratch);
  pass.twins = planTwins(pass);
  const wide = trial(first, size, scratch);
  for (let at: usize = 0; at < size * ELEMENT; at += 8) {
    if (load<f64>(wide + at) !== load<f64>(plain + at)) pass.twins = null;
  }
}

/** Whether a plan has twins. */
export function isWide(first: Pass): bool {
  const pass = firstToWiden(first);
  return pass !== null && pass.twins !== null;
}
