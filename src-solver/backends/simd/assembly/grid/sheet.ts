// A field is a sheet of `blocks`, each a run of elements, one a column. An element holds four real modes of the
// first axis, or two complex ones. A strip is four columns; turned on its side it becomes the tile, a line of elements
// along the first axis, in which the last transform, the formula and the first transform back stay in the cache.
import {
  add,
  clearElements,
  copyElement,
  ELEMENT,
  firstLanes,
  imaginary,
  madd,
  mul,
  nmadd,
  put,
  putProduct,
  real,
  secondLanes,
  sub,
} from '../vector';

/** Bytes of one block in one strip. */
export const STRIP: usize = 4 * ELEMENT;

/** Zeroes the columns of a tile from `first` on. f(0) there may be NaN, and would spread to the others. */
export function clearColumns(tile: usize, length: usize, first: usize): void {
  const reMask = i64x2(first > 0 ? -1 : 0, first > 1 ? -1 : 0);
  const imMask = i64x2(first > 2 ? -1 : 0, first > 3 ? -1 : 0);
  for (let at = tile; at < tile + length * ELEMENT; at += ELEMENT) {
    put(at, v128.and(real(at), reMask), v128.and(imaginary(at), imMask));
  }
}

/** Transposes four elements as a 4 × 4 matrix. */
// @inline
// prettier-ignore
function transpose(from: usize, to: usize, scaled: bool, scale: v128): void {
  transposeQuarter(from, to, scaled, scale);
  transposeQuarter(from + 16, to + 2 * ELEMENT, scaled, scale);
  transposeQuarter(from + 2 * ELEMENT, to + 16, scaled, scale);
  transposeQuarter(from + 2 * ELEMENT + 16, to + 2 * ELEMENT + 16, scaled, scale);
}

// @inline
function transposeQuarter(from: usize, to: usize, scaled: bool, scale: v128): void {
  const upper = scaled ? mul(v128.load(from), scale) : v128.load(from);
  const lower = scaled ? mul(v128.load(from, 32), scale) : v128.load(from, 32);
  v128.store(to, firstLanes(upper, lower));
  v128.store(to, secondLanes(upper, lower), 32);
}

/** Reads `length` real modes, and the padding of their last block. */
export function gatherReal(strip: usize, pitch: usize, tile: usize, length: usize): void {
  const end = tile + length * ELEMENT;
  for (let at = tile; at < end; at += STRIP, strip += pitch) transpose(strip, at, false, f64x2.splat(1));
}

export function scatterReal(tile: usize, length: usize, strip: usize, pitch: usize, scale: f64): void {
  const end = tile + length * ELEMENT;
  const scales = f64x2.splat(scale);
  clearElements(end, end + 3 * ELEMENT);
  for (let at = tile; at < end; at += STRIP, strip += pitch) transpose(at, strip, true, scales);
}

/** Blocks that hold the modes 0 … size/2 of a real line. */
// @inline
export function complexBlocks(size: usize): usize {
  return size / 4 + 1;
}

/** The real or imaginary part of an element, times the conjugate of another if `rotate`. */
// @inline
function unrotatedRe(re: v128, im: v128, root: usize, rotate: bool): v128 {
  return rotate ? madd(im, imaginary(root), mul(re, real(root))) : re;
}

// @inline
function unrotatedIm(re: v128, im: v128, root: usize, rotate: bool): v128 {
  return rotate ? nmadd(re, imaginary(root), mul(im, real(root))) : im;
}

/** A mode that is its own mirror image is real: round-off in its imaginary part must not leak into another column. */
// @inline
function gatherSelfMirrored(k: usize, strip: usize, pitch: usize, tile: usize, roots: usize, rotate: bool): void {
  const block = strip + (k / 2) * pitch;
  const root = roots + (k / 2) * STRIP;
  const c0 = unrotatedRe(real(block), imaginary(block), root, rotate);
  const c1 = unrotatedRe(real(block + 32), imaginary(block + 32), root + 32, rotate);
  const c2 = unrotatedRe(real(block + 64), imaginary(block + 64), root + 64, rotate);
  const c3 = unrotatedRe(real(block + 96), imaginary(block + 96), root + 96, rotate);
  if (k % 2 === 0) put(tile + k * ELEMENT, firstLanes(c0, c1), firstLanes(c2, c3));
  else put(tile + k * ELEMENT, secondLanes(c0, c1), secondLanes(c2, c3));
}

/**
 * From the modes A and B of two pairs of real columns, the modes of the complex line a + i·b, in mirrored order so
 * that the forward FFT inverts them. It runs downwards, so that true modes overwrite the last block's padding.
 */
// @inline
// prettier-ignore
function tangle(strip: usize, pitch: usize, tile: usize, size: usize, roots: usize, rotate: bool): void {
  const last = complexBlocks(size) - 1;
  let block = strip + last * pitch, root = roots + last * STRIP;
  let mirror = tile + 2 * last * ELEMENT, mode = tile + (size - 2 * last - 1) * ELEMENT;
  for (; mirror >= tile; block -= pitch, root -= STRIP, mirror -= 2 * ELEMENT, mode += 2 * ELEMENT) {
    let re = real(block), im = imaginary(block);
    const re0 = unrotatedRe(re, im, root, rotate), im0 = unrotatedIm(re, im, root, rotate);
    re = real(block + 64); im = imaginary(block + 64);
    const re2 = unrotatedRe(re, im, root + 64, rotate), im2 = unrotatedIm(re, im, root + 64, rotate);
    const modeRe0 = sub(re0, im2), modeIm0 = add(re2, im0), mirrorRe0 = add(re0, im2), mirrorIm0 = sub(re2, im0);
    re = real(block + 32); im = imaginary(block + 32);
    const re1 = unrotatedRe(re, im, root + 32, rotate), im1 = unrotatedIm(re, im, root + 32, rotate);
    re = real(block + 96); im = imaginary(block + 96);
    const re3 = unrotatedRe(re, im, root + 96, rotate), im3 = unrotatedIm(re, im, root + 96, rotate);
    const modeRe1 = sub(re1, im3), modeIm1 = add(re3, im1), mirrorRe1 = add(re1, im3), mirrorIm1 = sub(re3, im1);
    put(mode, secondLanes(modeRe0, modeRe1), secondLanes(modeIm0, modeIm1));
    put(mirror + ELEMENT, secondLanes(mirrorRe0, mirrorRe1), secondLanes(mirrorIm0, mirrorIm1));
    put(mode + ELEMENT, firstLanes(modeRe0, modeRe1), firstLanes(modeIm0, modeIm1));
    put(mirror, firstLanes(mirrorRe0, mirrorRe1), firstLanes(mirrorIm0, mirrorIm1));
  }
  gatherSelfMirrored(0, strip, pitch, tile, roots, rotate);
  if (size % 2 === 0) gatherSelfMirrored(size / 2, strip, pitch, tile, roots, rotate);
}

// @inline
function putColumn(to: usize, re: v128, im: v128, scale: v128, root: usize, rotate: bool): void {
  if (rotate) putProduct(to, mul(re, scale), mul(im, scale), real(root), imaginary(root));
  else put(to, mul(re, scale), mul(im, scale));
}

/** The reverse, from modes Z in their natural order: 2A_k = Z_k + conj Z_−k and 2i·B_k = Z_k − conj Z_−k. */
// @inline
// prettier-ignore
function untangle(tile: usize, size: usize, block: usize, pitch: usize, scale: f64, root: usize, rotate: bool): void {
  const half = f64x2.splat(scale / 2), end = tile + 2 * complexBlocks(size) * ELEMENT;
  let mirror = tile + (size - 1) * ELEMENT;
  copyElement(tile, mirror + ELEMENT);
  for (let mode = tile; mode < end; mode += 2 * ELEMENT, mirror -= 2 * ELEMENT, block += pitch, root += STRIP) {
    const re0 = real(mode), im0 = imaginary(mode), mirrorRe0 = real(mirror + 32), mirrorIm0 = imaginary(mirror + 32);
    const aRe0 = add(re0, mirrorRe0), aIm0 = sub(im0, mirrorIm0);
    const bRe0 = add(im0, mirrorIm0), bIm0 = sub(mirrorRe0, re0);
    const re1 = real(mode + 32), im1 = imaginary(mode + 32), mirrorRe1 = real(mirror), mirrorIm1 = imaginary(mirror);
    const aRe1 = add(re1, mirrorRe1), aIm1 = sub(im1, mirrorIm1);
    const bRe1 = add(im1, mirrorIm1), bIm1 = sub(mirrorRe1, re1);
    putColumn(block, firstLanes(aRe0, aRe1), firstLanes(aIm0, aIm1), half, root, rotate);
    putColumn(block + 32, secondLanes(aRe0, aRe1), secondLanes(aIm0, aIm1), half, root + 32, rotate);
    putColumn(block + 64, firstLanes(bRe0, bRe1), firstLanes(bIm0, bIm1), half, root + 64, rotate);
    putColumn(block + 96, secondLanes(bRe0, bRe1), secondLanes(bIm0, bIm1), half, root + 96, rotate);
  }
}

export function gatherComplex(strip: usize, pitch: usize, tile: usize, size: usize): void {
  tangle(strip, pitch, tile, size, 0, false);
}

export function scatterComplex(tile: usize, size: usize, strip: usize, pitch: usize, scale: f64): void {
  untangle(tile, size, strip, pitch, scale, 0, false);
}

/** These two also divide and multiply by `roots`, which has an element for each of the strip's, block by block. */
export function gatherRotated(strip: usize, pitch: usize, tile: usize, size: usize, roots: usize): void {
  tangle(strip, pitch, tile, size, roots, true);
}

export function scatterRotated(tile: usize, size: usize, strip: usize, pitch: usize, scale: f64, roots: usize): void {
  untangle(tile, size, strip, pitch, scale, roots, true);
}
