// The ways that give all modes at once.
import { allocate } from '../arena';
import { fft, planFft } from '../fourier/fft';
import { planRader, raderTransform } from '../fourier/rader';
import { cosTurn, sinTurn } from '../fourier/roots';
import { Basis } from '../shared';
import { own, scratchElements } from '../scratch';
import { add, copyElement, ELEMENT, firstLanes, imaginary, madd, put, real } from '../vector';
import { putAlike, secondLanes, sub, VECTOR } from '../vector';
import { copyExtension, Level, placeModes, Way } from './level';

/** The rows k ≤ n/2 of the matrix, each padded to an even length. */
export function planMatrix(level: Level): void {
  const n = level.n;
  const first = usize(level.sine);
  level.way = Way.matrix;
  level.line = scratchElements(n + 2);
  level.table = allocate(f64((n / 2 + 1) * (n + 2) * 8));
  for (let k = first, at = level.table; k <= n / 2; k++) {
    for (let j = first; j <= n - first; j++, at += 8) {
      const ends = j === 0 || j === n;
      store<f64>(at, (ends ? 1.0 : 2.0) * (level.sine ? sinTurn(j * k, n * 2) : cosTurn(j * k, n * 2)));
    }
    if (n % 2 === 0) at += 8;
  }
}

/** Row n − k is row k with every second sign changed. */
// @inline
// prettier-ignore
export function byMatrix(sine: bool, level: Level, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const n = level.n, first = usize(sine), line = own(level.line);
  let end = line;
  for (let j = first; j <= n - first; j++, end += ELEMENT) copyElement(from + j * fromStep, end);
  for (let k = first, row = level.table; k <= n / 2; k++) {
    let sameRe = f64x2.splat(0), sameIm = sameRe, changedRe = sameRe, changedIm = sameRe, at = line;
    do {
      const same = v128.load64_splat(row), changed = v128.load64_splat(row, 8);
      sameRe = madd(same, real(at), sameRe); sameIm = madd(same, imaginary(at), sameIm);
      changedRe = madd(changed, v128.load(at, 32), changedRe); changedIm = madd(changed, v128.load(at, 48), changedIm);
      at += ELEMENT * 2; row += 16;
    } while (at < end);
    putAlike(to + (n - k) * toStep, sub(sameRe, changedRe), sub(sameIm, changedIm));
    putAlike(to + k * toStep, add(sameRe, changedRe), add(sameIm, changedIm));
  }
}

export function planForPrime(level: Level): void {
  level.way = Way.rader;
  level.rader = planRader(level.sine ? Basis.dirichlet : Basis.neumann, level.n);
  level.line = scratchElements(level.n + 1);
}

/** Sorts the elements into four real lines in Rader's order, transforms each, and sorts them back. */
// prettier-ignore
export function byRader(level: Level, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const n = level.n, order = level.rader.order, pairs = level.rader.pairs, pitch = (pairs + 1) * VECTOR;
  const line = own(level.line), count = level.sine ? pairs : pairs + 1;
  for (let a: usize = 0, at = line; a < count; a++, at += VECTOR) {
    const m = a < pairs ? usize(load<u32>(order + a * 4)) : 0, x = from + m * fromStep, y = from + (n - m) * fromStep;
    const xRe = real(x), xIm = imaginary(x), yRe = real(y), yIm = imaginary(y);
    v128.store(at, firstLanes(xRe, yRe));
    v128.store(at + pitch, secondLanes(xRe, yRe));
    v128.store(at + pitch * 2, firstLanes(xIm, yIm));
    v128.store(at + pitch * 3, secondLanes(xIm, yIm));
  }
  for (let at = line; at < line + pitch * 4; at += pitch) raderTransform(level.rader, at, at, 1);
  for (let a: usize = 0, at = line; a < count; a++, at += VECTOR) {
    const m = a < pairs ? usize(load<u32>(order + a * 4)) : 0;
    const x0 = v128.load(at), x1 = v128.load(at + pitch);
    const x2 = v128.load(at + pitch * 2), x3 = v128.load(at + pitch * 3);
    put(to + m * toStep, firstLanes(x0, x1), firstLanes(x2, x3));
    put(to + (n - m) * toStep, secondLanes(x0, x1), secondLanes(x2, x3));
  }
}

export function planExtension(level: Level): void {
  level.way = Way.extension;
  level.fft = planFft(level.n * 2);
  level.line = scratchElements(level.n * 2);
}

// prettier-ignore
export function byExtension(level: Level, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const n = level.n, line = own(level.line), sine = level.sine, first = usize(sine);
  copyExtension(sine, n, 0, n * 2 - 1, from, fromStep, line);
  fft(level.fft, line, ELEMENT, line, ELEMENT);
  placeModes(sine, n, first, 1, n + 1 - first, line + first * ELEMENT, to, toStep);
}
