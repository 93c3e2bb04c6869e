import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../src-solver/input-error';
import type { ExportedFile, ExportFormat } from '../api/api';
import type { State } from '../api/records';
import { pgfplotsOf } from '../figures/print/pgfplots';
import type { Sheet } from '../figures/print/sheet';
import { svgOf } from '../figures/print/svg';
import { runSheet, type SavedRuns, studySheet } from '../figures/sheets/charts';
import { errorSetsOf } from '../figures/sheets/error-sets';
import { exportBundle } from '../files/bundle';
import { FILE_LIMITS, sizeInWords } from '../files/limits';
import type { ExportOptions } from '../files/options';
import { draftOf } from '../files/rerun';
import { type Contents, MEDIA_TYPES, safeName } from '../files/write/contents';
import { stateCsv, tableCsv } from '../files/write/csv';
import { runJson } from '../files/write/json';
import { latexOf } from '../files/write/latex';
import { matOf } from '../files/write/mat';
import { npzOf } from '../files/write/numpy';
import { resultColumns } from '../files/write/results';
import { studyContents } from '../files/write/study';
import { runVariables, tableVariables, type Variables } from '../files/write/variables';
import { frameTimesOf, readState } from '../store/results';
import { find, findRun, type RunRow, type Saved } from '../store/rows';
import { runDetail } from '../store/run-records';
import type { Store } from '../store/store';
import { studyRecord } from './study-records';
import { frame, spaceTime } from './tasks/pictures';

const LARGE_PIECE = 2 ** 16;

interface Order extends ExportOptions {
  store: Store;
  /** Only a bundle has more than one, which is `saved`. */
  ids: string[];
  saved: Saved;
}

/** A study of one run stands for that run, if it kept its state. */
function variablesOf({ store, saved, frames = true }: Order): Variables {
  function ofRun(run: RunRow): Variables {
    const stateAt = (index?: number): State => readState(store, run, index);
    return runVariables(runDetail(store, run.id), stateAt(), frames ? stateAt : null);
  }
  if (saved.kind === 'run') return ofRun(saved.run);
  const study = studyRecord(store, saved.study.id);
  const only = study.runs.length === 1 ? findRun(store, study.runs[0].id).run : null;
  return only && frameTimesOf(store, only).length > 0 ? ofRun(only) : tableVariables(resultColumns(study));
}

function sheetOf(order: Order): Sheet {
  const { store, saved } = order;
  const runs: SavedRuns = {
    detail: (id) => runDetail(store, id),
    picture: (id) => frame(store, { id }),
    spaceTime: (id) => spaceTime(store, id),
  };
  return saved.kind === 'run'
    ? runSheet(runs, saved.run.id, order)
    : studySheet(runs, studyRecord(store, saved.study.id), order);
}

/** Each refuses what it cannot write before it gives its first piece. */
const WRITERS: Record<ExportFormat, (order: Order) => Contents> = {
  csv: ({ store, saved }) => ({
    extension: 'csv',
    pieces:
      saved.kind === 'run'
        ? stateCsv(readState(store, saved.run))
        : tableCsv(resultColumns(studyRecord(store, saved.study.id))),
  }),
  json: ({ store, saved }) => ({
    extension: 'json',
    pieces:
      saved.kind === 'run'
        ? runJson(runDetail(store, saved.run.id), readState(store, saved.run))
        : [JSON.stringify(studyRecord(store, saved.study.id), null, 2), '\n'],
  }),
  npz: (order) => ({ extension: 'npz', pieces: npzOf(variablesOf(order)) }),
  mat: (order) => ({ extension: 'mat', pieces: matOf(variablesOf(order)) }),
  svg: (order) => ({ extension: 'svg', pieces: [svgOf(sheetOf(order))] }),
  pgfplots: (order) => ({ extension: 'tex', pieces: pgfplotsOf(sheetOf(order), order.standalone ?? false) }),
  latex({ store, ids: [id], standalone = false, ...options }) {
    const study = studyRecord(store, id);
    return { extension: 'tex', pieces: latexOf(study, errorSetsOf(study, options), standalone) };
  },
  study: ({ store, ids: [id] }) => studyContents(draftOf(store, id, true)),
  bundle: ({ store, ids }) => ({ extension: 'kglab', pieces: exportBundle(store, ids) }),
};

/** Tells apart the files of one study that would have one extension. */
const SUFFIXES: Partial<Record<ExportFormat, string>> = { study: 'study', pgfplots: 'figure', latex: 'table' };

function stemOf({ ids, saved }: Order, format: ExportFormat): string {
  if (ids.length > 1) return `${ids.length}-studies`;
  const run = saved.kind === 'run' ? saved.run.name || `${saved.run.method}-${saved.run.steps}` : '';
  return [safeName(saved.study.name) || saved.study.id, safeName(run), SUFFIXES[format]].filter(Boolean).join('-');
}

/** An export with a name for its file, to be written piece by piece. */
export function openExport(
  store: Store,
  ids: string[],
  format: ExportFormat,
  options: ExportOptions = {},
): Contents & { name: string } {
  if (ids.length === 0) throw new InputError('Choose a study or a run to export.');
  if (ids.length > 1 && format !== 'bundle')
    throw new InputError(`Only a bundle takes several ids; ${format} takes one.`);
  const order = { ...options, store, ids, saved: find(store, ids[0]) };
  const contents = WRITERS[format](order);
  return { ...contents, name: `${stemOf(order, format)}.${contents.extension}` };
}

/** An export in one piece, for the window. The service answers other calls while a large one is made. */
export async function exportFile(store: Store, ids: string[], format: ExportFormat): Promise<ExportedFile> {
  const { name, extension, pieces } = openExport(store, ids, format);
  const parts: Uint8Array[] = [];
  let size = 0;
  for (const piece of pieces) {
    const part = typeof piece === 'string' ? Buffer.from(piece) : piece;
    if ((size += part.length) > FILE_LIMITS.inMemory) {
      throw new InputError(
        `The window exports at most ${sizeInWords(FILE_LIMITS.inMemory)}. Use: kglab export ${ids[0]} --format ${format} --out FILE`,
      );
    }
    parts.push(part);
    if (part.length > LARGE_PIECE) await nextTurn();
  }
  return { name, mediaType: MEDIA_TYPES[extension], bytes: Buffer.concat(parts) };
}
