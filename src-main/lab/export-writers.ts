// What each format holds of a run or a study.
import { InputError } from '../../src-solver/input-error';
import type { ExportFormat } from '../api/exports';
import type { RunDetail, State } from '../api/records';
import type { Sheet } from '../figures/print/sheet';
import { shownRun, studySheet } from '../figures/sheets/charts';
import { frameNear, runFilm, runSheet, type SavedRuns } from '../figures/sheets/run-sheets';
import { exportBundle } from '../files/bundle';
import type { ExportOptions } from '../files/options';
import { draftOf } from '../files/rerun';
import type { Contents } from '../files/write/contents';
import { seriesCsv, stateCsv, tableCsv } from '../files/write/csv';
import { figureContents, gifContents } from '../files/write/figure';
import { runJson } from '../files/write/json';
import { latexOf } from '../files/write/latex';
import { matOf } from '../files/write/mat';
import { FileNames, MATLAB_NAME } from '../files/write/names';
import { npzOf } from '../files/write/numpy';
import { resultColumns } from '../files/write/results';
import { studyContents } from '../files/write/study';
import { runVariables, tableVariables } from '../files/write/variables';
import { vtiOf } from '../files/write/vtk';
import { frameTimesOf, readState } from '../store/results';
import { findRun, type RunRow, type Saved } from '../store/rows';
import { runDetail } from '../store/run-records';
import type { Store } from '../store/store';
import { studyRecord } from './study-records';
import { frame, ranges, spaceTime } from './tasks/pictures';
import { tempo } from './tasks/tempo';

export interface Order extends ExportOptions {
  store: Store;
  /** Only a bundle has more than one, which is `saved`. */
  ids: string[];
  saved: Saved;
}

/** A study of one run stands for that run. */
function loneRun({ store, saved }: Order): RunRow | null {
  if (saved.kind === 'run') return saved.run;
  const { runs = [] } = saved.study.run_count === 1 ? studyRecord(store, saved.study.id) : {};
  return runs.length === 1 ? findRun(store, runs[0].id).run : null;
}

function runOf(order: Order, what: string): RunDetail {
  const run = loneRun(order);
  if (run) return runDetail(order.store, run.id);
  const { id } = order.saved.study;
  throw new InputError(`${what} applies to a single run. Give the id of a run; "kglab show ${id}" lists them.`);
}

const stateOf = ({ store, time }: Order, run: RunDetail, index = frameNear(run, time)): State =>
  readState(store, findRun(store, run.id).run, index);

/** A run that has results and kept no fields still has its series. */
const hasOnlySeries = ({ frameTimes, series }: RunDetail, { time }: Order): boolean =>
  frameTimes.length === 0 && series !== null && time === undefined;

const RECORDED = 'its energy and observables over time';

const keptNone = ({ id }: RunDetail): string =>
  `Run ${id} kept no fields, since its study sets output.fields to false.`;

const noFields = (run: RunDetail): string => `${keptNone(run)} The file has ${RECORDED}.`;

function seriesContents({ id, series, status }: RunDetail): Contents {
  if (!series) throw new InputError(`Run ${id} has no results: it is ${status}.`);
  return { extension: 'csv', pieces: seriesCsv(series) };
}

/** A table of results has no state to take at another time. */
function tableOf({ store, saved, time }: Order): ReturnType<typeof studyRecord> {
  if (time !== undefined) throw new InputError(`--time is for the state of a run, and ${saved.study.id} is a study.`);
  return studyRecord(store, saved.study.id);
}

function arrays(order: Order, extension: 'npz' | 'mat'): Contents {
  const { store, saved, frames = true } = order;
  const write = extension === 'npz' ? npzOf : matOf;
  const lone = loneRun(order);
  if (!lone || (saved.kind === 'study' && frameTimesOf(store, lone).length === 0)) {
    return { extension, pieces: write(tableVariables(resultColumns(tableOf(order)))) };
  }
  const run = runDetail(store, lone.id);
  const names = new FileNames(extension === 'mat' ? MATLAB_NAME : undefined);
  const state = hasOnlySeries(run, order) ? null : stateOf(order, run);
  const variables = runVariables(run, state, frames ? (index) => readState(store, lone, index) : null, names);
  return { extension, pieces: write(variables), notes: state ? names.notes : [noFields(run)] };
}

const savedRuns = (store: Store): SavedRuns => ({
  detail: (id) => runDetail(store, id),
  picture: (id, index, formula) => frame(store, { id, index, formula }),
  spaceTime: (id, formula) => spaceTime(store, { id, formula }),
  ranges: (id, formula) => ranges(store, { id, formula }),
  tempo: (id) => tempo(store, id),
});

function sheetOf(order: Order): Sheet {
  const { store, saved } = order;
  return saved.kind === 'run'
    ? runSheet(savedRuns(store), saved.run.id, order)
    : studySheet(savedRuns(store), studyRecord(store, saved.study.id), order);
}

/** Each refuses what it cannot write before it gives its first piece. */
export const WRITERS: Record<ExportFormat, (order: Order) => Contents> = {
  csv(order) {
    if (order.saved.kind === 'study') return { extension: 'csv', pieces: tableCsv(resultColumns(tableOf(order))) };
    const run = runOf(order, 'A state');
    if (hasOnlySeries(run, order)) throw new InputError(`${keptNone(run)} --format series gives ${RECORDED}.`);
    return { extension: 'csv', pieces: stateCsv(stateOf(order, run)) };
  },
  json(order) {
    if (order.saved.kind === 'study')
      return { extension: 'json', pieces: [JSON.stringify(tableOf(order), null, 2), '\n'] };
    const [run, names] = [runOf(order, 'A state'), new FileNames()];
    const state = hasOnlySeries(run, order) ? null : stateOf(order, run);
    return { extension: 'json', pieces: runJson(run, state, names), notes: state ? names.notes : [noFields(run)] };
  },
  npz: (order) => arrays(order, 'npz'),
  mat: (order) => arrays(order, 'mat'),
  series: (order) => seriesContents(runOf(order, 'A time series')),
  vtk: (order) => ({ extension: 'vti', pieces: vtiOf(stateOf(order, runOf(order, 'A VTK file'))) }),
  svg: (order) => figureContents(sheetOf(order), 'svg'),
  pdf: (order) => figureContents(sheetOf(order), 'pdf'),
  pgfplots: (order) => figureContents(sheetOf(order), 'pgfplots', order.standalone),
  gif({ store, saved, ...options }) {
    const { id } = saved.kind === 'run' ? saved.run : shownRun(studyRecord(store, saved.study.id), options);
    return gifContents(runFilm(savedRuns(store), id, options));
  },
  latex: ({ store, ids: [id], ...options }) => ({ extension: 'tex', pieces: latexOf(studyRecord(store, id), options) }),
  study: ({ store, ids: [id] }) => studyContents(draftOf(store, id, true)),
  bundle: ({ store, ids }) => ({ extension: 'kglab', pieces: exportBundle(store, ids) }),
};
