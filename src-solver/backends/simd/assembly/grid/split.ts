// A transform in one dimension, as one in two (the four-step FFT). The period N = height·width is n, or 2n for the odd
// or even extension. Point j = row·width + column and mode k = k₁ + height·k₂ are joined by real FFTs down the columns,
// the roots exp(−2πi k₁·column/N), and FFTs along the rows k₁ = 0 … height/2.
// An extension repeats itself in mirror image, so only the columns up to width/2 are kept. Its modes are real, so two
// blocks share one complex FFT, and its result takes the place of both.
import { create } from '../arena';
import { Basis, Scheme } from '../shared';
import { Fft, fft, inverseFft, planFft } from '../fourier/fft';
import { storeLaneRoot } from '../fourier/roots';
import { own, scratchElements } from '../scratch';
import {
  add,
  allocateElements,
  clearElements,
  copyElement,
  ELEMENT,
  imaginary,
  mul,
  put,
  putAlike,
  real,
  sub,
} from '../vector';
import { clearColumns, complexBlocks, gatherRotated, scatterRotated, STRIP } from './sheet';

@unmanaged
export class Split {
  scheme: Scheme;
  basis: Basis;
  down: Fft;
  along: Fft;
  columns: usize;
  blocks: usize;
  /** In bytes. */
  pitch: usize;
  roots: usize;
  line: usize;
}

/** The pitch is in elements. An extension's height is even. */
export function planSplit(basis: Basis, height: usize, width: usize, pitch: usize): Split {
  const split = create<Split>();
  split.scheme = Scheme.split;
  split.basis = basis;
  split.down = planFft(height);
  split.along = height === width ? split.down : planFft(width);
  split.columns = basis === Basis.periodic ? width : width / 2 + 1;
  split.blocks = complexBlocks(height);
  split.pitch = pitch * ELEMENT;
  split.line = scratchElements(width + 1);
  split.roots = allocateElements(split.blocks * (split.columns + 3));
  const period = i64(height * width);
  // A quarter turn makes the modes of an odd extension real.
  const turn = basis === Basis.dirichlet ? period : 0;
  for (let column: usize = 0; column < split.columns; column++) {
    for (let k: usize = 0; k <= height / 2; k++) {
      const root = stripRoots(split, column / 4) + (k / 2) * STRIP + (column % 4) * ELEMENT;
      storeLaneRoot(root, k % 2, 4 * i64(k * column) - turn, 4 * period, 1);
    }
  }
  return split;
}

// @inline
function stripRoots(split: Split, strip: usize): usize {
  return split.roots + strip * split.blocks * STRIP;
}

/** `line` gets a + i·b for two blocks a and b, continued to all columns by a_−j = conj a_j. */
// prettier-ignore
function joinBlocks(split: Split, a: usize): void {
  const b = a + split.pitch, line = own(split.line), width = split.along.size * ELEMENT;
  put(line, real(a), real(b));
  let j = ELEMENT;
  for (; j * 2 < width; j += ELEMENT) {
    const aRe = real(a + j), aIm = imaginary(a + j), bRe = real(b + j), bIm = imaginary(b + j);
    put(line + j, sub(aRe, bIm), add(bRe, aIm));
    put(line + width - j, add(aRe, bIm), sub(bRe, aIm));
  }
  if (j * 2 === width) put(line + j, real(a + j), real(b + j));
}

/** The reverse, from a `line` in mirrored order. */
// prettier-ignore
function partBlocks(split: Split, a: usize): void {
  const b = a + split.pitch, line = own(split.line), width = split.along.size * ELEMENT, end = split.columns * ELEMENT;
  const half = f64x2.splat(0.5);
  copyElement(line, line + width);
  for (let j: usize = 0; j < end; j += ELEMENT) {
    const re = real(line + width - j), im = imaginary(line + width - j);
    const mirrorRe = real(line + j), mirrorIm = imaginary(line + j);
    put(a + j, mul(half, add(re, mirrorRe)), mul(half, sub(im, mirrorIm)));
    put(b + j, mul(half, add(im, mirrorIm)), mul(half, sub(mirrorRe, re)));
  }
  clearElements(a + end, b);
  clearElements(b + end, b + split.pitch);
}

/** A part is what one FFT along the rows takes: a block, or two of an extension. */
export function splitParts(split: Split): usize {
  return split.basis === Basis.periodic ? split.blocks : (split.blocks + 1) / 2;
}

export function splitToSheet(split: Split, modes: usize, sheet: usize, part: usize): void {
  if (split.basis === Basis.periodic) {
    const block = sheet + part * split.pitch;
    inverseFft(split.along, modes + part * split.pitch, block, ELEMENT);
    clearElements(block + split.columns * ELEMENT, block + split.pitch);
  } else {
    fft(split.along, modes + part * 2 * split.pitch, ELEMENT, own(split.line), ELEMENT);
    partBlocks(split, sheet + part * 2 * split.pitch);
  }
}

export function splitToModes(split: Split, sheet: usize, part: usize): void {
  const periodic = split.basis === Basis.periodic;
  const step = periodic ? split.pitch : 2 * split.pitch;
  const block = sheet + part * step;
  if (!periodic) {
    if (part * 2 + 1 === split.blocks) clearElements(block + split.pitch, block + step);
    joinBlocks(split, block);
  }
  fft(split.along, periodic ? block : own(split.line), ELEMENT, block, ELEMENT);
  clearElements(block + split.along.size * ELEMENT, block + step);
}

/** The lower half of the rows lies in the mirror image, where an odd extension is −u. */
function negateMirrorImage(tile: usize, height: usize): void {
  for (let at = tile + (height / 2) * ELEMENT; at < tile + height * ELEMENT; at += ELEMENT) {
    putAlike(at, f64x2.neg(real(at)), f64x2.neg(imaginary(at)));
  }
}

export function splitLoadTile(split: Split, sheet: usize, strip: usize, tile: usize): void {
  const height = split.down.size;
  gatherRotated(sheet + strip * STRIP, split.pitch, tile, height, stripRoots(split, strip));
  fft(split.down, tile, ELEMENT, tile, ELEMENT);
  if (split.basis === Basis.dirichlet) negateMirrorImage(tile, height);
}

export function splitStoreTile(split: Split, tile: usize, sheet: usize, strip: usize): void {
  const height = split.down.size;
  const columns = split.columns - 4 * strip;
  if (columns < 4) clearColumns(tile, height, columns);
  if (split.basis === Basis.dirichlet) {
    negateMirrorImage(tile, height);
    if (strip === 0) {
      store<f64>(tile, 0);
      store<f64>(tile + (height / 2) * ELEMENT, 0);
    }
  }
  fft(split.down, tile, ELEMENT, tile, ELEMENT);
  const scale = 1 / f64(height * split.along.size);
  scatterRotated(tile, height, sheet + strip * STRIP, split.pitch, scale, stripRoots(split, strip));
}
