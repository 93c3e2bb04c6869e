import { stripsOf, wholeView } from '../plots/frame';
import type { Plot, View } from '../plots/plot';
import { axesOf, boxOf, MARGIN, yLabelRoom } from './axes';
import { BAR_ROOM, colourBar, heatCells } from './heat';
import { curvesOf, legendOf, STRIP_HEIGHT, stripsAbove } from './lines';
import { element, FONT_SIZE, INK, rounded, shortened, text, titleElement, wrapped } from './markup';
import { inRows, type Panel, type Sheet } from './sheet';

/** Two panels fill the width of a page's text. */
const PANEL_WIDTH = 240;
const RIGHT_MARGIN = 12;
const LINE_HEIGHT = 12;
const PADDING = 6;

/** A box with equal axes keeps its shape unless it would be a sliver. */
function sizeOf({ heat, y }: Plot, view: View, room: number): [width: number, height: number] {
  const width = room - (heat ? BAR_ROOM : RIGHT_MARGIN);
  if (!heat?.equalAxes) return [width, y.log ? 220 : 150];
  const aspect = Math.min(4, Math.max(1 / 4, (view.y[1] - view.y[0]) / (view.x[1] - view.x[0])));
  return aspect > 1.5 ? [(1.5 * width) / aspect, 1.5 * width] : [width, aspect * width];
}

function panelOf(
  { title, plot, view = wholeView(plot) }: Panel,
  [left, top]: number[],
  panelWidth: number,
  strips: number,
): { markup: string[]; bottom: number } {
  const margin = Math.max(MARGIN.left, yLabelRoom(plot, view) + LINE_HEIGHT);
  const [width, height] = sizeOf(plot, view, panelWidth - margin);
  const box = boxOf(plot, view, left + margin, top + LINE_HEIGHT + 4 + strips * STRIP_HEIGHT, width, height);
  const { grid, frame } = axesOf(plot, view, box);
  const clip = `box-${Math.round(left)}-${Math.round(top)}`;
  const legendTop = box.top + height + MARGIN.bottom;
  const legend = legendOf(plot, left + 20, legendTop, panelWidth - 20);
  const data = plot.heat ? heatCells(plot.heat, box) : curvesOf(plot, box);
  return {
    markup: [
      text(box.left + width / 2, top + FONT_SIZE, shortened(title, width + 2 * RIGHT_MARGIN), {
        'text-anchor': 'middle',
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

/** A figure in points, on white, that needs no style sheet or other file. */
export function svgOf({ title, caption, panels }: Sheet): string {
  const panelWidth = (panels.length > 1 ? 1 : 1.4) * PANEL_WIDTH;
  const width = panelWidth * Math.min(2, panels.length);
  const markup: string[] = [];
  let top = PADDING;
  if (title) {
    markup.push(
      text(width / 2, top + 10, shortened(title, width - 40, 11), { 'text-anchor': 'middle', 'font-size': 11 }),
    );
    top += 20;
  }
  for (const row of inRows(panels, 2)) {
    const strips = Math.max(...row.map(({ plot }) => stripsOf(plot).length));
    const drawn = row.map((panel, column) => panelOf(panel, [column * panelWidth, top], panelWidth, strips));
    markup.push(...drawn.map((each) => element('g', {}, each.markup)));
    top = Math.max(...drawn.map(({ bottom }) => bottom));
  }
  for (const line of wrapped(caption, width - 40)) markup.push(text(20, (top += LINE_HEIGHT) - 3, line));
  const height = rounded(top + PADDING);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${width}pt`,
    height: `${height}pt`,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    'stroke-linejoin': 'round',
    fill: INK,
  };
  const background = element('rect', { width, height, fill: '#ffffff' });
  return `${element('svg', root, [titleElement(title || panels[0].title), background, ...markup])}\n`;
}
