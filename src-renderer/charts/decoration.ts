import type { Chart, Plugin } from 'chart.js';
import { stripsOf } from '../../src-main/figures/plots/frame';
import type { Guide, Plot, Point } from '../../src-main/figures/plots/plot';
import { drawColourBar, drawHeat } from './heat-layer';
import { FONT, type Ink } from './ink';

const LEAST_LABELLED_HEIGHT = 170;

/** Draws within the two main axes alone. */
function clipped({ ctx, scales: { x, y } }: Chart, draw: () => void): void {
  ctx.save();
  ctx.beginPath();
  ctx.rect(x.left, y.top, x.width, y.height);
  ctx.clip();
  draw();
  ctx.restore();
}

function stroke({ ctx }: Chart, from: Point, to: Point, colour: string, dash: number[]): void {
  Object.assign(ctx, { strokeStyle: colour, lineWidth: 1 });
  ctx.setLineDash(dash);
  ctx.beginPath();
  ctx.moveTo(from.x, from.y);
  ctx.lineTo(to.x, to.y);
  ctx.stroke();
}

function drawGuide(chart: Chart, guide: Guide, ink: Ink): void {
  const { ctx, scales } = chart;
  const [from, to] = [guide.from, guide.to]
    .map(({ x, y }) => ({ x: scales.x.getPixelForValue(x), y: scales.y.getPixelForValue(y) }))
    .sort((a, b) => a.x - b.x);
  stroke(chart, from, to, ink.muted, [5, 4]);
  if (scales.y.height < LEAST_LABELLED_HEIGHT) return;
  const level = from.y === to.y;
  ctx.translate((from.x + to.x) / 2, (from.y + to.y) / 2);
  ctx.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  Object.assign(ctx, { font: FONT, fillStyle: ink.muted, textAlign: 'center', textBaseline: 'middle' });
  ctx.fillText(guide.label, 0, level ? -8 : 11);
}

function drawCursor(chart: Chart, { axis, value }: NonNullable<Plot['cursor']>, ink: Ink): void {
  const { left, right, top, bottom } = chart.chartArea;
  const at = chart.scales[axis].getPixelForValue(value);
  const from = axis === 'x' ? { x: at, y: top } : { x: left, y: at };
  const to = axis === 'x' ? { x: at, y: bottom } : { x: right, y: at };
  stroke(chart, from, to, ink.paper, []);
  stroke(chart, from, to, ink.text, [4, 4]);
}

/** What Chart.js does not draw itself: the paper, heat maps, guides, strips and the cursor. */
export function decoration(current: () => { plot: Plot; ink: Ink }): Plugin<'scatter'> {
  return {
    id: 'decoration',
    // For programs that point at the chart or crop it.
    afterLayout({ canvas, chartArea }) {
      canvas.dataset.area = JSON.stringify(chartArea);
    },
    beforeDraw({ ctx, width, height }) {
      ctx.fillStyle = current().ink.paper;
      ctx.fillRect(0, 0, width, height);
    },
    beforeDatasetsDraw(chart) {
      const { plot, ink } = current();
      const { heat, guides = [] } = plot;
      if (heat) {
        clipped(chart, () => drawHeat(chart, heat, ink));
        drawColourBar(chart, heat.scale, ink);
      }
      for (const guide of guides) clipped(chart, () => drawGuide(chart, guide, ink));
      chart.ctx.fillStyle = ink.grid;
      for (const { top, height } of stripsOf(plot).map((kind) => chart.scales[kind])) {
        chart.ctx.fillRect(chart.chartArea.left, top + 1, chart.chartArea.width, height - 2);
      }
    },
    afterDatasetsDraw(chart) {
      const { cursor } = current().plot;
      if (cursor) clipped(chart, () => drawCursor(chart, cursor, current().ink));
    },
  };
}
