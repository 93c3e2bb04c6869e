import { enveloped } from '../plots/envelope';
import { stripsOf, wholeView } from '../plots/frame';
import type { Plot, View } from '../plots/plot';
import { axesOf, boxOf, MARGIN, yLabelRoom } from './axes';
import { BAR_ROOM, colourBar, heatCells } from './heat';
import { curvesOf, legendOf, STRIP_HEIGHT, stripsAbove } from './lines';
import { element, FONT_SIZE, INK, rounded, shortened, text, textWidth, titleElement, wrapped } from './markup';
import { fullCaption, inRows, type Panel, type Sheet } from './sheet';

/** Two panels fill the width of a page's text. */
const PANEL_WIDTH = 240;
const RIGHT_MARGIN = 12;
const LINE_HEIGHT = 12;
const PADDING = 6;
/** A curve of many points is drawn as its envelope, to this resolution. */
const COLUMNS_PER_POINT = 8;

/** A box with equal axes keeps its shape unless it would be a sliver. */
function sizeOf({ heat, y }: Plot, view: View, room: number): [width: number, height: number] {
  const width = room - (heat ? BAR_ROOM : RIGHT_MARGIN);
  if (!heat?.equalAxes) return [width, y.log ? 220 : 150];
  const aspect = Math.min(4, Math.max(1 / 4, (view.y[1] - view.y[0]) / (view.x[1] - view.x[0])));
  return aspect > 1.5 ? [(1.5 * width) / aspect, 1.5 * width] : [width, aspect * width];
}

/** A title ends with the time and any doubt, so a long one is wrapped, and only cut in its middle. */
function titleOf(title: string, panelWidth: number): string[] {
  const lines = wrapped(title, panelWidth - 30);
  return lines.length > 3 ? [`${lines[0]}…`, ...lines.slice(-2)] : lines;
}

function panelOf(
  { title, plot, view = wholeView(plot) }: Panel,
  [left, top]: number[],
  panelWidth: number,
  { titleLines, strips }: { titleLines: number; strips: number },
): { markup: string[]; bottom: number } {
  const margin = Math.max(MARGIN.left, yLabelRoom(plot, view) + LINE_HEIGHT);
  const [width, height] = sizeOf(plot, view, panelWidth - margin);
  const box = boxOf(
    plot,
    view,
    left + margin,
    top + titleLines * LINE_HEIGHT + 4 + strips * STRIP_HEIGHT,
    width,
    height,
  );
  const { grid, frame } = axesOf(plot, view, box);
  const clip = `box-${Math.round(left)}-${Math.round(top)}`;
  const legendTop = box.top + height + MARGIN.bottom;
  const legend = legendOf(plot, left + 20, legendTop, panelWidth - 20);
  const data = plot.heat
    ? heatCells(plot.heat, box)
    : curvesOf(enveloped(plot, view, Math.round(COLUMNS_PER_POINT * width)), box);
  return {
    markup: [
      ...titleOf(title, panelWidth).map((line, down) => {
        const middle = Math.min(box.left + width / 2, left + panelWidth - textWidth(line) / 2 - PADDING);
        return text(middle, top + FONT_SIZE + down * LINE_HEIGHT, line, { 'text-anchor': 'middle' });
      }),
      grid,
      element('clipPath', { id: clip }, element('rect', { x: box.left, y: box.top, width, height })),
      element('g', { 'clip-path': `url(#${clip})` }, data),
      ...frame,
      ...(plot.heat ? colourBar(plot.heat.scale, box) : stripsAbove(plot, box)),
      ...legend.markup,
    ],
    bottom: legendTop + legend.height + PADDING,
  };
}

/** A sheet laid out, in points. */
export interface Drawing {
  title: string;
  markup: string[];
  width: number;
  height: number;
}

export function drawingOf({ title, caption, panels }: Sheet, columns = 2): Drawing {
  const panelWidth = (panels.length > 1 ? 1 : 1.4) * PANEL_WIDTH;
  const width = panelWidth * Math.min(columns, panels.length);
  const markup: string[] = [];
  let top = PADDING;
  if (title) {
    markup.push(
      text(width / 2, top + 10, shortened(title, width - 40, 11), { 'text-anchor': 'middle', 'font-size': 11 }),
    );
    top += 20;
  }
  for (const row of inRows(panels, columns)) {
    const strips = Math.max(...row.map(({ plot }) => stripsOf(plot).length));
    const titleLines = Math.max(1, ...row.map((panel) => titleOf(panel.title, panelWidth).length));
    const drawn = row.map((panel, column) =>
      panelOf(panel, [column * panelWidth, top], panelWidth, { titleLines, strips }),
    );
    markup.push(...drawn.map((each) => element('g', {}, each.markup)));
    top = Math.max(...drawn.map(({ bottom }) => bottom));
  }
  for (const line of wrapped(fullCaption(caption, panels), width - 40))
    markup.push(text(20, (top += LINE_HEIGHT) - 3, line));
  return { title: title || panels[0].title, markup, width, height: rounded(top + PADDING) };
}

/** On white, with no need of a style sheet or other file. Given a size in pixels, the drawing is fitted into it. */
export function svgOfDrawing({ title, markup, width, height }: Drawing, pixels?: [number, number]): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: pixels?.[0] ?? `${width}pt`,
    height: pixels?.[1] ?? `${height}pt`,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    'stroke-linejoin': 'round',
    fill: INK,
  };
  const background = element('rect', { width, height, fill: '#ffffff' });
  return `${element('svg', root, [titleElement(title), background, ...markup])}\n`;
}

export const svgOf = (sheet: Sheet): string => svgOfDrawing(drawingOf(sheet));

/** What a PDF is made from. */
export interface Page {
  svg: string;
  size: [width: number, height: number];
  title: string;
}

export function pageOf(sheet: Sheet): Page {
  const drawing = drawingOf(sheet);
  return { svg: svgOfDrawing(drawing), size: [drawing.width, drawing.height], title: drawing.title };
}
