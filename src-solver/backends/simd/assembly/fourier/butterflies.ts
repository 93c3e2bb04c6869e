// Discrete Fourier transforms of 2, 3, 4, 5, 6 and 8 elements, `fromLeg` bytes apart, to places `toLeg` bytes apart.
// If `rotate`, output k is multiplied by root k − 1 of `roots`. Each reads all its input before it writes.
// Output 0 alone goes to `first`, which is `to` except where a line is written backwards.
import { add, entry, imaginary, madd, mul, nmadd, put, real, sub, VECTOR } from '../vector';
import { putRotated, ROOT } from './roots';

const HALF_AND_SIN_60 = memory.data<f64>([0.5, 0.8660254037844386]);
const COS_72_144 = memory.data<f64>([0.30901699437494745, -0.8090169943749475]);
const SIN_72_144 = memory.data<f64>([0.9510565162951535, 0.5877852522924731]);
export const SIN_45 = memory.data<f64>([0.7071067811865476]);

// @inline
function output(k: usize, re: v128, im: v128, to: usize, toLeg: usize, roots: usize, rotate: bool): void {
  if (rotate) putRotated(to + k * toLeg, re, im, roots + (k - 1) * ROOT);
  else put(to + k * toLeg, re, im);
}

/** Outputs j and k are a − i·b and a + i·b. */
// @inline
// prettier-ignore
export function outputPair(
  j: usize, k: usize, aRe: v128, aIm: v128, bRe: v128, bIm: v128, to: usize, toLeg: usize, roots: usize, rotate: bool,
): void {
  output(j, add(aRe, bIm), sub(aIm, bRe), to, toLeg, roots, rotate);
  output(k, sub(aRe, bIm), add(aIm, bRe), to, toLeg, roots, rotate);
}

/** A transform of three numbers, to the outputs i, j and k. */
// @inline
// prettier-ignore
function outputThree(
  i: usize, j: usize, k: usize, re0: v128, im0: v128, re1: v128, im1: v128, re2: v128, im2: v128,
  first: usize, to: usize, toLeg: usize, roots: usize, rotate: bool,
): void {
  const sumRe = add(re1, re2), sumIm = add(im1, im2), difRe = sub(re1, re2), difIm = sub(im1, im2);
  if (i === 0) put(first, add(re0, sumRe), add(im0, sumIm));
  else output(i, add(re0, sumRe), add(im0, sumIm), to, toLeg, roots, rotate);
  const half = entry(HALF_AND_SIN_60, 0), sine = entry(HALF_AND_SIN_60, 1);
  const midRe = nmadd(half, sumRe, re0), midIm = nmadd(half, sumIm, im0);
  output(j, madd(sine, difIm, midRe), nmadd(sine, difRe, midIm), to, toLeg, roots, rotate);
  output(k, nmadd(sine, difIm, midRe), madd(sine, difRe, midIm), to, toLeg, roots, rotate);
}

// @inline
// prettier-ignore
export function butterfly2(
  from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize, roots: usize, rotate: bool,
): void {
  const re0 = real(from), im0 = imaginary(from), re1 = real(from + fromLeg), im1 = imaginary(from + fromLeg);
  put(first, add(re0, re1), add(im0, im1));
  output(1, sub(re0, re1), sub(im0, im1), to, toLeg, roots, rotate);
}

// @inline
// prettier-ignore
export function butterfly3(
  from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize, roots: usize, rotate: bool,
): void {
  const at1 = from + fromLeg, at2 = at1 + fromLeg;
  const re0 = real(from), im0 = imaginary(from);
  const re1 = real(at1), im1 = imaginary(at1), re2 = real(at2), im2 = imaginary(at2);
  outputThree(0, 1, 2, re0, im0, re1, im1, re2, im2, first, to, toLeg, roots, rotate);
}

// @inline
// prettier-ignore
export function butterfly4(
  from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize, roots: usize, rotate: bool,
): void {
  const at1 = from + fromLeg, at2 = at1 + fromLeg, at3 = at2 + fromLeg;
  const re0 = real(from), im0 = imaginary(from), re2 = real(at2), im2 = imaginary(at2);
  const sum0Re = add(re0, re2), sum0Im = add(im0, im2), dif0Re = sub(re0, re2), dif0Im = sub(im0, im2);
  const re1 = real(at1), im1 = imaginary(at1), re3 = real(at3), im3 = imaginary(at3);
  const sum1Re = add(re1, re3), sum1Im = add(im1, im3), dif1Re = sub(re1, re3), dif1Im = sub(im1, im3);
  put(first, add(sum0Re, sum1Re), add(sum0Im, sum1Im));
  output(2, sub(sum0Re, sum1Re), sub(sum0Im, sum1Im), to, toLeg, roots, rotate);
  outputPair(1, 3, dif0Re, dif0Im, dif1Re, dif1Im, to, toLeg, roots, rotate);
}

// @inline
// prettier-ignore
export function butterfly5(
  from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize, roots: usize, rotate: bool,
): void {
  const at1 = from + fromLeg, at2 = at1 + fromLeg, at3 = at2 + fromLeg, at4 = at3 + fromLeg;
  const re1 = real(at1), im1 = imaginary(at1), re4 = real(at4), im4 = imaginary(at4);
  const sum1Re = add(re1, re4), sum1Im = add(im1, im4), dif1Re = sub(re1, re4), dif1Im = sub(im1, im4);
  const re2 = real(at2), im2 = imaginary(at2), re3 = real(at3), im3 = imaginary(at3);
  const sum2Re = add(re2, re3), sum2Im = add(im2, im3), dif2Re = sub(re2, re3), dif2Im = sub(im2, im3);
  const re0 = real(from), im0 = imaginary(from);
  put(first, add(re0, add(sum1Re, sum2Re)), add(im0, add(sum1Im, sum2Im)));
  const cos1 = entry(COS_72_144, 0), cos2 = entry(COS_72_144, 1);
  const mid1Re = madd(cos2, sum2Re, madd(cos1, sum1Re, re0)), mid2Re = madd(cos1, sum2Re, madd(cos2, sum1Re, re0));
  const mid1Im = madd(cos2, sum2Im, madd(cos1, sum1Im, im0)), mid2Im = madd(cos1, sum2Im, madd(cos2, sum1Im, im0));
  const sin1 = entry(SIN_72_144, 0), sin2 = entry(SIN_72_144, 1);
  const side1Re = madd(sin2, dif2Re, mul(sin1, dif1Re)), side1Im = madd(sin2, dif2Im, mul(sin1, dif1Im));
  outputPair(1, 4, mid1Re, mid1Im, side1Re, side1Im, to, toLeg, roots, rotate);
  const side2Re = nmadd(sin1, dif2Re, mul(sin2, dif1Re)), side2Im = nmadd(sin1, dif2Im, mul(sin2, dif1Im));
  outputPair(2, 3, mid2Re, mid2Im, side2Re, side2Im, to, toLeg, roots, rotate);
}

/** As 2 and 3 have no common factor, no roots come between their transforms (Good–Thomas). */
// @inline
// prettier-ignore
export function butterfly6(
  from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize, roots: usize, rotate: bool,
): void {
  const at1 = from + fromLeg, at2 = at1 + fromLeg, at3 = at2 + fromLeg, at4 = at3 + fromLeg, at5 = at4 + fromLeg;
  const re0 = real(from), im0 = imaginary(from), re3 = real(at3), im3 = imaginary(at3);
  const sum0Re = add(re0, re3), sum0Im = add(im0, im3), dif0Re = sub(re0, re3), dif0Im = sub(im0, im3);
  const re2 = real(at2), im2 = imaginary(at2), re5 = real(at5), im5 = imaginary(at5);
  const sum2Re = add(re2, re5), sum2Im = add(im2, im5), dif2Re = sub(re2, re5), dif2Im = sub(im2, im5);
  const re4 = real(at4), im4 = imaginary(at4), re1 = real(at1), im1 = imaginary(at1);
  const sum4Re = add(re4, re1), sum4Im = add(im4, im1), dif4Re = sub(re4, re1), dif4Im = sub(im4, im1);
  outputThree(0, 4, 2, sum0Re, sum0Im, sum2Re, sum2Im, sum4Re, sum4Im, first, to, toLeg, roots, rotate);
  outputThree(3, 1, 5, dif0Re, dif0Im, dif2Re, dif2Im, dif4Re, dif4Im, first, to, toLeg, roots, rotate);
}

// @inline
function imaginaryAt(twins: bool, at: usize): v128 {
  return twins ? v128.load(at, 32) : imaginary(at);
}

/** The sums x_j + x_{j+4} give the even outputs and the differences the odd ones. With `twins`, x_j+4 is x_j's twin. */
// @inline
// prettier-ignore
export function butterfly8(
  from: usize, fromLeg: usize, first: usize, to: usize, toLeg: usize, roots: usize, rotate: bool,
  twins: bool = false,
): void {
  const at1 = from + fromLeg, at2 = at1 + fromLeg, at3 = at2 + fromLeg, half = twins ? VECTOR : fromLeg * 4;
  const re1 = real(at1), im1 = imaginaryAt(twins, at1), re5 = real(at1 + half), im5 = imaginaryAt(twins, at1 + half);
  const sum1Re = add(re1, re5), sum1Im = add(im1, im5), dif1Re = sub(re1, re5), dif1Im = sub(im1, im5);
  const re3 = real(at3), im3 = imaginaryAt(twins, at3), re7 = real(at3 + half), im7 = imaginaryAt(twins, at3 + half);
  const sum3Re = add(re3, re7), sum3Im = add(im3, im7), dif3Re = sub(re3, re7), dif3Im = sub(im3, im7);
  const oddSumRe = add(sum1Re, sum3Re), oddSumIm = add(sum1Im, sum3Im);
  const oddDifRe = sub(sum1Re, sum3Re), oddDifIm = sub(sum1Im, sum3Im);
  const re0 = real(from), im0 = imaginaryAt(twins, from), re4 = real(from + half), im4 = imaginaryAt(twins, from + half);
  const sum0Re = add(re0, re4), sum0Im = add(im0, im4), dif0Re = sub(re0, re4), dif0Im = sub(im0, im4);
  const re2 = real(at2), im2 = imaginaryAt(twins, at2), re6 = real(at2 + half), im6 = imaginaryAt(twins, at2 + half);
  const sum2Re = add(re2, re6), sum2Im = add(im2, im6), dif2Re = sub(re2, re6), dif2Im = sub(im2, im6);

  const evenSumRe = add(sum0Re, sum2Re), evenSumIm = add(sum0Im, sum2Im);
  put(first, add(evenSumRe, oddSumRe), add(evenSumIm, oddSumIm));
  output(4, sub(evenSumRe, oddSumRe), sub(evenSumIm, oddSumIm), to, toLeg, roots, rotate);
  outputPair(2, 6, sub(sum0Re, sum2Re), sub(sum0Im, sum2Im), oddDifRe, oddDifIm, to, toLeg, roots, rotate);

  const sine = entry(SIN_45, 0);
  const alongRe = sub(dif1Re, dif3Re), alongIm = sub(dif1Im, dif3Im);
  const acrossRe = add(dif1Re, dif3Re), acrossIm = add(dif1Im, dif3Im);
  outputPair(
    1, 7, madd(sine, alongRe, dif0Re), madd(sine, alongIm, dif0Im),
    madd(sine, acrossRe, dif2Re), madd(sine, acrossIm, dif2Im), to, toLeg, roots, rotate,
  );
  outputPair(
    5, 3, nmadd(sine, alongRe, dif0Re), nmadd(sine, alongIm, dif0Im),
    nmadd(sine, acrossRe, dif2Re), nmadd(sine, acrossIm, dif2Im), to, toLeg, roots, rotate,
  );
}
