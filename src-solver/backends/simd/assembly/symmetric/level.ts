import { Fft } from '../fourier/fft';
import { Rader } from '../fourier/rader';
import { Pass } from '../fourier/stockham';
import { copyElement, ELEMENT, imaginary, put, putAlike, real } from '../vector';

export enum Way {
  halve,
  divide,
  matrix,
  rader,
  extension,
}

/** A sine or cosine transform over n intervals. Each way uses only some of these. */
@unmanaged
export class Level {
  way: Way;
  n: usize;
  sine: bool;
  /** The transform that gives every second, third or fifth mode, and its input. */
  next: Level;
  nextLine: usize;
  fft: Fft;
  line: usize;
  table: usize;
  pass: Pass;
  rader: Rader;
}

/** Copies an element as it appears in the mirrored half of the extension. */
// @inline
export function copyMirrored(sine: bool, from: usize, to: usize): void {
  if (sine) putAlike(to, f64x2.neg(real(from)), f64x2.neg(imaginary(from)));
  else copyElement(from, to);
}

/** Copies the points `first` … `last` of the extension, which lie between 0 and 2n − 1, to a line. */
// @inline
// prettier-ignore
export function copyExtension(
  sine: bool, n: usize, first: usize, last: usize, from: usize, step: usize, to: usize,
): void {
  const zero = f64x2.splat(0), wall = to + (n - first) * ELEMENT, end = to + (last + 1 - first) * ELEMENT;
  let source = from + first * step;
  if (sine && first === 0) {
    put(to, zero, zero);
    to += ELEMENT; source += step;
  }
  if (first <= n) {
    for (const stop = min(wall, end); to < stop; to += ELEMENT, source += step) copyElement(source, to);
    if (to === end) return;
    if (sine) put(to, zero, zero);
    else copyElement(source, to);
    to += ELEMENT;
  }
  source = from + (n * 2 - max(first, n + 1)) * step;
  for (; to < end; to += ELEMENT, source -= step) copyMirrored(sine, source, to);
}

/**
 * Stores the modes k = first, first + stride … below `end` of the extension's FFT from a line; none may be a wall.
 * The FFT of an odd extension is −i times the sine transform.
 */
// @inline
// prettier-ignore
export function placeModes(
  sine: bool, n: usize, first: usize, stride: usize, end: usize, from: usize, to: usize, step: usize,
): void {
  let k = first;
  for (const stop = min(end, n + 1); k < stop; k += stride, from += ELEMENT) {
    if (sine) put(to + k * step, f64x2.neg(imaginary(from)), real(from));
    else copyElement(from, to + k * step);
  }
  for (; k < end; k += stride, from += ELEMENT) {
    if (sine) put(to + (n * 2 - k) * step, imaginary(from), f64x2.neg(real(from)));
    else copyElement(from, to + (n * 2 - k) * step);
  }
}
