// What all schemes offer: modes → sheet → a tile of grid values for each strip, and back. A plan starts with its scheme.
import { raderTransform } from '../fourier/rader';
import { Scheme } from '../shared';
import { Box, boxLoadTile, boxStoreTile, boxToModes, boxToSheet } from './box';
import { Prime, primeLoadTile, primeStoreTile } from './prime';
import { Split, splitLoadTile, splitParts, splitStoreTile, splitToModes, splitToSheet } from './split';

/** The ways between modes and sheet fall into parts, each of which keeps to its own stretch of the field. */
export function partsOf(plan: usize): usize {
  const scheme = load<Scheme>(plan);
  if (scheme === Scheme.box) return changetype<Box>(plan).blocks;
  return scheme === Scheme.split ? splitParts(changetype<Split>(plan)) : 1;
}

export function toSheet(plan: usize, modes: usize, sheet: usize): void {
  for (let part: usize = 0, parts = partsOf(plan); part < parts; part++) partToSheet(plan, modes, sheet, part);
}

export function toModes(plan: usize, sheet: usize): void {
  for (let part: usize = 0, parts = partsOf(plan); part < parts; part++) partToModes(plan, sheet, part);
}

/** `modes` may be `sheet`. */
export function partToSheet(plan: usize, modes: usize, sheet: usize, part: usize): void {
  const scheme = load<Scheme>(plan);
  if (scheme === Scheme.box) boxToSheet(changetype<Box>(plan), modes, sheet, part);
  else if (scheme === Scheme.split) splitToSheet(changetype<Split>(plan), modes, sheet, part);
  else raderTransform(changetype<Prime>(plan).rader, modes, sheet, 1);
}

export function loadTile(plan: usize, sheet: usize, strip: usize, tile: usize): void {
  const scheme = load<Scheme>(plan);
  if (scheme === Scheme.box) boxLoadTile(changetype<Box>(plan), sheet, strip, tile);
  else if (scheme === Scheme.split) splitLoadTile(changetype<Split>(plan), sheet, strip, tile);
  else primeLoadTile(changetype<Prime>(plan), sheet, strip, tile);
}

/** Overwrites the tile. */
export function storeTile(plan: usize, tile: usize, sheet: usize, strip: usize): void {
  const scheme = load<Scheme>(plan);
  if (scheme === Scheme.box) boxStoreTile(changetype<Box>(plan), tile, sheet, strip);
  else if (scheme === Scheme.split) splitStoreTile(changetype<Split>(plan), tile, sheet, strip);
  else primeStoreTile(changetype<Prime>(plan), tile, sheet, strip);
}

/** In place. */
export function partToModes(plan: usize, sheet: usize, part: usize): void {
  const scheme = load<Scheme>(plan);
  if (scheme === Scheme.box) boxToModes(changetype<Box>(plan), sheet, part);
  else if (scheme === Scheme.split) splitToModes(changetype<Split>(plan), sheet, part);
  else raderTransform(changetype<Prime>(plan).rader, sheet, sheet, changetype<Prime>(plan).scale);
}
