import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import type { Extent } from './collections';
import type { ColourScale } from './plot';
import { padded } from './ticks';

const LEVELS = 256;

/** The library answers with "#rrggbb" or "rgb(r, g, b)". */
function channels(colour: string): number[] {
  if (colour.startsWith('#')) return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return (colour.match(/\d+/g) ?? []).map(Number);
}

const table = (colourAt: (fraction: number) => string): number[][] =>
  Array.from({ length: LEVELS }, (_, level) => [...channels(colourAt(level / (LEVELS - 1))), 255]);

const SEQUENTIAL = table(interpolateViridis);
const DIVERGING = table((fraction) => interpolateRdBu(1 - fraction));

/** From 0 at the foot of the scale to 1 at its head. */
export function fractionOf({ range: [from, to], log }: ColourScale, value: number): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

/** Red, green, blue and opacity. */
export function colourAt({ diverging }: ColourScale, fraction: number): number[] {
  if (Number.isNaN(fraction)) return [0, 0, 0, 0];
  return (diverging ? DIVERGING : SEQUENTIAL)[Math.round(Math.min(1, Math.max(0, fraction)) * (LEVELS - 1))];
}

/** Two hues about zero for a field that swings both ways, and one ramp otherwise. */
export function colourScale(label: string, range: Extent | null, signed = false): ColourScale {
  const [from, to] = range ?? [0, 0];
  const reach = Math.max(-from, to);
  if (signed || Math.min(-from, to) >= reach / 4) {
    return { label, range: padded([-reach, reach], false, 0), diverging: true };
  }
  return { label, range: padded([from, to], false, 0) };
}
