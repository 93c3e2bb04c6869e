// Linear maps between fields, mode by mode. A chain of them runs chunk by chunk, so later ones find their input cached.
import { allocate, create } from './arena';
import { UPDATE_CHUNK } from './shared';
import { ELEMENT, imaginary, madd, mul, putAlike, real } from './vector';

@unmanaged
export class LinearMap {
  /** The length of a field, and whether an element is two complex modes. */
  elements: usize;
  paired: bool;
  inputs: usize;
  outputs: usize;
  /** Addresses: four input fields, two output fields, and four tables for each output. */
  addresses: usize;
  /** Bit i is set if table i is a constant, of which one chunk is stored. */
  constants: usize;
  next: LinearMap | null;
}

export function createMap(
  elements: usize,
  paired: bool,
  inputs: usize,
  outputs: usize,
  next: LinearMap | null,
): LinearMap {
  const map = create<LinearMap>();
  map.elements = elements;
  map.paired = paired;
  map.inputs = inputs;
  map.outputs = outputs;
  map.addresses = allocate(14 * 4);
  map.next = next;
  return map;
}

export function setInput(map: LinearMap, input: usize, field: usize): void {
  store<usize>(map.addresses + 4 * input, field);
}

export function setOutput(map: LinearMap, output: usize, field: usize): void {
  store<usize>(map.addresses + 4 * (4 + output), field);
}

export function setWeight(map: LinearMap, output: usize, input: usize, table: usize, constant: bool): void {
  store<usize>(map.addresses + 4 * (6 + 4 * output + input), table);
  map.constants |= usize(constant) << (4 * output + input);
}

// @inline
function field(map: LinearMap, index: usize): usize {
  return load<usize>(map.addresses + 4 * index);
}

/** Where a table would start if it had an entry at `offset` for the chunk's first mode. */
// @inline
function table(map: LinearMap, index: usize, offset: usize): usize {
  return load<usize>(map.addresses + 4 * (6 + index)) - ((map.constants >> index) & 1) * offset;
}

/** If `paired`, real and imaginary parts share their weights, and a table has half the length of a field. */
// @inline
// prettier-ignore
function applyToChunk(inputs: usize, outputs: usize, paired: bool, map: LinearMap, start: usize, end: usize): void {
  const x0 = field(map, 0), x1 = field(map, 1), x2 = field(map, 2), x3 = field(map, 3);
  const y0 = field(map, 4), y1 = field(map, 5);
  const first = paired ? start / 2 : start;
  const a0 = table(map, 0, first), a1 = table(map, 1, first), a2 = table(map, 2, first), a3 = table(map, 3, first);
  const b0 = table(map, 4, first), b1 = table(map, 5, first), b2 = table(map, 6, first), b3 = table(map, 7, first);
  for (let at = start; at < end; at += ELEMENT) {
    const mode = paired ? at / 2 : at;
    let re = real(x0 + at), im = imaginary(x0 + at), w = real(a0 + mode);
    let aRe = mul(w, re), aIm = mul(paired ? w : imaginary(a0 + mode), im), bRe = aRe, bIm = aIm;
    if (outputs > 1) { w = real(b0 + mode); bRe = mul(w, re); bIm = mul(paired ? w : imaginary(b0 + mode), im); }
    if (inputs > 1) {
      re = real(x1 + at); im = imaginary(x1 + at); w = real(a1 + mode);
      aRe = madd(w, re, aRe); aIm = madd(paired ? w : imaginary(a1 + mode), im, aIm);
      if (outputs > 1) {
        w = real(b1 + mode);
        bRe = madd(w, re, bRe); bIm = madd(paired ? w : imaginary(b1 + mode), im, bIm);
      }
    }
    if (inputs > 2) {
      re = real(x2 + at); im = imaginary(x2 + at); w = real(a2 + mode);
      aRe = madd(w, re, aRe); aIm = madd(paired ? w : imaginary(a2 + mode), im, aIm);
      if (outputs > 1) {
        w = real(b2 + mode);
        bRe = madd(w, re, bRe); bIm = madd(paired ? w : imaginary(b2 + mode), im, bIm);
      }
    }
    if (inputs > 3) {
      re = real(x3 + at); im = imaginary(x3 + at); w = real(a3 + mode);
      aRe = madd(w, re, aRe); aIm = madd(paired ? w : imaginary(a3 + mode), im, aIm);
      if (outputs > 1) {
        w = real(b3 + mode);
        bRe = madd(w, re, bRe); bIm = madd(paired ? w : imaginary(b3 + mode), im, bIm);
      }
    }
    putAlike(y0 + at, aRe, aIm);
    if (outputs > 1) putAlike(y1 + at, bRe, bIm);
  }
}

// @inline
function byInputs(outputs: usize, paired: bool, map: LinearMap, start: usize, end: usize): void {
  if (map.inputs === 1) applyToChunk(1, outputs, paired, map, start, end);
  else if (map.inputs === 2) applyToChunk(2, outputs, paired, map, start, end);
  else if (map.inputs === 3) applyToChunk(3, outputs, paired, map, start, end);
  else applyToChunk(4, outputs, paired, map, start, end);
}

function applyPaired(map: LinearMap, start: usize, end: usize): void {
  if (map.outputs === 1) byInputs(1, true, map, start, end);
  else byInputs(2, true, map, start, end);
}

function applyUnpaired(map: LinearMap, start: usize, end: usize): void {
  if (map.outputs === 1) byInputs(1, false, map, start, end);
  else byInputs(2, false, map, start, end);
}

export function applyMaps(first: LinearMap, fromChunk: usize, endChunk: usize): void {
  for (let chunk = fromChunk; chunk < endChunk; chunk++) {
    const start = chunk * UPDATE_CHUNK * ELEMENT;
    const end = min(start + ELEMENT * UPDATE_CHUNK, first.elements * ELEMENT);
    for (let map: LinearMap | null = first; map; map = map.next) {
      if (first.paired) applyPaired(map, start, end);
      else applyUnpaired(map, start, end);
    }
  }
}
