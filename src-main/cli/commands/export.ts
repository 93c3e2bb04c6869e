import { extname } from 'node:path';
import { InputError } from '../../../src-solver/input-error';
import { didYouMean, quoted } from '../../../src-solver/nearest';
import { SAMPLES_SKIP } from '../../../src-solver/run/findings';
import { EXPORT_FORMATS, type ExportFormat } from '../../api/api';
import type { ExportOptions } from '../../files/options';
import { openExport } from '../../lab/export';
import { find } from '../../store/rows';
import { runDetail } from '../../store/run-records';
import type { Store } from '../../store/store';
import { deliver, type Destination } from '../deliver';
import { tell } from '../output';
import { withLab } from '../session';

type Options = Destination & ExportOptions & { format?: string };

const FIGURES: ExportFormat[] = ['svg', 'pdf', 'pgfplots'];
const ENDINGS: Record<string, ExportFormat | undefined> = { '.kglab': 'bundle', '.vti': 'vtk' };

/** The formats that each option means something for. */
const APPLIES: Record<keyof ExportOptions, ExportFormat[]> = {
  chart: FIGURES,
  work: FIGURES,
  published: FIGURES,
  norm: [...FIGURES, 'latex'],
  combination: [...FIGURES, 'gif', 'latex'],
  time: [...FIGURES, 'csv', 'json', 'npz', 'mat', 'vtk'],
  field: [...FIGURES, 'gif'],
  table: ['latex'],
  standalone: ['pgfplots', 'latex'],
  frames: ['npz', 'mat'],
};

function formatOf(options: Options): ExportFormat {
  const ending = extname(options.out ?? '').toLowerCase();
  const given = (options.format ?? ENDINGS[ending] ?? ending.slice(1)).toLowerCase();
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
      `--${key === 'frames' ? 'no-frames' : key} is for ${new Intl.ListFormat('en-GB').format(formats)}, not for ${format}.`,
    );
  }
  const { chart = 'solution', time, field } = options;
  if (time !== undefined && chart !== 'solution')
    throw new InputError(`--time is for the chart "solution", not "${chart}".`);
  if (field !== undefined && chart !== 'solution' && chart !== 'space-time') {
    throw new InputError(`--field is for the charts "solution" and "space-time", not "${chart}".`);
  }
  return format;
}

function warningsOf(store: Store, id: string): string[] {
  const saved = find(store, id);
  if (saved.kind === 'run') {
    const { status, message, doubts, warnings } = runDetail(store, saved.run.id);
    return [
      ...(status === 'diverged' ? [`this run diverged. ${message}`] : []),
      ...doubts.map(({ message }) => `this run is in doubt. ${message}`),
      ...warnings.filter((warning) => warning.includes(SAMPLES_SKIP)),
    ];
  }
  const { finished_count: finished, run_count: all } = saved.study;
  return finished < all ? [`only ${finished} of the study's ${all} runs have finished.`] : [];
}

export function exportSaved(ids: string[], options: Options): Promise<void> {
  const format = formatOf(options);
  return withLab(options, async ({ store }) => {
    const file = openExport(store, ids, format, options);
    for (const warning of warningsOf(store, ids[0])) tell(`Warning: ${warning}`);
    if (file.extension === 'zip' && extname(options.out ?? '').toLowerCase() !== '.zip') {
      throw new InputError(
        `The data are too large to go inside the study file. For an archive of both, add --out ${file.name}`,
      );
    }
    await deliver(store, file, format, options);
  });
}
