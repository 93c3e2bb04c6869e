// For odd n with a factor r of 3 or 5, one pass of the extension's FFT, on half its points. The X_rk are a transform of
// the same kind over n/r intervals, the X_rk+s for 0 < s < r/2 are FFTs of size 2n/r, and the rest are mirror images.
import { fft, planFft } from '../fourier/fft';
import { ROOT, storeRoot } from '../fourier/roots';
import { createPass, runPasses } from '../fourier/stockham';
import { own, scratchElements } from '../scratch';
import { ELEMENT } from '../vector';
import { copyExtension, copyMirrored, Level, placeModes, Way } from './level';

export function planDivision(level: Level, radix: usize): void {
  const groups = level.n / radix + 1;
  level.way = Way.divide;
  level.fft = planFft((level.n * 2) / radix);
  level.line = scratchElements(radix * groups);
  level.nextLine = scratchElements(level.n * 2);
  level.pass = createPass(radix, groups, 1);
  let root = level.pass.roots;
  for (let j: i64 = 1; j < i64(groups); j++) {
    for (let s: usize = 1; s < radix; s++, root += ROOT) {
      storeRoot(root, j * (s * 2 < radix ? i64(s) : i64(s) - i64(radix)), level.n * 2);
    }
  }
}

/** Writes all modes but the X_rk, whose input it leaves in every r-th element of `nextLine`. */
// @inline
// prettier-ignore
export function divide(sine: bool, level: Level, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const n = level.n, radix = level.pass.radix, groups = level.pass.groups, size = level.fft.size;
  const line = own(level.line), parts = own(level.nextLine), step = radix * ELEMENT;
  for (let start: usize = 0, at = line; start < n * 2; start += size, at += groups * ELEMENT) {
    copyExtension(sine, n, start, start + groups - 1, from, fromStep, at);
  }
  runPasses(level.pass, line, ELEMENT, parts, ELEMENT, 0);
  for (let s: usize = 1; s * 2 < radix; s++) {
    const part = parts + s * ELEMENT, opposite = parts + (radix - s) * ELEMENT;
    for (let j: usize = 1; j < groups - 1; j++) copyMirrored(sine, opposite + j * step, part + (size - j) * step);
    fft(level.fft, part, step, line, ELEMENT);
    placeModes(sine, n, s, radix, n * 2, line, to, toStep);
  }
}
