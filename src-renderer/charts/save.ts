import { Chart, SubTitle, Title } from 'chart.js';
import type { Plot, View } from '../../src-main/figures/plots/plot';
import { legendLines, legendText } from '../../src-main/figures/print/sheet';
import { save } from '../app/files';
import { notify } from '../app/notices.svelte';
import { figureFile, fileName } from '../export/figures';
import { datasetsOf } from './datasets';
import { decoration } from './decoration';
import { INKS } from './ink';
import { optionsOf } from './options';

Chart.register(Title, SubTitle);

const saverOf =
  (format: 'svg' | 'pdf') =>
  async (title: string, plot: Plot, view: View): Promise<void> =>
    save(
      fileName(title, format),
      await figureFile({ title: '', caption: '', panels: [{ title, plot, view }] }, format),
    );

export const saveSvg = saverOf('svg');
export const savePdf = saverOf('pdf');

/** Draws the chart afresh for print: on white, with its title and legend, 2160 × 1440 pixels. */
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
        title: { display: true, text: title, color: ink.text, font: { size: 14, weight: 'normal' } },
        subtitle: { display: !!plot.caption, text: plot.caption, color: ink.text, position: 'bottom' },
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
