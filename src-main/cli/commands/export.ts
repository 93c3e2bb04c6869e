import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '../../../src-solver/input-error';
import { didYouMean, quoted } from '../../../src-solver/nearest';
import { EXPORT_FORMATS, type ExportFormat } from '../../api/api';
import { reasonOf } from '../../files/disk';
import type { ExportOptions } from '../../files/options';
import { saveFile } from '../../files/save';
import { isBinary } from '../../files/write/contents';
import { openExport } from '../../lab/export';
import { find } from '../../store/rows';
import { tell } from '../output';
import { answer, type CommonOptions, withLab } from '../session';

type Options = CommonOptions & ExportOptions & { format?: string; out?: string; force?: boolean };

const FIGURES: ExportFormat[] = ['svg', 'pgfplots'];

/** The formats that each option means something for. */
const APPLIES: Record<keyof ExportOptions, ExportFormat[]> = {
  chart: FIGURES,
  work: FIGURES,
  published: FIGURES,
  norm: [...FIGURES, 'latex'],
  combination: [...FIGURES, 'latex'],
  standalone: ['pgfplots', 'latex'],
  frames: ['npz', 'mat'],
};

function formatOf(options: Options): ExportFormat {
  const implied = extname(options.out ?? '')
    .slice(1)
    .replace('kglab', 'bundle');
  const given = (options.format ?? implied).toLowerCase();
  const format = EXPORT_FORMATS.find((known) => known === given);
  if (!format) {
    const fault =
      options.format === undefined
        ? 'Give'
        : `There is no format ${quoted(given)}.${didYouMean(given, EXPORT_FORMATS)} Give`;
    throw new InputError(`${fault} --format as one of ${EXPORT_FORMATS.join(', ')}.`);
  }
  for (const [key, formats] of Object.entries(APPLIES)) {
    const isSet = key === 'frames' ? options.frames === false : key in options;
    if (!isSet || formats.includes(format)) continue;
    throw new InputError(
      `--${key === 'frames' ? 'no-frames' : key} is for ${formats.join(' and ')}, not for ${format}.`,
    );
  }
  return format;
}

/** A fault here is the output's, and must not be taken for one of the database's disk. */
async function printPiece(piece: string | Uint8Array): Promise<void> {
  try {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  } catch (error) {
    throw new Error(`The output is incomplete. ${reasonOf(error as Error)}`, { cause: error });
  }
}

export function exportSaved(ids: string[], options: Options): Promise<void> {
  const [format, out] = [formatOf(options), options.out === '-' ? undefined : options.out];
  return withLab(options, async ({ store }) => {
    if (out !== undefined && existsSync(out) && realpathSync(out) === store.path) {
      throw new InputError(`${out} is the database itself. Name another file.`);
    }
    const contents = openExport(store, ids, format, options);
    const saved = find(store, ids[0]);
    if (saved.kind === 'run' && saved.run.status === 'diverged')
      tell(`Warning: this run diverged. ${saved.run.message}`);
    if (saved.kind === 'study' && saved.study.finished_count < saved.study.run_count) {
      tell(`Warning: only ${saved.study.finished_count} of the study's ${saved.study.run_count} runs have finished.`);
    }
    if (contents.extension === 'zip' && extname(out ?? '').toLowerCase() !== '.zip') {
      throw new InputError(
        `The data are too large to go inside the study file. For an archive of both, add --out ${contents.name}`,
      );
    }
    if (out === undefined) {
      if (isBinary(contents) && process.stdout.isTTY)
        throw new InputError(`${format} is not text. Add --out ${contents.name}`);
      for (const piece of contents.pieces) await printPiece(piece);
      return;
    }
    await saveFile(out, contents.pieces, options.force ?? false);
    return options.json ? answer(options, { file: out, format }, () => []) : tell(`Wrote ${out}.`);
  });
}
