import { colourAt, fractionOf } from '../plots/colour-map';
import { ticksOf } from '../plots/frame';
import type { ColourScale, Heat } from '../plots/plot';
import { type Box, fractionAlong } from './axes';
import { element, INK, markers, type Position, shortened, text } from './markup';
import { pngUrl } from './png';

/** The room beside a box for its colour bar. */
export const BAR_ROOM = 58;
const BAR = { gap: 6, width: 7, levels: 256 };
/** Viewers blur an image as they enlarge it, so a small one is enlarged first. */
const LEAST_PIXELS = 600;

function image(x: number, y: number, width: number, height: number, url: string): string {
  return element('image', { x, y, width, height, preserveAspectRatio: 'none', 'xlink:href': url });
}

function edges(centres: ArrayLike<number>): number[] {
  const [first, last] = [centres[0], centres[centres.length - 1]];
  const half = centres.length > 1 ? (last - first) / (centres.length - 1) / 2 : 0.5;
  return [first - half, last + half];
}

/** The cells, with a cross on each whose run has no number. */
export function heatCells({ xs, ys, value, scale, cell }: Heat, box: Box): string[] {
  const [across, up] = [xs, ys].map(({ length }) => Math.ceil(LEAST_PIXELS / length));
  const url = pngUrl(across * xs.length, up * ys.length, (column, row) =>
    colourAt(scale, fractionOf(scale, value(Math.floor(column / across), ys.length - 1 - Math.floor(row / up)))),
  );
  const [[left, right], [bottom, top]] = [edges(xs).map(box.x), edges(ys).map(box.y)];
  const marked: Position[] = [];
  for (let i = 0; cell && i < xs.length; i++) {
    for (let j = 0; j < ys.length; j++) if (cell(i, j).mark) marked.push([box.x(xs[i]), box.y(ys[j])]);
  }
  return [image(left, top, right - left, bottom - top, url), markers(marked, 'crossRot', INK)];
}

export function colourBar(scale: ColourScale, { left, top, width, height }: Box): string[] {
  const x = left + width + BAR.gap;
  const url = pngUrl(1, BAR.levels, (_, row) => colourAt(scale, 1 - row / (BAR.levels - 1)));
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
