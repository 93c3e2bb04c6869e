import type { ChartOptions, Scale } from 'chart.js';
import type { Extent } from '../../src-main/figures/plots/collections';
import { stripsOf, ticksOf } from '../../src-main/figures/plots/frame';
import type { Mark, Plot, View } from '../../src-main/figures/plots/plot';
import type { Ink } from './ink';

type Scales = NonNullable<ChartOptions<'scatter'>['scales']>;

/** Fixed, so that a chart does not shift while it plays. */
export const AXIS_SIZE = { x: 44, y: 56 };
const STRIP_WEIGHTS = { strip: 1, main: 11 };
/** From the foot of the chart up, where the main axis has 1. */
const STRIP_PLACES: Record<Mark['kind'], number> = { zero: 0, unstable: 2, diverged: 3, failed: 4 };

function scaleOf(plot: Plot, name: 'x' | 'y', [min, max]: Extent, ink: Ink): Scales[string] {
  const axis = plot[name];
  let labels: string[] = [];
  return {
    type: axis.log ? 'logarithmic' : 'linear',
    min,
    max,
    title: { display: true, text: axis.label, color: ink.muted, padding: 2 },
    grid: { color: ink.grid, tickLength: 4, tickColor: ink.frame, drawOnChartArea: !plot.heat },
    border: { color: ink.frame },
    ticks: { color: ink.muted, autoSkip: false, maxRotation: 0, padding: 3, callback: (_, index) => labels[index] },
    afterBuildTicks(scale: Scale) {
      const room = name === 'x' ? (scale.chart.width - AXIS_SIZE.y) / 62 : (scale.chart.height - AXIS_SIZE.x) / 30;
      const [values, texts] = ticksOf(axis, [scale.min, scale.max], Math.min(12, Math.max(3, Math.floor(room))));
      scale.ticks = values.map((value) => ({ value }));
      labels = texts;
    },
    afterFit(scale: Scale) {
      if (name === 'x') scale.height = AXIS_SIZE.x;
      else scale.width = Math.max(AXIS_SIZE.y, scale.width);
    },
  } as Scales[string];
}

/** The two axes, and a strip above or below them for each kind of result that is not a number. */
export function scalesOf(plot: Plot, view: View, ink: Ink): Scales {
  const scales: Scales = { x: scaleOf(plot, 'x', view.x, ink), y: scaleOf(plot, 'y', view.y, ink) };
  for (const kind of stripsOf(plot)) {
    Object.assign(scales.y ?? {}, { stack: 'y', stackWeight: STRIP_WEIGHTS.main, weight: 1 });
    scales[kind] = {
      type: 'linear',
      axis: 'y',
      position: 'left',
      stack: 'y',
      stackWeight: STRIP_WEIGHTS.strip,
      weight: STRIP_PLACES[kind],
      min: -1,
      max: 1,
      grid: { display: false },
      border: { display: false },
      ticks: { color: ink.text, callback: () => kind },
      afterBuildTicks: (scale) => (scale.ticks = [{ value: 0 }]),
    };
  }
  return scales;
}
