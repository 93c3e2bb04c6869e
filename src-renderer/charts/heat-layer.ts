import type { Chart, Scale } from 'chart.js';
import { nearestIndex } from '../../src-main/figures/plots/collections';
import { colourAt, fractionOf } from '../../src-main/figures/plots/colour-map';
import { cellEdges } from '../../src-main/figures/plots/frame';
import type { ColourScale, Heat } from '../../src-main/figures/plots/plot';
import { linearTicks, logTicks, tickLabels } from '../../src-main/figures/plots/ticks';
import { FONT, type Ink } from './ink';

export const COLOUR_BAR_WIDTH = 72;
const MARK_SIGNS = { unstable: '×', diverged: '×', failed: '!', zero: '0' };
/** Cells narrower or lower than this, in pixels, have no room for a sign, and are grey instead. */
const LEAST_SIGNED_CELL = 7;
const GREY = [128, 128, 128, 255];

function paint(width: number, height: number, colour: (i: number, j: number) => number[]): HTMLCanvasElement {
  const image = new ImageData(width, height);
  const { data } = image;
  for (let j = height - 1, at = 0; j >= 0; j--) {
    for (let i = 0; i < width; i++) {
      const channels = colour(i, j);
      for (let channel = 0; channel < 4; channel++) data[at++] = channels[channel];
    }
  }
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

const painted = new WeakMap<Heat['value'], { look: string; image: HTMLCanvasElement }>();

function imageOf({ xs, ys, value, scale, cell }: Heat, signed: boolean): HTMLCanvasElement {
  const look = JSON.stringify([scale, signed]);
  const known = painted.get(value);
  if (known?.look === look) return known.image;
  const image = paint(xs.length, ys.length, (i, j) => {
    const colour = colourAt(scale, fractionOf(scale, value(i, j)));
    if (!cell || signed) return colour;
    const { mark, doubted } = cell(i, j);
    return mark ? GREY : doubted ? colour.map((channel, k) => (channel + GREY[k]) / 2) : colour;
  });
  painted.set(value, { look, image });
  return image;
}

function drawSigns({ ctx, scales: { x, y } }: Chart, { xs, ys, cell }: Heat, ink: Ink): void {
  Object.assign(ctx, { font: FONT, textAlign: 'center', textBaseline: 'middle' });
  Object.assign(ctx, { fillStyle: ink.text, strokeStyle: ink.paper, lineWidth: 3, lineJoin: 'round' });
  const inView = (centres: ArrayLike<number>, { min, max }: Scale): number[] =>
    Array.from(centres, (_, index) => index).filter((index) => centres[index] >= min && centres[index] <= max);
  const rows = inView(ys, y);
  for (const i of inView(xs, x)) {
    for (const j of rows) {
      const { mark, doubted } = cell?.(i, j) ?? {};
      if (!mark && !doubted) continue;
      const sign = [mark ? MARK_SIGNS[mark] : '?', x.getPixelForValue(xs[i]), y.getPixelForValue(ys[j])] as const;
      if (!mark) ctx.strokeText(...sign);
      ctx.fillText(...sign);
    }
  }
}

export function drawHeat(chart: Chart, heat: Heat, ink: Ink): void {
  const { ctx, scales } = chart;
  const { xs, ys, cell } = heat;
  const [left, right] = cellEdges(xs).map((edge) => scales.x.getPixelForValue(edge));
  const [bottom, top] = cellEdges(ys).map((edge) => scales.y.getPixelForValue(edge));
  const cellSize = Math.min((right - left) / xs.length, (bottom - top) / ys.length);
  const signed = cell !== undefined && cellSize >= LEAST_SIGNED_CELL;
  // A field is sampled from a continuous function, while a sweep's cells are separate results.
  ctx.imageSmoothingEnabled = !cell;
  // Cells that share a pixel are averaged, since a choice among them would alias.
  ctx.imageSmoothingQuality = cellSize < 1 ? 'high' : 'low';
  ctx.drawImage(imageOf(heat, signed), left, top, right - left, bottom - top);
  if (signed) drawSigns(chart, heat, ink);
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
