import { InputError } from '../../../src-solver/input-error';
import { isFormula, mainQuantities, type Quantity, quantityOf } from '../../../src-solver/run/quantities';
import type { Tempo } from '../../../src-solver/run/tempo';
import type { Picture, RunDetail } from '../../api/records';
import type { Ranges } from '../../api/views';
import { methodStyle } from '../method-style';
import { nearestIndex } from '../plots/collections';
import { fieldPanels, mapCaption, scaleOf, spaceTimePanels } from '../plots/fields';
import { short } from '../plots/format';
import { fullTitle, type Plot } from '../plots/plot';
import { energyPanel, observablePlot, recordingOf } from '../plots/series';
import type { Film, Panel, Sheet } from '../print/sheet';
import type { Chart, ChartOptions } from './options';
import { runCaption } from './run-caption';

/** What the figures of a run are drawn from, by its id: its fields, or else a formula of them. */
export interface SavedRuns {
  detail(id: string): RunDetail;
  /** By default of the final state. */
  picture(id: string, index?: number, formula?: string): Picture;
  spaceTime(id: string, formula?: string): Picture;
  ranges(id: string, formula?: string): Ranges;
  tempo(id: string): Tempo;
}

/** The shortest time for which a movie shows a frame. */
const FRAME_SECONDS = 0.02;

/** The index of the frame nearest to a time; none stands for the final state. */
export function frameNear({ id, frameTimes }: RunDetail, time: number | undefined): number | undefined {
  if (time === undefined || frameTimes.length === 0) return undefined;
  const [first, last] = [frameTimes[0], frameTimes[frameTimes.length - 1]];
  const slack = 1e-3 * (last - first);
  if (time >= first - slack && time <= last + slack) return nearestIndex(frameTimes, time);
  throw new InputError(`Run ${id} has frames from t = ${short(first, 6)} to ${short(last, 6)}, not at ${time}.`);
}

function subjectOf(saved: SavedRuns, id: string, field?: string): { quantities: Quantity[]; formula?: string } {
  const picture = saved.picture(id);
  if (field === undefined) return { quantities: mainQuantities(picture) };
  return { quantities: [quantityOf(picture, field)], formula: isFormula(picture, field) ? field : undefined };
}

function seriesPanels(run: RunDetail, chart: Chart): Panel[] {
  const { id, series, method, status } = run;
  if (!series) throw new InputError(`Run ${id} has no results: it is ${status}.`);
  const recordings = recordingOf(run, { label: method, colour: methodStyle(method).colour });
  if (chart === 'energy') return [energyPanel(recordings)];
  const names = Object.keys(series.observables);
  if (names.length === 0) throw new InputError(`${id} has no observables. Its study would list them under "observe".`);
  return names.map((name) => ({ title: '', plot: observablePlot(recordings, name) }));
}

/** A run that kept no fields shows what it recorded. */
function defaultChart({ frameTimes, series }: RunDetail): Chart {
  if (frameTimes.length > 0 || !series) return 'solution';
  return Object.keys(series.observables).length > 0 ? 'observables' : 'energy';
}

function panelsOf(saved: SavedRuns, run: RunDetail, { field, time, ...options }: ChartOptions): Panel[] {
  const { chart = field === undefined && time === undefined ? defaultChart(run) : 'solution' } = options;
  if (chart === 'energy' || chart === 'observables') return seriesPanels(run, chart);
  if (chart !== 'solution' && chart !== 'space-time') {
    throw new InputError(`The chart "${chart}" applies to a whole study. Give its id, ${run.studyId}.`);
  }
  const { quantities, formula } = subjectOf(saved, run.id, field);
  if (chart === 'solution') return fieldPanels(saved.picture(run.id, frameNear(run, time), formula), quantities);
  const picture = saved.spaceTime(run.id, formula);
  if (picture.axes[0].length < 3) throw new InputError(`${run.id} kept no frames between its ends. Set output.frames.`);
  const caption = mapCaption(picture, saved.tempo(run.id));
  return spaceTimePanels(picture, quantities).map(({ title, plot }) => ({ title, plot: { ...plot, caption } }));
}

const sheetOf = (run: RunDetail, panels: Panel[]): Sheet => ({
  title: run.name || run.studyName,
  caption: runCaption(run),
  panels: panels.map(({ title, plot }) => ({
    title: fullTitle(title, { ...plot, doubted: run.doubts.length > 0 }),
    plot,
  })),
});

export function runSheet(saved: SavedRuns, id: string, options: ChartOptions): Sheet {
  const run = saved.detail(id);
  return sheetOf(run, panelsOf(saved, run, options));
}

/** Every frame, on scales that hold them all. */
export function runFilm(saved: SavedRuns, id: string, { field }: ChartOptions): Film {
  const run = saved.detail(id);
  const { quantities, formula } = subjectOf(saved, id, field);
  const times = run.frameTimes;
  if (times.length < 3) throw new InputError(`${id} kept no frames between its ends. Set output.frames.`);
  const ranges = saved.ranges(id, formula);
  function sheetAt(index: number): Sheet {
    const picture = saved.picture(id, index, formula);
    function steadied(plot: Plot, key: string): Plot {
      if (plot.heat) return { ...plot, heat: { ...plot.heat, scale: scaleOf(picture, key, ranges[key]) } };
      return { ...plot, y: { ...plot.y, range: ranges[key] } };
    }
    const panels = quantities.flatMap((quantity) =>
      fieldPanels(picture, [quantity]).map(({ title, plot }) => ({ title, plot: steadied(plot, quantity.key) })),
    );
    return sheetOf(run, panels);
  }
  return { times, sheetAt, tempo: saved.tempo(id), seconds: Math.max(10, FRAME_SECONDS * times.length) };
}
