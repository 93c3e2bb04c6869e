import type { ChartOptions, Scale } from 'chart.js';
import { type Extent, extent } from '../../src-main/api/plots/collections';
import { cellEdges } from './heat-layer';
import type { Ink } from './ink';
import type { Axis, Mark, Plot, View } from '../../src-main/api/plots/plot';
import { linearTicks, logTicks, padded, tickLabels } from '../../src-main/api/plots/ticks';

type Scales = NonNullable<ChartOptions<'scatter'>['scales']>;

/** Fixed, so that a chart does not shift while it plays. */
export const AXIS_SIZE = { x: 44, y: 56 };
const STRIP_WEIGHTS = { strip: 1, main: 11 };
const STRIPS: Record<Mark['kind'], { label: string; weight: number }> = {
  zero: { label: 'zero', weight: 0 },
  diverged: { label: 'diverged', weight: 2 },
  failed: { label: 'failed', weight: 3 },
};

export const stripsOf = ({ lines = [] }: Plot): Mark['kind'][] =>
  (Object.keys(STRIPS) as Mark['kind'][]).filter((kind) =>
    lines.some(({ marks }) => marks?.some((mark) => mark.kind === kind)),
  );

function rangeOf(plot: Plot, name: 'x' | 'y'): Extent {
  const { range, log = false, flush, categories } = plot[name];
  if (categories) return [-0.5, categories.length - 0.5];
  if (plot.heat) {
    const centres = name === 'x' ? plot.heat.xs : plot.heat.ys;
    return centres.length > 1 ? [centres[0], centres[centres.length - 1]] : cellEdges(centres);
  }
  const values = (plot.lines ?? []).flatMap(({ points, marks = [], band = [] }) => [
    points.map((point) => point[name]),
    name === 'x' ? marks.map(({ x }) => x) : band.flatMap(({ low, high }) => [low, high]),
  ]);
  const guides = name === 'y' ? (plot.guides ?? []).flatMap(({ from, to }) => [from.y, to.y]) : [];
  return padded(range ?? extent(guides, ...values) ?? (log ? [0.1, 10] : [0, 1]), log, flush ? 0 : 0.05);
}

export const wholeView = (plot: Plot): View => ({ x: rangeOf(plot, 'x'), y: rangeOf(plot, 'y') });

function ticksOf({ log = false, ticks, categories }: Axis, range: Extent, most: number): [number[], string[]] {
  const given = (ticks ?? categories?.map((_, index) => index))?.filter((at) => at >= range[0] && at <= range[1]);
  if (given?.length) {
    const values = given.filter((_, index) => index % Math.ceil(given.length / (most + 1)) === 0);
    return [values, values.map((value) => categories?.[value] ?? String(value))];
  }
  const values = (log ? logTicks : linearTicks)(range, most);
  return [values, tickLabels(values, log)];
}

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
      weight: STRIPS[kind].weight,
      min: -1,
      max: 1,
      grid: { display: false },
      border: { display: false },
      ticks: { color: ink.text, callback: () => STRIPS[kind].label },
      afterBuildTicks: (scale) => (scale.ticks = [{ value: 0 }]),
    };
  }
  return scales;
}
