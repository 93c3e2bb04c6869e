// A butterfly of any odd radix, by its matrix. It is slower than those written out, but beats Bluestein's algorithm.
import { workspace } from '../arena';
import { add, ELEMENT, imaginary, madd, put, real, sub } from '../vector';
import { outputPair } from './butterflies';
import { ROOT } from './roots';

export const LARGEST_RADIX: usize = 61;

/** `matrix` holds the roots exp(2πijk/radix) for 0 < j, k < radix/2. The rest is as for the other butterflies. */
// @inline
// prettier-ignore
export function oddButterfly(
  radix: usize, matrix: usize, from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize,
  roots: usize, rotate: bool,
): void {
  // x_j + x_{−j} and x_j − x_{−j}, in turn.
  const folded = workspace();
  const re0 = real(from), im0 = imaginary(from), end = folded + (radix - 1) * ELEMENT;
  let totalRe = re0, totalIm = im0;
  for (let at = folded, x = from + fromLeg, y = from + (radix - 1) * fromLeg; at < end; at += ELEMENT * 2) {
    const xRe = real(x), xIm = imaginary(x), yRe = real(y), yIm = imaginary(y);
    const sumRe = add(xRe, yRe), sumIm = add(xIm, yIm);
    put(at, sumRe, sumIm);
    put(at + ELEMENT, sub(xRe, yRe), sub(xIm, yIm));
    totalRe = add(totalRe, sumRe); totalIm = add(totalIm, sumIm);
    x += fromLeg; y -= fromLeg;
  }
  put(first, totalRe, totalIm);
  for (let k: usize = 1; k * 2 < radix; k++) {
    let midRe = re0, midIm = im0, sideRe = f64x2.splat(0), sideIm = sideRe;
    for (let at = folded; at < end; at += ELEMENT * 2, matrix += ROOT) {
      const cosine = v128.load64_splat(matrix), sine = v128.load64_splat(matrix, 8);
      midRe = madd(cosine, real(at), midRe); midIm = madd(cosine, imaginary(at), midIm);
      sideRe = madd(sine, v128.load(at, 32), sideRe); sideIm = madd(sine, v128.load(at, 48), sideIm);
    }
    outputPair(k, radix - k, midRe, midIm, sideRe, sideIm, to, toLeg, roots, rotate);
  }
}
