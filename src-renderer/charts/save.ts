import { Chart } from 'chart.js';
import type { Plot, View } from '../../src-main/figures/plots/plot';
import { legendLines, legendText } from '../../src-main/figures/print/sheet';
import { save } from '../app/files';
import { notify } from '../app/notices.svelte';
import { datasetsOf } from './datasets';
import { decoration } from './decoration';
import { INKS } from './ink';
import { optionsOf } from './options';

const fileName = (title: string, extension: string): string =>
  `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}.${extension}`;

export async function saveSvg(title: string, plot: Plot, view: View): Promise<void> {
  const { svgOf } = await import('../../src-main/figures/print/svg');
  const svg = svgOf({ title: '', caption: '', panels: [{ title, plot, view }] });
  save(fileName(title, 'svg'), new Blob([svg], { type: 'image/svg+xml' }));
}

/** Draws the chart afresh for print: on white, with its legend, 2160 × 1440 pixels. */
export async function savePng(title: string, plot: Plot, view: View): Promise<void> {
  const ink = INKS.light;
  const lines = plot.lines ?? [];
  const legend = legendLines(plot);
  const datasets = lines.flatMap((line) =>
    datasetsOf(line, 'light').map((dataset, part) => ({
      ...dataset,
      label: part === 0 && legend.includes(line) ? legendText(line) : undefined,
    })),
  );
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
          display: legend.length > 0,
          position: 'bottom',
          labels: {
            color: ink.text,
            usePointStyle,
            boxHeight: usePointStyle ? 7 : 0,
            filter: ({ text }) => !!text,
            sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
          },
        },
      },
    },
  });
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  chart.destroy();
  if (!picture) throw new Error('The picture could not be made.');
  save(fileName(title, 'png'), picture);
}

/** For the menu: the chart that has the focus, or else the first on the screen. */
export function saveChartInView(): void {
  const figure = document.activeElement?.closest('figure') ?? document;
  const button = figure.querySelector<HTMLElement>('[data-saves-png]');
  if (button) button.click();
  else notify({ text: 'There is no chart on this screen to save.' });
}
