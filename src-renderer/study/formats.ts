import { type ExportChoices, type ExportedFile, type ExportFormat, MOST_LATEX_ROWS } from '../../src-main/api/exports';
import type { RunDetail, StudyRecord } from '../../src-main/api/records';
import { short, sweepText } from '../../src-main/figures/plots/format';
import { runText } from '../../src-main/figures/plots/runs';
import { api } from '../app/service';
import { playerOnScreen, runOnScreen } from '../charts/on-screen';
import { memoryOf } from './memory.svelte';

export interface FileOffer {
  format: ExportFormat;
  /** What the file would hold. */
  holds: string;
  make(): Promise<ExportedFile>;
}

/** What a screen can export. The charts on it, and their movie, are added to these files. */
export interface Formats {
  /** Of a figure, whose caption goes on with every `data-caption` on the page. */
  title: string;
  caption?: string;
  /** What the file of a figure is called; by default its title. */
  name?: string;
  /** As a function, they are worked out when the menu opens. */
  files: FileOffer[] | (() => FileOffer[]);
}

const offering =
  (id: string, choices: ExportChoices = {}) =>
  (holds: string, ...formats: ExportFormat[]): FileOffer[] =>
    formats.map((format) => ({ format, holds, make: () => api.exportAsSeen(id, format, choices) }));

const SOURCE = 'the file that reruns it';

/** The state is that of the frame on screen. */
function runFiles({ id, frameTimes, series }: RunDetail): FileOffer[] {
  const recorded = (...formats: ExportFormat[]): FileOffer[] =>
    series ? offering(id)('energy and observables over time', ...formats) : [];
  if (frameTimes.length === 0) return recorded('series', 'json', 'npz', 'mat');
  const player = playerOnScreen();
  const time = player && player.index < player.times.length - 1 ? player.times[player.index] : undefined;
  const offer = offering(id, { time });
  const state = time === undefined ? 'the final state' : `the state at t = ${short(time, 6)}`;
  return [
    ...offer(state, 'csv', 'json', 'vtk'),
    ...offer(`${state}, frames and observables`, 'npz', 'mat'),
    ...recorded('series'),
  ];
}

/** The window has the runs of one combination. */
function latexFiles({ id, runs, runCount, combinations, norm }: StudyRecord): FileOffer[] {
  const memory = memoryOf(id);
  const place = sweepText(combinations[0]?.sweep ?? {});
  const shown = { norm: memory.norm ?? norm, combination: place ? memory.combination + 1 : undefined };
  const table = (holds: string, choices: ExportChoices): FileOffer[] =>
    offering(id, choices)(choices.combination ? `${holds} at ${place}` : holds, 'latex');
  const isWhole = runCount <= MOST_LATEX_ROWS;
  const hasResults = runs.length <= MOST_LATEX_ROWS && runs.some(({ time }) => time !== null);
  return [
    ...(runs.some(({ error }) => error) ? table('the table of errors and orders', { ...shown, table: 'errors' }) : []),
    ...(hasResults
      ? table('the table of results', { ...shown, ...(isWhole && { combination: undefined }), table: 'results' })
      : []),
  ];
}

function studyFiles(study: StudyRecord): FileOffer[] {
  const [offer, run] = [offering(study.id), runOnScreen()];
  // The arrays of a study of one run are those of that run.
  const arrays = study.runCount > 1 ? 'the table of results' : run ? null : 'the results of its run';
  return [
    ...offer('the table of results', 'csv', 'json'),
    ...(arrays ? offer(arrays, 'npz', 'mat') : []),
    ...latexFiles(study),
    ...(run ? runFiles(run) : []),
    ...offer(SOURCE, 'study'),
    ...offer('all of it, for another machine', 'bundle'),
  ];
}

export const studyFormats = (study: StudyRecord): Formats => ({ title: study.name, files: () => studyFiles(study) });

export const runFormats = (run: RunDetail): Formats => ({
  title: run.name || run.studyName,
  name: run.name || `${run.studyName} ${runText(run)}`,
  files: () => [...runFiles(run), ...offering(run.id)(SOURCE, 'study')],
});
