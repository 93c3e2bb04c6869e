import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../src-solver/input-error';
import type { ExportChoices, ExportedFile, ExportFormat } from '../api/exports';
import { FILE_LIMITS, sizeInWords } from '../files/limits';
import type { ExportOptions } from '../files/options';
import { MEDIA_TYPES, type NamedContents, safeName } from '../files/write/contents';
import { find } from '../store/rows';
import type { Store } from '../store/store';
import { type Order, WRITERS } from './export-writers';

const LARGE_PIECE = 2 ** 12;

/** Tells apart the files of one study that would have one extension. */
const SUFFIXES: Partial<Record<ExportFormat, string>> = {
  study: 'study',
  pgfplots: 'figure',
  latex: 'table',
  series: 'series',
};

function stemOf({ ids, saved, time, table }: Order, format: ExportFormat): string {
  if (ids.length > 1) return `${ids.length}-studies`;
  const run = saved.kind === 'run' ? saved.run.name || `${saved.run.method}-${saved.run.steps}` : '';
  const moment = time === undefined ? '' : `t${Number(time.toPrecision(6))}`;
  const suffix = table === 'results' ? table : SUFFIXES[format];
  return [safeName(saved.study.name) || saved.study.id, safeName(run), moment, suffix].filter(Boolean).join('-');
}

/** An export with a name for its file, to be written piece by piece. */
export function openExport(
  store: Store,
  ids: string[],
  format: ExportFormat,
  options: ExportOptions = {},
): NamedContents {
  if (ids.length === 0) throw new InputError('Choose a study or a run to export.');
  if (ids.length > 1 && format !== 'bundle')
    throw new InputError(`Only a bundle takes several ids; ${format} takes one.`);
  const order = { ...options, store, ids, saved: find(store, ids[0]) };
  const contents = WRITERS[format](order);
  return { ...contents, name: `${stemOf(order, format)}.${contents.extension}` };
}

/** For the window. The service answers other calls while a large file is made. */
export async function inOnePiece(file: NamedContents, command = 'the command line'): Promise<ExportedFile> {
  const { name, extension, pieces, notes = [] } = file;
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    const part = typeof piece === 'string' ? Buffer.from(piece) : piece;
    if ((size += part.length) > FILE_LIMITS.inMemory) {
      throw new InputError(`The window exports at most ${sizeInWords(FILE_LIMITS.inMemory)}. Use ${command}.`);
    }
    parts.push(part);
    if (part.length > LARGE_PIECE) await nextTurn();
  }
  return { name, mediaType: MEDIA_TYPES[extension], bytes: Buffer.concat(parts), ...(notes.length > 0 && { notes }) };
}

export const exportFile = async (
  store: Store,
  ids: string[],
  format: ExportFormat,
  choices?: ExportChoices,
): Promise<ExportedFile> =>
  inOnePiece(openExport(store, ids, format, choices), `"kglab export ${ids[0]} --format ${format} --out FILE"`);
