import {
  Chart,
  type ChartOptions,
  Filler,
  Legend,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
  type TooltipItem,
} from 'chart.js';
import zoom from 'chartjs-plugin-zoom';
import { held } from '../../src-main/figures/plots/format';
import { stripsOf } from '../../src-main/figures/plots/frame';
import { type Axis, type Mark, type Plot, type Point, stampOf, type View } from '../../src-main/figures/plots/plot';
import { COLOUR_BAR_WIDTH } from './heat-layer';
import type { Ink } from './ink';
import { AXIS_SIZE, scalesOf } from './scales';

Chart.register(ScatterController, LinearScale, LogarithmicScale, LineElement, PointElement, Filler, Legend, Tooltip);
Chart.register(zoom);
Chart.defaults.font.family = 'Inter, sans-serif';

/** Beyond this ratio of its sides, a box is stretched to stay legible. */
const LONGEST_BOX = 4;

export const axisReadout = ({ label, categories, error }: Axis, value: number): string =>
  `${label}: ${categories?.[value] ?? held(value, error, 6)}`;

function padding({ width, height }: Chart, plot: Plot, view: View): Record<string, number> {
  const { heat } = plot;
  if (!heat) return { top: stampOf(plot) || plot.doubted ? 22 : 6, right: 12 };
  const margins = { top: 24, right: COLOUR_BAR_WIDTH, left: 0, bottom: 0 };
  const ratio = (view.x[1] - view.x[0]) / (view.y[1] - view.y[0]);
  if (!heat.equalAxes || ratio > LONGEST_BOX || ratio < 1 / LONGEST_BOX) return margins;
  const [wide, tall] = [width - AXIS_SIZE.y - margins.right, height - AXIS_SIZE.x - margins.top];
  const [spareX, spareY] = [Math.max(0, wide - tall * ratio) / 2, Math.max(0, tall - wide / ratio) / 2];
  return { top: margins.top + spareY, right: margins.right + spareX, left: spareX, bottom: spareY };
}

function tooltipLines(plot: Plot, { dataset, raw }: TooltipItem<'scatter'>): string[] {
  const { x, y, note, kind } = raw as Point & Partial<Mark>;
  const result = kind ? `${plot.y.label}: ${kind}` : axisReadout(plot.y, y);
  return [dataset.label ?? '', axisReadout(plot.x, x), result, ...(note?.split('\n') ?? [])].filter(Boolean);
}

export function optionsOf(plot: Plot, view: View, ink: Ink, onView?: (view: View) => void): ChartOptions<'scatter'> {
  const report = ({ chart: { scales } }: { chart: Chart }): void =>
    onView?.({ x: [scales.x.min, scales.x.max], y: [scales.y.min, scales.y.max] });
  const marked = plot.lines?.some(({ marker }) => marker) ?? false;
  return {
    animation: false,
    parsing: false,
    maintainAspectRatio: false,
    layout: { autoPadding: false, padding: ({ chart }) => padding(chart, plot, view) },
    interaction: { mode: 'nearest', intersect: marked, axis: 'xy' },
    scales: scalesOf(plot, view, ink),
    plugins: {
      legend: { display: false },
      tooltip: {
        backgroundColor: ink.text,
        bodyColor: ink.paper,
        displayColors: false,
        padding: 8,
        filter: ({ dataset }, index) => dataset.label !== undefined && index < 6,
        callbacks: { title: () => '', label: (item) => tooltipLines(plot, item) },
      },
      zoom: {
        limits: Object.fromEntries(stripsOf(plot).map((kind) => [kind, { min: -1, max: 1, minRange: 2 }])),
        pan: { enabled: true, modifierKey: 'shift', onPanComplete: report },
        zoom: {
          drag: { enabled: true, threshold: 8, backgroundColor: '#4da6e833', drawTime: 'afterDatasetsDraw' },
          wheel: { enabled: true, modifierKey: 'ctrl' },
          onZoom: report,
        },
      },
    },
  };
}
