import type { Extent } from '../plots/collections';
import { ticksOf } from '../plots/frame';
import type { Axis, Plot, View } from '../plots/plot';
import { element, INK, pathThrough, type Position, shortened, stroke, text, textWidth } from './markup';

/** The rectangle that a panel's data are drawn in, and where a value falls in it. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
  x(value: number): number;
  y(value: number): number;
}

/** The least room around a box for its ticks and labels. */
export const MARGIN = { left: 54, bottom: 34 };
const GRID = '#dddddd';

/** From 0 at the start of a range to 1 at its end. Halving keeps the width of a huge range finite. */
export function fractionAlong([from, to]: Extent, log: boolean | undefined, value: number): number {
  const scale = log ? Math.log : (each: number): number => each / 2;
  return (scale(value) - scale(from)) / (scale(to) - scale(from));
}

export const boxOf = (plot: Plot, view: View, left: number, top: number, width: number, height: number): Box => ({
  left,
  top,
  width,
  height,
  x: (value) => left + width * fractionAlong(view.x, plot.x.log, value),
  y: (value) => top + height * (1 - fractionAlong(view.y, plot.y.log, value)),
});

/** 2 to 9 times each power of ten, where there is room for them. */
function minorTicks({ log, ticks }: Axis, [from, to]: Extent): number[] {
  const first = Math.floor(Math.log10(from));
  const decades = Math.ceil(Math.log10(to)) - first;
  if (!log || ticks || decades > 12) return [];
  return Array.from({ length: 9 * decades }, (_, at) => (1 + (at % 9)) * 10 ** (first + Math.floor(at / 9))).filter(
    (value) => value >= from && value <= to,
  );
}

const yTicksOf = (plot: Plot, view: View): [number[], string[]] => ticksOf(plot.y, view.y, plot.y.log ? 10 : 6);

/** From the box to the baseline of its y label. */
export const yLabelRoom = (plot: Plot, view: View): number =>
  12 + Math.min(60, Math.max(...yTicksOf(plot, view)[1].map((label) => textWidth(label))));

const segments = (pairs: Position[][]): string => pairs.map(pathThrough).join('');

/** What lies under the data, and what lies over them. */
export function axesOf(plot: Plot, view: View, box: Box): { grid: string; frame: string[] } {
  const { left, top, width, height } = box;
  const bottom = top + height;
  const [xs, xLabels] = ticksOf(plot.x, view.x, Math.max(3, Math.floor(width / 36)));
  const [ys, yLabels] = yTicksOf(plot, view);
  const upwards = (values: number[], length: number): Position[][] =>
    values.map(box.x).map((x) => [
      [x, bottom],
      [x, bottom - length],
    ]);
  const across = (values: number[], length: number): Position[][] =>
    values.map(box.y).map((y) => [
      [left, y],
      [left + length, y],
    ]);
  const outwards = plot.heat ? -1 : 1;
  const ticks = [
    ...[upwards(xs, 3 * outwards), upwards(minorTicks(plot.x, view.x), 1.6)],
    ...[across(ys, 3 * outwards), across(minorTicks(plot.y, view.y), 1.6)],
  ];
  const centred = { 'text-anchor': 'middle' };

  return {
    grid: plot.heat ? '' : stroke(segments([...upwards(xs, height), ...across(ys, width)]), GRID, 0.4),
    frame: [
      element('rect', { x: left, y: top, width, height, fill: 'none', stroke: INK, 'stroke-width': 0.6 }),
      stroke(segments(ticks.flat()), INK, 0.5),
      ...xs.map((x, at) =>
        text(
          box.x(x),
          bottom + 13,
          plot.x.categories ? shortened(xLabels[at], width / xs.length) : xLabels[at],
          centred,
        ),
      ),
      ...ys.map((y, at) =>
        text(left - 5, box.y(y) + 3, plot.y.categories ? shortened(yLabels[at], 60) : yLabels[at], {
          'text-anchor': 'end',
        }),
      ),
      text(left + width / 2, bottom + 27, shortened(plot.x.label, width + MARGIN.left), centred),
      text(-top - height / 2, left - yLabelRoom(plot, view), shortened(plot.y.label, height + MARGIN.bottom), {
        ...centred,
        transform: 'rotate(-90)',
      }),
    ],
  };
}
