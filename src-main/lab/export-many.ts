import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../src-solver/input-error';
import type { ExportedFile, ExportFormat } from '../api/api';
import { groupBy, unique } from '../figures/plots/collections';
import { FILE_LIMITS, sizeInWords } from '../files/limits';
import { MEDIA_TYPES } from '../files/write/contents';
import { tableCsv } from '../files/write/csv';
import { type Column, resultColumns } from '../files/write/results';
import { zipOf } from '../files/write/zip';
import { find, type Saved } from '../store/rows';
import type { Store } from '../store/store';
import { exportFile } from './export';
import { studyRecord } from './study-records';

/** Without the zip64 extension. */
const MOST_FILES = 65_535;

/** One table of all their runs, with every column that any of their studies has. */
function jointTable(store: Store, items: Saved[]): Column[] {
  const tables = groupBy(items, ({ study }) => study.id).map((group) => {
    const study = studyRecord(store, group[0].study.id);
    const wanted = new Set(group.map((item) => (item.kind === 'run' ? item.run.id : 'all')));
    return resultColumns({ ...study, runs: study.runs.filter(({ id }) => wanted.has('all') || wanted.has(id)) });
  });
  return unique(tables.flat().map(({ name }) => name)).map((name) => ({
    name,
    cells: tables.flatMap(
      (table) => table.find((column) => column.name === name)?.cells ?? table[0].cells.map(() => null),
    ),
  }));
}

async function archive(store: Store, ids: string[], format: ExportFormat): Promise<Uint8Array> {
  if (ids.length > MOST_FILES) throw new InputError('An archive holds at most 65,535 files. Select fewer.');
  const files: [string, Uint8Array[]][] = [];
  let size = 0;
  for (const id of ids) {
    const { name, bytes } = await exportFile(store, [id], format);
    if ((size += bytes.length) > FILE_LIMITS.inMemory) {
      throw new InputError(`The window exports at most ${sizeInWords(FILE_LIMITS.inMemory)} at once. Select fewer.`);
    }
    // The runs of a sweep would all have one name.
    files.push([name.replace(/(?=\.\w+$)/, `-${id}`), [bytes]]);
    await nextTurn();
  }
  return Buffer.concat([...zipOf(files)]);
}

/** Several studies or runs as one table of results, as a bundle of their studies, or as a zip with a file for each. */
export async function exportMany(store: Store, given: string[], format: ExportFormat | 'table'): Promise<ExportedFile> {
  const ids = unique(given);
  if (ids.length === 0) throw new InputError('Choose a study or a run to export.');
  const items = ids.map((id) => find(store, id));
  if (format === 'bundle') return exportFile(store, unique(items.map(({ study }) => study.id)), format);
  if (format === 'table') {
    const bytes = Buffer.from([...tableCsv(jointTable(store, items))].join(''));
    return { name: 'results.csv', mediaType: MEDIA_TYPES.csv, bytes };
  }
  return { name: `${ids.length}-${format}.zip`, mediaType: MEDIA_TYPES.zip, bytes: await archive(store, ids, format) };
}
