import type { ExportChoices, ExportedFile, ExportFormat } from '../../src-main/api/exports';
import type { RunDetail, StudyRecord } from '../../src-main/api/records';
import { short } from '../../src-main/figures/plots/format';
import { runText } from '../../src-main/figures/plots/runs';
import { api } from '../app/service';
import { playerOnScreen } from '../charts/on-screen';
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
const MOST_LATEX_ROWS = 1000;

function studyFiles({ id, runs, runCount, combinations, sweepPaths, norm }: StudyRecord): FileOffer[] {
  const memory = memoryOf(id);
  const offer = offering(id);
  const shown = { norm: memory.norm ?? norm, combination: sweepPaths.length > 0 ? memory.combination + 1 : undefined };
  const hasErrors = combinations.some(({ reference }) => reference !== 'none') && runs.some(({ error }) => error);
  const results = {
    ...shown,
    ...(runCount <= MOST_LATEX_ROWS && { combination: undefined }),
    table: 'results' as const,
  };
  const hasResults = runs.length <= MOST_LATEX_ROWS && runs.some(({ time }) => time !== null);
  const isWatched = runCount === 1 && playerOnScreen() !== null;
  return [
    ...offer('the table of results', 'csv', 'json'),
    ...(isWatched
      ? stateFiles(id, ['npz', 'mat'], ['vtk'])
      : offer(runCount === 1 ? 'the results of its run' : 'the table of results', 'npz', 'mat')),
    ...(runCount === 1 && hasResults ? offer('energy and observables over time', 'series') : []),
    ...(hasErrors ? offering(id, { ...shown, table: 'errors' })('the table of errors and orders', 'latex') : []),
    ...(hasResults ? offering(id, results)('the table of results', 'latex') : []),
    ...offer(SOURCE, 'study'),
    ...offer('all of it, for another machine', 'bundle'),
  ];
}

/** The state is that of the frame on screen. */
function stateFiles(id: string, withFrames: ExportFormat[], alone: ExportFormat[]): FileOffer[] {
  const player = playerOnScreen();
  const time = player && player.index < player.times.length - 1 ? player.times[player.index] : undefined;
  const [offer, state] = [
    offering(id, { time }),
    time === undefined ? 'the final state' : `the state at t = ${short(time, 6)}`,
  ];
  return [...offer(state, ...alone), ...offer(`${state}, frames and observables`, ...withFrames)];
}

function runFiles({ id, frameTimes, series }: RunDetail): FileOffer[] {
  const offer = offering(id);
  const recorded = series
    ? offer(
        'energy and observables over time',
        'series',
        ...(frameTimes.length > 0 ? [] : (['json', 'npz', 'mat'] as const)),
      )
    : [];
  return [
    ...(frameTimes.length > 0 ? stateFiles(id, ['npz', 'mat'], ['csv', 'json', 'vtk']) : []),
    ...recorded,
    ...offer(SOURCE, 'study'),
  ];
}

export const studyFormats = (study: StudyRecord): Formats => ({ title: study.name, files: () => studyFiles(study) });

export const runFormats = (run: RunDetail): Formats => ({
  title: run.name || run.studyName,
  name: run.name || `${run.studyName} ${runText(run)}`,
  files: () => runFiles(run),
});
