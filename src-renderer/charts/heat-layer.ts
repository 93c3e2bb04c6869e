import type { Chart } from 'chart.js';
import { nearestIndex } from '../../src-main/figures/plots/collections';
import { colourAt, fractionOf } from '../../src-main/figures/plots/colour-map';
import { cellEdges } from '../../src-main/figures/plots/frame';
import type { ColourScale, Heat } from '../../src-main/figures/plots/plot';
import { linearTicks, logTicks, tickLabels } from '../../src-main/figures/plots/ticks';
import { FONT, type Ink } from './ink';

export const COLOUR_BAR_WIDTH = 72;
const MARK_SIGNS = { diverged: '×', failed: '!', zero: '0' };

function paint(width: number, height: number, colour: (i: number, j: number) => number[]): HTMLCanvasElement {
  const image = new ImageData(width, height);
  for (let j = 0; j < height; j++) {
    for (let i = 0; i < width; i++) image.data.set(colour(i, j), 4 * ((height - 1 - j) * width + i));
  }
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

const painted = new WeakMap<Heat, HTMLCanvasElement>();

export function drawHeat({ ctx, scales: { x, y } }: Chart, heat: Heat, ink: Ink): void {
  const { xs, ys, value, scale, cell } = heat;
  const image =
    painted.get(heat) ?? paint(xs.length, ys.length, (i, j) => colourAt(scale, fractionOf(scale, value(i, j))));
  painted.set(heat, image);

  const [left, right] = cellEdges(xs).map((edge) => x.getPixelForValue(edge));
  const [bottom, top] = cellEdges(ys).map((edge) => y.getPixelForValue(edge));
  // A field is sampled from a continuous function, while a sweep's cells are separate results.
  ctx.imageSmoothingEnabled = !cell;
  ctx.drawImage(image, left, top, right - left, bottom - top);

  Object.assign(ctx, { font: FONT, fillStyle: ink.text, textAlign: 'center', textBaseline: 'middle' });
  for (let i = 0; cell && i < xs.length; i++) {
    for (let j = 0; j < ys.length; j++) {
      const { mark } = cell(i, j);
      if (mark) ctx.fillText(MARK_SIGNS[mark], x.getPixelForValue(xs[i]), y.getPixelForValue(ys[j]));
    }
  }
}

export function drawColourBar({ ctx, chartArea }: Chart, scale: ColourScale, ink: Ink): void {
  const { top, bottom, height } = chartArea;
  const left = chartArea.right + 10;
  ctx.drawImage(
    paint(1, 128, (_, j) => colourAt(scale, j / 127)),
    left,
    top,
    10,
    height,
  );
  Object.assign(ctx, { font: FONT, fillStyle: ink.muted, textAlign: 'left', textBaseline: 'middle' });
  const ticks = (scale.log ? logTicks : linearTicks)(scale.range, Math.max(3, Math.floor(height / 40)));
  tickLabels(ticks, scale.log ?? false).forEach((label, index) => {
    ctx.fillText(label, left + 14, bottom - height * fractionOf(scale, ticks[index]), COLOUR_BAR_WIDTH - 24);
  });
  ctx.textAlign = 'right';
  ctx.fillText(scale.label, left + 10, top - 11);
}

/** The cell under a position on the canvas. */
export function cellAt(chart: Chart, { xs, ys }: Heat, x: number, y: number): [number, number] | null {
  if (!chart.isPointInArea({ x, y })) return null;
  const at = (axis: string, pixel: number): number => chart.scales[axis].getValueForPixel(pixel) ?? 0;
  return [nearestIndex(xs, at('x', x)), nearestIndex(ys, at('y', y))];
}
