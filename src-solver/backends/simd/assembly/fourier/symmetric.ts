// DST-I and DCT-I of a line of elements over n intervals. Each is its own inverse, but for a factor 2n:
//   sine     X_k = 2 Σ x_j sin(πjk/n)                        j, k = 1 … n−1
//   cosine   X_k = x_0 + (−1)ᵏ x_n + 2 Σ x_j cos(πjk/n)      k = 0 … n
// This is the split-radix FFT of the odd or even extension, less what symmetry gives: the X_2k are a transform of
// the same kind over n/2 intervals, the X_4k+1 are an FFT of size n/2, and the X_4k+3 are their mirror images.
import { allocate, create } from '../arena';
import { add, allocateElements, copyElement, ELEMENT, imaginary, put, real, sub } from '../vector';
import { Fft, fft, planFft } from './fft';
import { putRotated, ROOT, storeRoot } from './roots';

/** Up to here, transforming the whole extension is quicker than halving again. */
const SHORT: usize = 4;

@unmanaged
export class Symmetric {
  n: usize;
  sine: bool;
  /** Of size n/2 if there is a `half`, else of size 2n. */
  fft: Fft;
  line: usize;
  half: Symmetric | null;
  halfLine: usize;
  /** exp(−iπj/n) for j < n/2. */
  roots: usize;
}

export function planSymmetric(n: usize, sine: bool): Symmetric {
  const plan = create<Symmetric>();
  const halves = n % 2 === 0 && n > SHORT;
  plan.n = n;
  plan.sine = sine;
  plan.fft = planFft(halves ? n / 2 : 2 * n);
  plan.line = allocateElements(plan.fft.size);
  if (halves) {
    plan.halfLine = allocateElements(n / 2 + 1);
    plan.roots = allocate(f64(n / 2) * f64(ROOT));
    for (let j: usize = 0; j < n / 2; j++) storeRoot(plan.roots + j * ROOT, j, 2 * n);
    plan.half = planSymmetric(n / 2, sine);
  }
  return plan;
}

/** a + b for the cosine transform, a − b for the sine transform. */
// @inline
function alike(sine: bool, a: v128, b: v128): v128 {
  return sine ? sub(a, b) : add(a, b);
}

/** An element as it appears in the mirrored half of the extension. */
// @inline
function putMirrored(sine: bool, from: usize, to: usize): void {
  if (sine) put(to, f64x2.neg(real(from)), f64x2.neg(imaginary(from)));
  else copyElement(from, to);
}

/**
 * With h = n/2, `halfLine` gets x_j ± x_{n−j}. From a_j = x_j ∓ x_{n−j}, `line` gets exp(−iπj/n) times
 * a_j + i·a_{h−j} (cosine, upper signs) or a_{h−j} + i·a_j (sine).
 */
// @inline
// prettier-ignore
function fold(sine: bool, plan: Symmetric, from: usize, step: usize): void {
  const h = plan.n / 2, line = plan.line, halfLine = plan.halfLine, roots = plan.roots;
  const middle = from + h * step, last = middle + h * step;
  const twiceMiddle = sine ? line : halfLine + h * ELEMENT;
  put(twiceMiddle, add(real(middle), real(middle)), add(imaginary(middle), imaginary(middle)));
  if (!sine) {
    put(halfLine, add(real(from), real(last)), add(imaginary(from), imaginary(last)));
    put(line, sub(real(from), real(last)), sub(imaginary(from), imaginary(last)));
  }
  for (let j: usize = 1, k = h - 1, offset = step; j <= k; j++, k--, offset += step) {
    const re0 = real(from + offset), im0 = imaginary(from + offset);
    const re1 = real(last - offset), im1 = imaginary(last - offset);
    const re2 = real(middle - offset), im2 = imaginary(middle - offset);
    const re3 = real(middle + offset), im3 = imaginary(middle + offset);
    put(halfLine + j * ELEMENT, alike(sine, re0, re1), alike(sine, im0, im1));
    put(halfLine + k * ELEMENT, alike(sine, re2, re3), alike(sine, im2, im3));
    const aRe = sine ? add(re2, re3) : sub(re0, re1), aIm = sine ? add(im2, im3) : sub(im0, im1);
    const bRe = sine ? add(re0, re1) : sub(re2, re3), bIm = sine ? add(im0, im1) : sub(im2, im3);
    putRotated(line + j * ELEMENT, sub(aRe, bIm), add(aIm, bRe), roots + j * ROOT);
    putRotated(line + k * ELEMENT, sub(bRe, aIm), add(bIm, aRe), roots + k * ROOT);
  }
}

/** `line` holds X_1, X_5, … up to 2n. */
// @inline
function placeOdd(sine: bool, plan: Symmetric, to: usize, step: usize): void {
  let rising = plan.line;
  let falling = rising + (plan.n / 2 - 1) * ELEMENT;
  for (to += step; rising < falling; rising += ELEMENT, falling -= ELEMENT, to += 4 * step) {
    copyElement(rising, to);
    putMirrored(sine, falling, to + 2 * step);
  }
  if (rising === falling) copyElement(rising, to);
}

// @inline
function byExtension(sine: bool, plan: Symmetric, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const n = plan.n;
  const line = plan.line;
  for (let j: usize = 0; j <= n; j += n) {
    if (sine) put(line + j * ELEMENT, f64x2.splat(0), f64x2.splat(0));
    else copyElement(from + j * fromStep, line + j * ELEMENT);
  }
  for (let j: usize = 1; j < n; j++) {
    copyElement(from + j * fromStep, line + j * ELEMENT);
    putMirrored(sine, from + j * fromStep, line + (2 * n - j) * ELEMENT);
  }
  fft(plan.fft, line, ELEMENT, line, ELEMENT);
  for (let k = usize(sine); k <= n - usize(sine); k++) {
    const at = line + k * ELEMENT;
    if (sine) put(to + k * toStep, f64x2.neg(imaginary(at)), real(at));
    else copyElement(at, to + k * toStep);
  }
}

// @inline
function transform(sine: bool, plan: Symmetric, from: usize, to: usize, step: usize): void {
  let fromStep = step;
  while (plan.half) {
    fold(sine, plan, from, fromStep);
    fft(plan.fft, plan.line, ELEMENT, plan.line, ELEMENT);
    placeOdd(sine, plan, to, step);
    from = plan.halfLine;
    fromStep = ELEMENT;
    step *= 2;
    plan = plan.half as Symmetric;
  }
  byExtension(sine, plan, from, fromStep, to, step);
}

function sineTransform(plan: Symmetric, from: usize, to: usize, step: usize): void {
  transform(true, plan, from - step, to - step, step);
}

function cosineTransform(plan: Symmetric, from: usize, to: usize, step: usize): void {
  transform(false, plan, from, to, step);
}

/** The lines start at their first unknown, which for sines is j = 1. `from` may be `to`. */
export function symmetricTransform(plan: Symmetric, from: usize, to: usize, step: usize): void {
  if (plan.sine) sineTransform(plan, from, to, step);
  else cosineTransform(plan, from, to, step);
}
