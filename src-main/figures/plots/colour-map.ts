import {
  interpolateCividis,
  interpolateGreys,
  interpolateInferno,
  interpolateRainbow,
  interpolateRdBu,
  interpolateViridis,
} from 'd3-scale-chromatic';
import { type Extent, extent } from './collections';
import type { ColourMap, ColourScale } from './plot';
import { padded } from './ticks';

const LEVELS = 256;
/** The share of the frames whose peaks a colour scale may leave out. */
const BRIEF = 0.15;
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

/**
 * One range for the colours of many frames, given the range of each. A brief peak, such as that of a collapse, is left
 * out if it would take up half the scale and wash out the rest. The first and the last frame always fit.
 */
export function usualRange(frames: Extent[]): Extent | null {
  const whole = extent(frames.flat());
  if (!whole) return null;
  const brief = Math.floor(BRIEF * frames.length);
  const low = frames.map(([from]) => from).sort((a, b) => a - b)[brief];
  const high = frames.map(([, to]) => to).sort((a, b) => b - a)[brief];
  const usual = extent([low, high], frames[0], frames.at(-1)) ?? whole;
  const share = (usual[1] - usual[0]) / (whole[1] - whole[0]);
  return share > 0.02 && share < 0.5 ? usual : whole;
}
