// For even n, the split-radix FFT of the extension less what symmetry gives: the X_2k are a transform of the same kind
// over n/2 intervals, the X_4k+1 are an FFT of size n/2, and the X_4k+3 are their mirror images.
import { allocate } from '../arena';
import { fft, planFft } from '../fourier/fft';
import { putRotated, ROOT, storeRoot } from '../fourier/roots';
import { own, scratchElements } from '../scratch';
import { add, copyElement, ELEMENT, imaginary, put, putAlike, real, sub } from '../vector';
import { copyMirrored, Level, Way } from './level';

export function planHalving(level: Level): void {
  const half = level.n / 2;
  level.way = Way.halve;
  level.fft = planFft(half);
  level.line = scratchElements(half * 2 + 1);
  level.table = allocate(f64(half * ROOT));
  for (let j: usize = 0; j < half; j++) storeRoot(level.table + j * ROOT, j, level.n * 2);
}

/** a + b for the cosine transform, a − b for the sine transform. */
// @inline
function alike(sine: bool, a: v128, b: v128): v128 {
  return sine ? sub(a, b) : add(a, b);
}

/**
 * With h = n/2, `nextLine`, which follows `line`, gets x_j ± x_{n−j}. From a_j = x_j ∓ x_{n−j}, `line` gets exp(−iπj/n) times
 * a_j + i·a_{h−j} (cosine, upper signs) or a_{h−j} + i·a_j (sine).
 */
// @inline
// prettier-ignore
function fold(sine: bool, level: Level, line: usize, from: usize, step: usize): void {
  const h = level.n / 2, nextLine = line + h * ELEMENT, roots = level.table;
  const middle = from + h * step, last = middle + h * step;
  const twiceMiddle = sine ? line : nextLine + h * ELEMENT;
  put(twiceMiddle, add(real(middle), real(middle)), add(imaginary(middle), imaginary(middle)));
  if (!sine) {
    put(nextLine, add(real(from), real(last)), add(imaginary(from), imaginary(last)));
    put(line, sub(real(from), real(last)), sub(imaginary(from), imaginary(last)));
  }
  for (let j: usize = 1, k = h - 1, offset = step; j <= k; j++, k--, offset += step) {
    const re0 = real(from + offset), im0 = imaginary(from + offset);
    const re1 = real(last - offset), im1 = imaginary(last - offset);
    const re2 = real(middle - offset), im2 = imaginary(middle - offset);
    const re3 = real(middle + offset), im3 = imaginary(middle + offset);
    putAlike(nextLine + j * ELEMENT, alike(sine, re0, re1), alike(sine, im0, im1));
    putAlike(nextLine + k * ELEMENT, alike(sine, re2, re3), alike(sine, im2, im3));
    const aRe = sine ? add(re2, re3) : sub(re0, re1), aIm = sine ? add(im2, im3) : sub(im0, im1);
    const bRe = sine ? add(re0, re1) : sub(re2, re3), bIm = sine ? add(im0, im1) : sub(im2, im3);
    putRotated(line + j * ELEMENT, sub(aRe, bIm), add(aIm, bRe), roots + j * ROOT);
    putRotated(line + k * ELEMENT, sub(bRe, aIm), add(bIm, aRe), roots + k * ROOT);
  }
}

/** `line` holds X_1, X_5, … up to 2n. */
// @inline
function placeOdd(sine: bool, level: Level, line: usize, to: usize, step: usize): void {
  let rising = line;
  let falling = rising + (level.n / 2 - 1) * ELEMENT;
  for (to += step; rising < falling; rising += ELEMENT, falling -= ELEMENT, to += 4 * step) {
    copyElement(rising, to);
    copyMirrored(sine, falling, to + 2 * step);
  }
  if (rising === falling) copyElement(rising, to);
}

/** Writes the odd modes, and gives the line that holds the input for the even ones. */
// @inline
export function halve(sine: bool, level: Level, from: usize, fromStep: usize, to: usize, toStep: usize): usize {
  const line = own(level.line);
  fold(sine, level, line, from, fromStep);
  fft(level.fft, line, ELEMENT, line, ELEMENT);
  placeOdd(sine, level, line, to, toStep);
  return line + (level.n / 2) * ELEMENT;
}
