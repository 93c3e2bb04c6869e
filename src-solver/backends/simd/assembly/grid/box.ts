// Transforms in two and three dimensions. A block holds a row of columns (second axis) for each layer (third axis).
import { create } from '../arena';
import { Basis, Scheme } from '../shared';
import { Fft, fft, inverseFft, planFft } from '../fourier/fft';
import { Level } from '../symmetric/level';
import { Mixed, mixedTransform, planMixed } from '../symmetric/mixed';
import { planSymmetric, symmetricTransform } from '../symmetric/symmetric';
import { clearElements, ELEMENT } from '../vector';
import { clearColumns, gatherComplex, gatherReal, scatterComplex, scatterReal, STRIP } from './sheet';

@unmanaged
export class Axis {
  unknowns: usize;
  /** What a transform there and back multiplies by. */
  gain: f64;
  /** It has one of these three. */
  fourier: Fft | null;
  symmetric: Level | null;
  mixed: Mixed | null;
}

@unmanaged
export class Box {
  scheme: Scheme;
  first: Axis;
  second: Axis;
  third: Axis | null;
  blocks: usize;
  layers: usize;
  stripsInRow: usize;
  /** In bytes. */
  rowPitch: usize;
  blockPitch: usize;
  scale: f64;
}

export function planAxis(basis: Basis, n: usize): Axis {
  const axis = create<Axis>();
  axis.unknowns = basis === Basis.neumann ? n + 1 : basis === Basis.dirichlet ? n - 1 : n;
  axis.gain = f64(basis === Basis.periodic ? n : basis === Basis.mixed ? 4 * n : 2 * n);
  if (basis === Basis.periodic) axis.fourier = planFft(n);
  else if (basis === Basis.mixed) axis.mixed = planMixed(n);
  else axis.symmetric = planSymmetric(n, basis === Basis.dirichlet);
  return axis;
}

/** The pitches are in elements. */
// prettier-ignore
export function planBox(
  first: Axis, second: Axis, third: Axis | null, blocks: usize, rowPitch: usize, blockPitch: usize,
): Box {
  const box = create<Box>();
  box.scheme = Scheme.box;
  box.first = first;
  box.second = second;
  box.third = third;
  box.blocks = blocks;
  box.layers = third ? third.unknowns : 1;
  box.stripsInRow = (second.unknowns + 3) / 4;
  box.rowPitch = rowPitch * ELEMENT;
  box.blockPitch = blockPitch * ELEMENT;
  box.scale = 1 / (first.gain * second.gain * (third ? third.gain : 1));
  return box;
}

// @inline
function transformLine(axis: Axis, from: usize, to: usize, step: usize, inverse: bool): void {
  const symmetric = axis.symmetric;
  if (symmetric) symmetricTransform(symmetric, from, to, step);
  else if (axis.mixed) mixedTransform(changetype<Mixed>(axis.mixed), from, to, step, inverse);
  else if (inverse) inverseFft(changetype<Fft>(axis.fourier), from, to, step);
  else fft(changetype<Fft>(axis.fourier), from, step, to, step);
}

function transformRow(box: Box, from: usize, to: usize, inverse: bool): void {
  transformLine(box.second, from, to, ELEMENT, inverse);
  clearElements(to + box.second.unknowns * ELEMENT, to + box.stripsInRow * STRIP);
}

function transformLayers(box: Box, from: usize, columns: usize, inverse: bool): void {
  const third = box.third;
  if (!third) return;
  for (let at = from; at < from + columns * ELEMENT; at += ELEMENT) transformLine(third, at, at, box.rowPitch, inverse);
}

export function boxToSheet(box: Box, modes: usize, sheet: usize, block: usize): void {
  const start = block * box.blockPitch;
  const end = start + box.layers * box.rowPitch;
  for (let row = start; row < end; row += box.rowPitch) transformRow(box, modes + row, sheet + row, true);
  transformLayers(box, sheet + start, box.second.unknowns, true);
}

export function boxToModes(box: Box, sheet: usize, block: usize): void {
  const start = sheet + block * box.blockPitch;
  transformLayers(box, start, box.second.unknowns, false);
  for (let row = start; row < start + box.layers * box.rowPitch; row += box.rowPitch)
    transformRow(box, row, row, false);
}

/** These two do the same in smaller parts: a row, or four columns across the layers, numbered through all blocks. */
export function boxRow(box: Box, from: usize, to: usize, row: usize, inverse: bool): void {
  const offset = (row / box.layers) * box.blockPitch + (row % box.layers) * box.rowPitch;
  transformRow(box, from + offset, to + offset, inverse);
}

export function boxColumns(box: Box, sheet: usize, part: usize, inverse: bool): void {
  const strip = part % box.stripsInRow;
  const from = sheet + (part / box.stripsInRow) * box.blockPitch + strip * STRIP;
  transformLayers(box, from, min(4, box.second.unknowns - 4 * strip), inverse);
}

// @inline
function stripOffset(box: Box, strip: usize): usize {
  return (strip / box.stripsInRow) * box.rowPitch + (strip % box.stripsInRow) * STRIP;
}

export function boxLoadTile(box: Box, sheet: usize, strip: usize, tile: usize): void {
  const axis = box.first;
  const from = sheet + stripOffset(box, strip);
  if (axis.fourier) gatherComplex(from, box.blockPitch, tile, axis.unknowns);
  else gatherReal(from, box.blockPitch, tile, axis.unknowns);
  // Complex modes are gathered in mirrored order, which the forward FFT inverts.
  transformLine(axis, tile, tile, ELEMENT, !axis.fourier);
}

export function boxStoreTile(box: Box, tile: usize, sheet: usize, strip: usize): void {
  const axis = box.first;
  const to = sheet + stripOffset(box, strip);
  const columns = box.second.unknowns - 4 * (strip % box.stripsInRow);
  if (columns < 4) clearColumns(tile, axis.unknowns, columns);
  transformLine(axis, tile, tile, ELEMENT, false);
  if (!axis.fourier) scatterReal(tile, axis.unknowns, to, box.blockPitch, box.scale);
  else scatterComplex(tile, axis.unknowns, to, box.blockPitch, box.scale);
}
