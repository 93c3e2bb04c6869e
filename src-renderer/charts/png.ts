import { Chart } from 'chart.js';
import { save } from '../app/files';
import { notify } from '../app/notices.svelte';
import { datasetsOf } from './datasets';
import { decoration } from './decoration';
import { INKS } from './ink';
import { optionsOf } from './options';
import { legendName, type Plot, type View } from '../../src-main/api/plots/plot';

/** Draws the chart afresh for print: on white, with its legend, 2160 × 1440 pixels. */
export async function savePng(title: string, plot: Plot, view: View): Promise<void> {
  const ink = INKS.light;
  const lines = plot.lines ?? [];
  const datasets = lines.flatMap((line, index) => {
    const first = lines.findIndex((other) => legendName(other) === legendName(line)) === index;
    return datasetsOf(line, 'light').map((dataset, part) => ({
      ...dataset,
      label: first && part === 0 ? legendName(line) + (line.detail ? ` (${line.detail})` : '') : undefined,
    }));
  });
  const { plugins, ...options } = optionsOf(plot, view, ink);
  const usePointStyle = lines.every(({ marker, dash }) => marker && !dash?.length);
  const canvas = Object.assign(document.createElement('canvas'), { width: 720, height: 480 });
  const chart = new Chart<'scatter'>(canvas, {
    type: 'scatter',
    data: { datasets },
    plugins: [decoration(() => ({ plot, ink }))],
    options: {
      ...options,
      responsive: false,
      devicePixelRatio: 3,
      plugins: {
        ...plugins,
        legend: {
          display: lines.length > 1,
          position: 'bottom',
          labels: { color: ink.text, usePointStyle, boxHeight: usePointStyle ? 7 : 0, filter: ({ text }) => !!text },
        },
      },
    },
  });
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  chart.destroy();
  if (!picture) throw new Error('The picture could not be made.');
  save(`${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}.png`, picture);
}

/** For the menu: the chart that has the focus, or else the first on the screen. */
export function saveChartInView(): void {
  const figure = document.activeElement?.closest('figure') ?? document;
  const button = figure.querySelector<HTMLElement>('[data-saves-png]');
  if (button) button.click();
  else notify({ text: 'There is no chart on this screen to save.' });
}
