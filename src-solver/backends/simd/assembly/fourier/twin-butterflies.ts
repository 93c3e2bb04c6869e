// The butterflies of radix 4 and 8, two at a time, for an engine that fuses pairs of vector operations (see `putAlike`).
// Each line does for A and for B just what butterflies.ts does. They write twins: (re A, re B, im A, im B).
import { add, entry, madd, mul, nmadd, putAlike, sub } from '../vector';
import { SIN_45 } from './butterflies';

/** Bytes of two elements, or of the roots for them, as twins. */
export const TWINS: usize = 64;

/** The input is twins too, unless `apart`: then it is two plain elements, `other` bytes apart. */
// @inline
function realOf(b: bool, at: usize, apart: bool, other: usize): v128 {
  if (!b) return v128.load(at);
  return apart ? v128.load(at + other) : v128.load(at, 16);
}

// @inline
function imaginaryOf(b: bool, at: usize, apart: bool, other: usize): v128 {
  if (apart) return v128.load(b ? at + other : at, 16);
  return b ? v128.load(at, 48) : v128.load(at, 32);
}

// @inline
function putTwins(to: usize, reA: v128, reB: v128, imA: v128, imB: v128): void {
  putAlike(to, reA, reB);
  v128.store(to, imB, 48);
  v128.store(to, imA, 32);
}

// @inline
// prettier-ignore
function output(k: usize, reA: v128, reB: v128, imA: v128, imB: v128, to: usize, toLeg: usize, roots: usize): void {
  const root = roots + (k - 1) * TWINS;
  const cosA = v128.load(root), cosB = v128.load(root, 16), sinA = v128.load(root, 32), sinB = v128.load(root, 48);
  putTwins(
    to + k * toLeg, nmadd(imA, sinA, mul(reA, cosA)), nmadd(imB, sinB, mul(reB, cosB)),
    madd(reA, sinA, mul(imA, cosA)), madd(reB, sinB, mul(imB, cosB)),
  );
}

/** Outputs j and k are x − i·y and x + i·y. */
// @inline
// prettier-ignore
function outputPair(
  j: usize, k: usize, xReA: v128, xReB: v128, xImA: v128, xImB: v128, yReA: v128, yReB: v128, yImA: v128, yImB: v128,
  to: usize, toLeg: usize, roots: usize,
): void {
  output(j, add(xReA, yImA), add(xReB, yImB), sub(xImA, yReA), sub(xImB, yReB), to, toLeg, roots);
  output(k, sub(xReA, yImA), sub(xReB, yImB), add(xImA, yReA), add(xImB, yReB), to, toLeg, roots);
}

// @inline
// prettier-ignore
export function twinButterfly4(
  from: usize, fromLeg: usize, apart: bool, other: usize, to: usize, toLeg: usize, roots: usize,
): void {
  const at1 = from + fromLeg, at2 = at1 + fromLeg, at3 = at2 + fromLeg;
  const re0A = realOf(false, from, apart, other), re0B = realOf(true, from, apart, other);
  const im0A = imaginaryOf(false, from, apart, other), im0B = imaginaryOf(true, from, apart, other);
  const re2A = realOf(false, at2, apart, other), re2B = realOf(true, at2, apart, other);
  const im2A = imaginaryOf(false, at2, apart, other), im2B = imaginaryOf(true, at2, apart, other);
  const sum0ReA = add(re0A, re2A), sum0ReB = add(re0B, re2B), dif0ReA = sub(re0A, re2A), dif0ReB = sub(re0B, re2B);
  const sum0ImA = add(im0A, im2A), sum0ImB = add(im0B, im2B), dif0ImA = sub(im0A, im2A), dif0ImB = sub(im0B, im2B);
  const re1A = realOf(false, at1, apart, other), re1B = realOf(true, at1, apart, other);
  const im1A = imaginaryOf(false, at1, apart, other), im1B = imaginaryOf(true, at1, apart, other);
  const re3A = realOf(false, at3, apart, other), re3B = realOf(true, at3, apart, other);
  const im3A = imaginaryOf(false, at3, apart, other), im3B = imaginaryOf(true, at3, apart, other);
  const sum1ReA = add(re1A, re3A), sum1ReB = add(re1B, re3B), dif1ReA = sub(re1A, re3A), dif1ReB = sub(re1B, re3B);
  const sum1ImA = add(im1A, im3A), sum1ImB = add(im1B, im3B), dif1ImA = sub(im1A, im3A), dif1ImB = sub(im1B, im3B);
  putTwins(to, add(sum0ReA, sum1ReA), add(sum0ReB, sum1ReB), add(sum0ImA, sum1ImA), add(sum0ImB, sum1ImB));
  output(
    2, sub(sum0ReA, sum1ReA), sub(sum0ReB, sum1ReB), sub(sum0ImA, sum1ImA), sub(sum0ImB, sum1ImB), to, toLeg, roots,
  );
  outputPair(1, 3, dif0ReA, dif0ReB, dif0ImA, dif0ImB, dif1ReA, dif1ReB, dif1ImA, dif1ImB, to, toLeg, roots);
}

// @inline
// prettier-ignore
export function twinButterfly8(
  from: usize, fromLeg: usize, apart: bool, other: usize, to: usize, toLeg: usize, roots: usize,
): void {
  const at1 = from + fromLeg, at2 = at1 + fromLeg, at3 = at2 + fromLeg, half = fromLeg * 4;
  const re1A = realOf(false, at1, apart, other), re1B = realOf(true, at1, apart, other);
  const im1A = imaginaryOf(false, at1, apart, other), im1B = imaginaryOf(true, at1, apart, other);
  const re5A = realOf(false, at1 + half, apart, other), re5B = realOf(true, at1 + half, apart, other);
  const im5A = imaginaryOf(false, at1 + half, apart, other), im5B = imaginaryOf(true, at1 + half, apart, other);
  const sum1ReA = add(re1A, re5A), sum1ReB = add(re1B, re5B), dif1ReA = sub(re1A, re5A), dif1ReB = sub(re1B, re5B);
  const sum1ImA = add(im1A, im5A), sum1ImB = add(im1B, im5B), dif1ImA = sub(im1A, im5A), dif1ImB = sub(im1B, im5B);
  const re3A = realOf(false, at3, apart, other), re3B = realOf(true, at3, apart, other);
  const im3A = imaginaryOf(false, at3, apart, other), im3B = imaginaryOf(true, at3, apart, other);
  const re7A = realOf(false, at3 + half, apart, other), re7B = realOf(true, at3 + half, apart, other);
  const im7A = imaginaryOf(false, at3 + half, apart, other), im7B = imaginaryOf(true, at3 + half, apart, other);
  const sum3ReA = add(re3A, re7A), sum3ReB = add(re3B, re7B), dif3ReA = sub(re3A, re7A), dif3ReB = sub(re3B, re7B);
  const sum3ImA = add(im3A, im7A), sum3ImB = add(im3B, im7B), dif3ImA = sub(im3A, im7A), dif3ImB = sub(im3B, im7B);
  const oddSumReA = add(sum1ReA, sum3ReA), oddSumReB = add(sum1ReB, sum3ReB);
  const oddSumImA = add(sum1ImA, sum3ImA), oddSumImB = add(sum1ImB, sum3ImB);
  const oddDifReA = sub(sum1ReA, sum3ReA), oddDifReB = sub(sum1ReB, sum3ReB);
  const oddDifImA = sub(sum1ImA, sum3ImA), oddDifImB = sub(sum1ImB, sum3ImB);
  const re0A = realOf(false, from, apart, other), re0B = realOf(true, from, apart, other);
  const im0A = imaginaryOf(false, from, apart, other), im0B = imaginaryOf(true, from, apart, other);
  const re4A = realOf(false, from + half, apart, other), re4B = realOf(true, from + half, apart, other);
  const im4A = imaginaryOf(false, from + half, apart, other), im4B = imaginaryOf(true, from + half, apart, other);
  const sum0ReA = add(re0A, re4A), sum0ReB = add(re0B, re4B), dif0ReA = sub(re0A, re4A), dif0ReB = sub(re0B, re4B);
  const sum0ImA = add(im0A, im4A), sum0ImB = add(im0B, im4B), dif0ImA = sub(im0A, im4A), dif0ImB = sub(im0B, im4B);
  const re2A = realOf(false, at2, apart, other), re2B = realOf(true, at2, apart, other);
  const im2A = imaginaryOf(false, at2, apart, other), im2B = imaginaryOf(true, at2, apart, other);
  const re6A = realOf(false, at2 + half, apart, other), re6B = realOf(true, at2 + half, apart, other);
  const im6A = imaginaryOf(false, at2 + half, apart, other), im6B = imaginaryOf(true, at2 + half, apart, other);
  const sum2ReA = add(re2A, re6A), sum2ReB = add(re2B, re6B), dif2ReA = sub(re2A, re6A), dif2ReB = sub(re2B, re6B);
  const sum2ImA = add(im2A, im6A), sum2ImB = add(im2B, im6B), dif2ImA = sub(im2A, im6A), dif2ImB = sub(im2B, im6B);

  const evenSumReA = add(sum0ReA, sum2ReA), evenSumReB = add(sum0ReB, sum2ReB);
  const evenSumImA = add(sum0ImA, sum2ImA), evenSumImB = add(sum0ImB, sum2ImB);
  putTwins(
    to, add(evenSumReA, oddSumReA), add(evenSumReB, oddSumReB), add(evenSumImA, oddSumImA), add(evenSumImB, oddSumImB),
  );
  output(
    4, sub(evenSumReA, oddSumReA), sub(evenSumReB, oddSumReB), sub(evenSumImA, oddSumImA), sub(evenSumImB, oddSumImB),
    to, toLeg, roots,
  );
  outputPair(
    2, 6, sub(sum0ReA, sum2ReA), sub(sum0ReB, sum2ReB), sub(sum0ImA, sum2ImA), sub(sum0ImB, sum2ImB),
    oddDifReA, oddDifReB, oddDifImA, oddDifImB, to, toLeg, roots,
  );

  const sine = entry(SIN_45, 0);
  const alongReA = sub(dif1ReA, dif3ReA), alongReB = sub(dif1ReB, dif3ReB);
  const alongImA = sub(dif1ImA, dif3ImA), alongImB = sub(dif1ImB, dif3ImB);
  const acrossReA = add(dif1ReA, dif3ReA), acrossReB = add(dif1ReB, dif3ReB);
  const acrossImA = add(dif1ImA, dif3ImA), acrossImB = add(dif1ImB, dif3ImB);
  outputPair(
    1, 7,
    madd(sine, alongReA, dif0ReA), madd(sine, alongReB, dif0ReB),
    madd(sine, alongImA, dif0ImA), madd(sine, alongImB, dif0ImB),
    madd(sine, acrossReA, dif2ReA), madd(sine, acrossReB, dif2ReB),
    madd(sine, acrossImA, dif2ImA), madd(sine, acrossImB, dif2ImB),
    to, toLeg, roots,
  );
  outputPair(
    5, 3,
    nmadd(sine, alongReA, dif0ReA), nmadd(sine, alongReB, dif0ReB),
    nmadd(sine, alongImA, dif0ImA), nmadd(sine, alongImB, dif0ImB),
    nmadd(sine, acrossReA, dif2ReA), nmadd(sine, acrossReB, dif2ReB),
    nmadd(sine, acrossImA, dif2ImA), nmadd(sine, acrossImB, dif2ImB),
    to, toLeg, roots,
  );
}
