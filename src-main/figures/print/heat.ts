import { colourAt, fractionOf } from '../plots/colour-map';
import { cellEdges, ticksOf } from '../plots/frame';
import type { ColourScale, Heat } from '../plots/plot';
import { type Box, fractionAlong } from './axes';
import { element, FONT_SIZE, INK, shortened, text } from './markup';
import { pngUrl } from './png';

/** The room beside a box for its colour bar. */
export const BAR_ROOM = 58;
const BAR = { gap: 6, width: 7, levels: 256 };
/** Viewers blur an image as they enlarge it, so a small one is enlarged first. */
const LEAST_PIXELS = 600;
const MARK_SIGNS = { unstable: '×', diverged: '×', failed: '!', zero: '0' };
const LEAST_SIGNED_CELL = 4;
const GREY = [128, 128, 128, 255];
/** A colour with less green than this is dark, and takes a white sign. */
const DARK_GREEN = 130;

function image(x: number, y: number, width: number, height: number, url: string): string {
  return element('image', { x, y, width, height, preserveAspectRatio: 'none', 'xlink:href': url });
}

/** As in the window: a sign on each cell whose run has no number or is in doubt, or grey if there is no room for one. */
export function heatCells({ xs, ys, value, scale, cell }: Heat, box: Box): string[] {
  const [[left, right], [bottom, top]] = [cellEdges(xs).map(box.x), cellEdges(ys).map(box.y)];
  const room = Math.min((right - left) / xs.length, (bottom - top) / ys.length);
  const isSigned = room >= LEAST_SIGNED_CELL;
  function colourOf(i: number, j: number): number[] {
    const colour = colourAt(scale, fractionOf(scale, value(i, j)));
    if (!cell || isSigned) return colour;
    const { mark, doubted } = cell(i, j);
    return mark ? GREY : doubted ? colour.map((channel, k) => (channel + GREY[k]) / 2) : colour;
  }
  const counts = [xs.length, ys.length];
  const pixels = counts.map((count) => Math.ceil(LEAST_PIXELS / count));
  const url = pngUrl(counts, pixels, (column, row) => colourOf(column, ys.length - 1 - row));
  const size = Math.min(FONT_SIZE, room);
  const signs: string[] = [];
  for (let i = 0; cell && isSigned && i < xs.length; i++) {
    for (let j = 0; j < ys.length; j++) {
      const { mark, doubted } = cell(i, j);
      if (!mark && !doubted) continue;
      const fill = mark || colourOf(i, j)[1] > DARK_GREEN ? INK : '#ffffff';
      const style = { 'text-anchor': 'middle', 'font-size': size, fill };
      signs.push(text(box.x(xs[i]), box.y(ys[j]) + size / 3, mark ? MARK_SIGNS[mark] : '?', style));
    }
  }
  return [image(left, top, right - left, bottom - top, url), ...signs];
}

export function colourBar(scale: ColourScale, { left, top, width, height }: Box): string[] {
  const x = left + width + BAR.gap;
  const url = pngUrl([1, BAR.levels], [1, 1], (_, row) => colourAt(scale, 1 - row / (BAR.levels - 1)));
  const [values, labels] = ticksOf(scale, scale.range, 6);
  const heightOf = (value: number): number => top + height * (1 - fractionAlong(scale.range, scale.log, value));
  const labelRoom = Math.min(BAR_ROOM - 15, 14 + 5 * Math.max(...labels.map(({ length }) => length)));
  return [
    image(x, top, BAR.width, height, url),
    element('rect', { x, y: top, width: BAR.width, height, fill: 'none', stroke: INK, 'stroke-width': 0.5 }),
    ...values.map((value, at) => text(x + BAR.width + 2, heightOf(value) + 3, labels[at], { 'font-size': 8 })),
    text(-top - height / 2, x + BAR.width + labelRoom, shortened(scale.label, height), {
      'text-anchor': 'middle',
      transform: 'rotate(-90)',
    }),
  ];
}
