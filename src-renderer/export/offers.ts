import type { ExportFormat } from '../../src-main/api/exports';
import type { Film, Panel, Sheet } from '../../src-main/figures/print/sheet';
import { save, saveExported } from '../app/files';
import { panelsOnScreen, playerOnScreen } from '../charts/on-screen';
import type { Formats } from '../study/formats';
import { figureFile, type FigureFormat, fileName } from './figures';
import { timedPanels, record } from './recording.svelte';
import { videoKind } from './video-kind';

export interface Offer {
  format: ExportFormat | 'video';
  holds: string;
  save(): Promise<void>;
}

export const FORMAT_NAMES: Record<Offer['format'], string> = {
  csv: 'CSV',
  json: 'JSON',
  npz: 'NumPy',
  mat: 'MATLAB',
  series: 'Time series',
  vtk: 'VTK',
  svg: 'SVG',
  pdf: 'PDF',
  pgfplots: 'PGFPlots',
  gif: 'GIF',
  video: 'Video',
  latex: 'LaTeX',
  study: 'Study file',
  bundle: 'Bundle',
};

/** What the screen on show exports, for the desktop's menu. */
export const current: { formats: (() => Formats) | null } = { formats: null };

function wordsOf({ title, caption }: Formats): Omit<Sheet, 'panels'> {
  const onPage = [...document.querySelectorAll<HTMLElement>('[data-caption]')].map(({ dataset }) => dataset.caption);
  return { title, caption: [caption, ...onPage].filter(Boolean).join(' ') };
}

async function figureOffers(formats: Formats): Promise<Offer[]> {
  const { suitsPgfplots } = await import('../../src-main/figures/print/pgfplots');
  function offer(format: FigureFormat, holds: string, panels: () => Panel[]): Offer[] {
    const name = fileName(formats.name ?? formats.title, format === 'pgfplots' ? 'tex' : format);
    const make = (): Promise<Blob> => figureFile({ ...wordsOf(formats), panels: panels() }, format);
    return panels().length > 0 ? [{ format, holds, save: async () => save(name, await make()) }] : [];
  }
  const curves = (): Panel[] => panelsOnScreen().filter(({ plot }) => !plot.heat);
  const { length } = panelsOnScreen();
  const all = length > 1 ? 'the charts on screen' : 'the chart on screen';
  const typeset = curves().length < length ? `${all}, without heat maps` : all;
  return [
    ...offer('pdf', all, panelsOnScreen),
    ...offer('svg', all, panelsOnScreen),
    ...(suitsPgfplots(curves()) ? offer('pgfplots', typeset, curves) : []),
  ];
}

async function movieOffers(formats: Formats): Promise<Offer[]> {
  if ((playerOnScreen()?.times.length ?? 0) < 3 || timedPanels().length === 0) return [];
  const saver = (extension: string, encode: (film: Film) => Promise<Blob>) => (): Promise<void> =>
    record(fileName(formats.name ?? formats.title, extension), wordsOf(formats), encode);
  const [kind, holds] = [await videoKind(), 'a movie of the playback'];
  const gif: Offer = {
    format: 'gif',
    holds,
    save: saver('gif', async (film) => (await import('./movie')).gifFile(film)),
  };
  if (!kind) return [gif];
  const saveVideo = saver(kind.extension, async (film) => (await import('./movie')).videoFile(film, kind));
  return [gif, { format: 'video', holds: `${holds}, as ${kind.name}`, save: saveVideo }];
}

/** All that can be exported from the screen as it is now. */
export async function offersOf(formats: Formats): Promise<Offer[]> {
  const files = typeof formats.files === 'function' ? formats.files() : formats.files;
  return [
    ...(await figureOffers(formats)),
    ...(await movieOffers(formats)),
    ...files.map(({ format, holds, make }) => ({ format, holds, save: async () => saveExported(await make()) })),
  ];
}

export async function saveOffered(formats: Formats, format: Offer['format']): Promise<void> {
  const offers = await offersOf(formats);
  const offer = offers.find((each) => each.format === format);
  if (offer) return offer.save();
  const names = [...new Set(offers.map((each) => FORMAT_NAMES[each.format]))];
  throw new Error(`This screen has nothing to export as ${FORMAT_NAMES[format]}. It offers: ${names.join(', ')}.`);
}
