import { extname } from 'node:path';
import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import type { SavedComparison } from '../../api/compare';
import { substitutions } from '../../figures/compare/tabs';
import { count } from '../../figures/plots/format';
import type { NamedContents } from '../../files/write/contents';
import { figureContents, gifContents } from '../../files/write/figure';
import { pickedItems } from '../../lab/compare';
import {
  columnsOf,
  fileNameOf,
  filmOf,
  type Scene,
  sceneOf,
  sheetOf,
  tableContents,
  tableOf,
} from '../../lab/compare-export';
import type { Lab } from '../../lab/lab';
import { findComparison, listComparisons } from '../../store/comparisons';
import { COMPARISON_FORMATS, type ComparisonFormat } from '../comparison-options';
import { comparisonReport, savedReport } from '../comparison-report';
import { viewOf, type ViewOptions } from '../comparison-view';
import { deliver, type Destination } from '../deliver';
import { tell } from '../output';
import { answer, withLab } from '../session';

type Options = Destination &
  ViewOptions & { saved?: string; save?: string; delete?: string; format?: ComparisonFormat; standalone?: boolean };

const FIGURES: ComparisonFormat[] = ['svg', 'pdf', 'pgfplots'];

/** The formats that each option means something for. */
const APPLIES = {
  chart: FIGURES,
  result: FIGURES,
  time: FIGURES,
  show: [...FIGURES, 'gif'],
  standalone: ['latex', 'pgfplots'],
} satisfies Partial<Record<keyof Options, ComparisonFormat[]>>;

function formatOf(options: Options): ComparisonFormat | undefined {
  const ending = extname(options.out ?? '')
    .slice(1)
    .toLowerCase();
  const format = options.format ?? COMPARISON_FORMATS.find((known) => known === ending);
  if (options.out !== undefined && !format)
    throw new InputError(`Give --format as one of ${COMPARISON_FORMATS.join(', ')}.`);
  for (const [key, formats] of Object.entries<ComparisonFormat[]>(APPLIES)) {
    const isKept = options.save !== undefined && key !== 'standalone';
    if (key in options && !isKept && !(format && formats.includes(format)))
      throw new InputError(`--${key} needs --format as one of ${formats.join(', ')}.`);
  }
  return format;
}

async function contentsOf(scene: Scene, format: ComparisonFormat, isStandalone = false): Promise<NamedContents> {
  if (format === 'csv' || format === 'latex') return tableContents(scene, format, isStandalone);
  const contents =
    format === 'gif' ? gifContents(await filmOf(scene)) : figureContents(await sheetOf(scene), format, isStandalone);
  return { ...contents, name: fileNameOf(scene, contents.extension) };
}

/** A saved comparison, without the items that were deleted since. */
function reopened({ store }: Lab, name: string, more: string[]): SavedComparison {
  const saved = findComparison(store, name);
  const left = pickedItems(store, saved.ids).map(({ id }) => id);
  const lost = `${count(saved.ids.length - left.length, 'item was', 'items were')} deleted from the library`;
  if (left.length + more.length < 2) throw new InputError(`Too little is left of ${quoted(name)} to compare: ${lost}.`);
  if (left.length < saved.ids.length) tell(`Warning: ${lost}, and left out here.`);
  return { ...saved, ids: [...left, ...more] };
}

async function show(lab: Lab, given: string[], options: Options, format?: ComparisonFormat): Promise<void> {
  const { api, store } = lab;
  const saved = options.saved === undefined ? { name: '', ids: given, view: {} } : reopened(lab, options.saved, given);
  const name = options.save?.trim() ?? saved.name;
  if (name !== saved.name && !options.force && listComparisons(store).some((other) => other.name === name))
    throw new InputError(`A comparison named ${quoted(name)} exists. Give another name, or add --force to replace it.`);
  const comparison = format
    ? { ...(await api.comparedItems(saved.ids)), differences: [] }
    : await api.compare(saved.ids);
  const view = viewOf(options, comparison.items, saved.view);
  const scene = await sceneOf(api, name, comparison.items, view);
  const contents = format && (await contentsOf(scene, format, options.standalone));
  if (options.save !== undefined) {
    await api.saveComparison(name, saved.ids, view);
    tell(`Saved the comparison ${quoted(name)}.`);
  }
  if (contents) return deliver(store, contents, format, options);

  for (const note of substitutions('Results', scene.entrants, scene.links, view)) tell(`Note: ${note}`);
  const groups = await tableOf(scene, comparison.differences);
  const columns = columnsOf(scene, groups);
  const results = scene.entrants.map((_, i) => Object.fromEntries(columns.map(({ name, cells }) => [name, cells[i]])));
  return answer(options, { ...comparison, results }, () => comparisonReport(comparison, scene.entrants, groups));
}

export function compare(ids: string[], options: Options): Promise<void> {
  const format = formatOf(options);
  const isBare = ids.length === 0 && !format && options.saved === undefined && options.save === undefined;
  if (options.delete !== undefined && !isBare) throw new InputError('--delete takes a name and nothing else.');
  return withLab(options, async (lab) => {
    if (!isBare) return show(lab, ids, options, format);
    if (options.delete !== undefined) {
      await lab.api.removeComparison(options.delete);
      return answer(options, { deleted: options.delete }, () => [
        `Deleted the comparison ${quoted(options.delete ?? '')}.`,
      ]);
    }
    const all = listComparisons(lab.store);
    if (all.length === 0 && !options.json) tell('No comparison is saved. Try: kglab compare ID ID… --save NAME');
    return answer(options, all, () => savedReport(all));
  });
}
