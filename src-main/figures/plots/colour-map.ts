import {
  interpolateCividis,
  interpolateGreys,
  interpolateInferno,
  interpolateRainbow,
  interpolateRdBu,
  interpolateViridis,
} from 'd3-scale-chromatic';
import type { Extent } from './collections';
import type { ColourMap, ColourScale } from './plot';
import { padded } from './ticks';

const LEVELS = 256;
const CLEAR = [0, 0, 0, 0];

export const COLOUR_MAPS: Record<ColourMap, { label: string; colour: (fraction: number) => string }> = {
  viridis: { label: 'Viridis', colour: interpolateViridis },
  inferno: { label: 'Inferno', colour: interpolateInferno },
  cividis: { label: 'Cividis', colour: interpolateCividis },
  greys: { label: 'Greys', colour: interpolateGreys },
  diverging: { label: 'Blue to red', colour: (fraction) => interpolateRdBu(1 - fraction) },
  cyclic: { label: 'Cyclic', colour: interpolateRainbow },
};

/** The library answers with "#rrggbb" or "rgb(r, g, b)". */
function channels(colour: string): number[] {
  if (colour.startsWith('#')) return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return (colour.match(/\d+/g) ?? []).map(Number);
}

const tables: Partial<Record<ColourMap, number[][]>> = {};

const tableOf = (map: ColourMap): number[][] =>
  Array.from({ length: LEVELS }, (_, level) => [...channels(COLOUR_MAPS[map].colour(level / (LEVELS - 1))), 255]);

/** From 0 at the foot of the scale to 1 at its head. */
export function fractionOf({ range, log }: ColourScale, value: number): number {
  const from = range[0];
  return log ? Math.log(value / from) / Math.log(range[1] / from) : (value - from) / (range[1] - from);
}

/** Red, green, blue and opacity. */
export function colourAt({ map = 'viridis' }: ColourScale, fraction: number): number[] {
  if (Number.isNaN(fraction)) return CLEAR;
  return (tables[map] ??= tableOf(map))[Math.round(Math.min(1, Math.max(0, fraction)) * (LEVELS - 1))];
}

/** Two hues about zero for a field that swings both ways, and one ramp otherwise. */
export function colourScale(label: string, range: Extent | null, signed = false): ColourScale {
  const [from, to] = range ?? [0, 0];
  const reach = Math.max(-from, to);
  if (signed || Math.min(-from, to) >= reach / 4) {
    return { label, range: padded([-reach, reach], false, 0), map: 'diverging' };
  }
  return { label, range: padded([from, to], false, 0) };
}
