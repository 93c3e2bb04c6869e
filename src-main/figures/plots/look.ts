import type { Extent } from './collections';
import { wholeView } from './frame';
import type { ColourMap, Plot, View } from './plot';

/** An end that is left out follows the data. */
export type Bounds = [from?: number, to?: number];

/** What the user has set on a chart. */
export interface Look {
  title?: string;
  x?: Bounds;
  y?: Bounds;
  colour?: Bounds;
  map?: ColourMap;
}

/** Why a range cannot be drawn, or null if it can. */
export function whyUndrawable([from, to]: Extent, log = false): string | null {
  if (!Number.isFinite(to - from)) return 'Give a number at each end, or leave it empty.';
  if (to <= from) return 'The lower end must be less than the upper end.';
  return log && from <= 0 ? 'A logarithmic scale needs positive ends.' : null;
}

export const bounded = (range: Extent, [from = range[0], to = range[1]]: Bounds = []): Extent => [from, to];

function drawable(range: Extent, bounds?: Bounds, log?: boolean): Extent {
  return whyUndrawable(bounded(range, bounds), log) ? range : bounded(range, bounds);
}

export function withColours(plot: Plot, { colour, map }: Look): Plot {
  if (!plot.heat || !(colour || map)) return plot;
  const { scale } = plot.heat;
  const chosen = { ...scale, range: drawable(scale.range, colour, scale.log), map: map ?? scale.map };
  return { ...plot, heat: { ...plot.heat, scale: chosen } };
}

export function viewOf(plot: Plot, look: Look): View {
  const { x, y } = wholeView(plot);
  return { x: drawable(x, look.x, plot.x.log), y: drawable(y, look.y, plot.y.log) };
}
