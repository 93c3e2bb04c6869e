import { stripsOf } from '../plots/frame';
import {
  DOUBT_COLOUR,
  DOUBTED_LEGEND,
  type Guide,
  hasDoubtedPoints,
  type Line,
  type Plot,
  type Point,
} from '../plots/plot';
import type { Box } from './axes';
import {
  element,
  fittedText,
  INK,
  markers,
  pathThrough,
  type Position,
  rounded,
  stroke,
  text,
  textWidth,
} from './markup';
import { inRows, legendLines, legendText, showsMarkers, solidFirst } from './sheet';

export const STRIP_HEIGHT = 11;
const LEGEND = { row: 12, swatch: 18, gap: 10 };
const LINE_WIDTH = 0.9;

const positionIn =
  (box: Box) =>
  ({ x, y }: Point): Position => [box.x(x), box.y(y)];

const doubtRings = (positions: Position[]): string => markers(positions, 'circle', DOUBT_COLOUR.light, 2);

/** An overlay's points are loose rings. */
function curve(line: Line, positions: Position[], marked: Position[]): string[] {
  const colour = line.colour.light;
  const drawn = marked.filter((position) => position.every(Number.isFinite));
  const ring = ([cx, cy]: Position): string =>
    element('circle', { cx, cy, r: 3.8, fill: 'none', stroke: colour, 'stroke-width': 0.4 });
  if (line.overlay) return drawn.map(ring);
  return [
    stroke(pathThrough(positions), colour, positions.length > 1000 ? LINE_WIDTH / 2 : LINE_WIDTH, line.dash),
    line.marker && showsMarkers(line) ? markers(drawn, line.marker, colour, line.markerScale) : '',
  ];
}

function band({ band = [], colour }: Line, box: Box): string {
  const known = band.filter(({ low, high }) => Number.isFinite(box.y(low) + box.y(high)));
  const outline = [
    ...known.map(({ x, low }) => ({ x, y: low })),
    ...known.map(({ x, high }) => ({ x, y: high })).reverse(),
  ];
  const d = pathThrough(outline.map(positionIn(box)));
  return d && element('path', { d, fill: colour.light, 'fill-opacity': 0.2 });
}

function guide({ label, from, to }: Guide, box: Box): string[] {
  const [[x0, y0], [x1, y1]] = [from, to].map(positionIn(box));
  const angle = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
  const transform = `translate(${rounded((x0 + x1) / 2)} ${rounded((y0 + y1) / 2)}) rotate(${rounded(angle)})`;
  return [
    stroke(pathThrough([from, to].map(positionIn(box))), INK, 0.6, y0 === y1 ? [2, 3] : [7, 4]),
    text(0, y0 === y1 ? -3 : 9, label, { 'text-anchor': 'middle', 'font-size': 8, transform }),
  ];
}

export function curvesOf({ lines = [], guides = [] }: Plot, box: Box): string[] {
  return [
    ...lines.map((line) => band(line, box)),
    ...guides.flatMap((each) => guide(each, box)),
    ...solidFirst(lines).flatMap((line) => {
      const positions = line.points.map(positionIn(box));
      return curve(line, positions, positions);
    }),
    doubtRings(
      lines.flatMap(({ points }) => points.filter(({ doubted, y }) => doubted && !isNaN(y)).map(positionIn(box))),
    ),
  ];
}

/** Results that are not numbers stand in strips above the box, where none can be read off the axis. */
export function stripsAbove(plot: Plot, box: Box): string[] {
  return stripsOf(plot).flatMap((kind, strip) => {
    const y = box.top - (strip + 0.5) * STRIP_HEIGHT;
    const rows = (plot.lines ?? []).map(({ marks = [], marker = 'crossRot', colour }) => {
      const xs = marks.filter((mark) => mark.kind === kind).map(({ x }) => box.x(x));
      const shown = xs.filter((x) => x >= box.left && x <= box.left + box.width);
      return markers(
        shown.map((x) => [x, y]),
        marker,
        colour.light,
      );
    });
    return [text(box.left - 5, y + 3, kind, { 'text-anchor': 'end', 'font-size': 8 }), ...rows];
  });
}

export function legendOf(plot: Plot, left: number, top: number, width: number): { markup: string[]; height: number } {
  const entries = legendLines(plot);
  const room = (line: Line): number => LEGEND.swatch + textWidth(legendText(line)) + LEGEND.gap;
  const methods = entries.filter(({ overlay }) => !overlay);
  const column = Math.min(
    width,
    methods.reduce((most, line) => Math.max(most, room(line)), 1),
  );
  const rows = [
    ...inRows(methods, Math.floor(width / column)),
    ...inRows(
      entries.filter(({ overlay }) => overlay),
      1,
    ),
  ];
  const markup = rows.flatMap((row, down) =>
    row.flatMap((line, along) => {
      const [x, y] = [left + along * column, top + (down + 0.5) * LEGEND.row];
      const style = line.overlay ? { ...line, colour: { light: INK, dark: INK } } : line;
      return [
        ...curve(
          style,
          [
            [x, y],
            [x + LEGEND.swatch - 4, y],
          ],
          [[x + LEGEND.swatch / 2 - 2, y]],
        ),
        fittedText(x + LEGEND.swatch, y + 3, legendText(line), width - LEGEND.swatch),
      ];
    }),
  );
  const height = rows.length * LEGEND.row;
  if (!hasDoubtedPoints(plot)) return { markup, height };
  const y = top + height + LEGEND.row / 2;
  return {
    markup: [
      ...markup,
      doubtRings([[left + LEGEND.swatch / 2 - 2, y]]),
      text(left + LEGEND.swatch, y + 3, DOUBTED_LEGEND),
    ],
    height: height + LEGEND.row,
  };
}
