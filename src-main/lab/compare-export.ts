import { InputError } from '../../src-solver/input-error';
import type { Api } from '../api/api';
import type { ComparisonTab, ComparisonView, TableFormat } from '../api/compare';
import type { Comparison } from '../api/records';
import { chooseRuns, type Link, linksOf } from '../figures/compare/choices';
import { errorPlots, normOf } from '../figures/compare/errors';
import { baseOf, type Entrant, type Item, letter, nameOf, recordOf } from '../figures/compare/items';
import { labelsOf } from '../figures/compare/labels';
import { isSteady, loadMoment, loadSteadyScales, timeOf, timesOf } from '../figures/compare/moment';
import { loadCourse } from '../figures/compare/course';
import { courseCharts } from '../figures/compare/over-time';
import type { Charts } from '../figures/compare/panels';
import { type ResultGroup, resultGroups } from '../figures/compare/results';
import { solutionCharts } from '../figures/compare/solutions';
import { sweepSetting } from '../figures/compare/sweep-setting';
import { sweepCharts } from '../figures/compare/sweeps';
import { captionOf, substitutions, tabOf, tabsOf } from '../figures/compare/tabs';
import { nearestIndex, unique } from '../figures/plots/collections';
import { fullTitle } from '../figures/plots/plot';
import type { Film, Sheet } from '../figures/print/sheet';
import { type NamedContents, safeName } from '../files/write/contents';
import { tableCsv } from '../files/write/csv';
import { latexTable } from '../files/write/latex-table';
import type { Column } from '../files/write/results';

/** A comparison with its runs chosen, as the window would show it. */
export interface Scene {
  api: Api;
  name: string;
  view: ComparisonView;
  links: Link[];
  entrants: Entrant[];
}

export async function sceneOf(api: Api, name: string, items: Item[], view: ComparisonView): Promise<Scene> {
  const links = linksOf(items);
  const entrants: Entrant[] = [];
  for (const [index, run] of chooseRuns(items, links, view).entries())
    if (run) entrants.push({ index, item: items[index], run: await api.run(run.id) });
  if (entrants.length === 0) throw new InputError('These studies have no run left to compare.');
  return { api, name, view, links, entrants };
}

export const fileNameOf = ({ name }: Scene, extension: string): string =>
  `${safeName(name) || 'comparison'}.${extension}`;

/** `known` are differences that need not be computed again. */
export async function tableOf(
  { api, entrants, view }: Scene,
  known: Comparison['differences'] = [],
): Promise<ResultGroup[]> {
  const base = baseOf(entrants, view.base);
  const differences = [...known];
  for (const { run } of entrants.filter((entrant) => entrant !== base)) {
    const isKnown = known.some(({ a, b }) => a === base.run.id && b === run.id);
    if (!isKnown) differences.push(...(await api.finalDifferences([base.run.id, run.id])));
  }
  return resultGroups(entrants, base, differences, normOf(entrants, view));
}

/** With a row per item, and every digit. */
export function columnsOf({ entrants }: Scene, groups: ResultGroup[]): Column[] {
  return [
    { name: 'item', cells: entrants.map(({ index }) => letter(index)) },
    { name: 'label', cells: labelsOf(entrants) },
    { name: 'name', cells: entrants.map(({ item }) => nameOf(item)) },
    { name: 'id', cells: entrants.map(({ item }) => recordOf(item).id) },
    { name: 'run', cells: entrants.map(({ run }) => run.id) },
    ...groups.flatMap(({ rows }) => rows.map(({ key, values }) => ({ name: key, cells: values }))),
  ];
}

/** With a column per item, and the digits that the window shows. */
function latexOf(scene: Scene, groups: ResultGroup[], isStandalone: boolean): string[] {
  const { name, entrants, links, view } = scene;
  const rows = groups.flatMap((group) => group.rows);
  const columns = labelsOf(entrants).map((label, i) => ({
    name: label,
    cells: rows.map(({ texts }) => texts[i] || null),
  }));
  const caption = [name && `${name}.`, captionOf('Results', entrants, links, view)].join(' ').trim();
  return latexTable(caption, [{ name: '', cells: rows.map(({ label }) => label) }, ...columns], isStandalone);
}

export async function tableContents(scene: Scene, format: TableFormat, isStandalone = false): Promise<NamedContents> {
  const groups = await tableOf(scene);
  const notes = substitutions('Results', scene.entrants, scene.links, scene.view);
  return format === 'csv'
    ? { name: fileNameOf(scene, 'csv'), extension: 'csv', pieces: tableCsv(columnsOf(scene, groups)), notes }
    : { name: fileNameOf(scene, 'tex'), extension: 'tex', pieces: latexOf(scene, groups, isStandalone), notes };
}

type ChartTab = Exclude<ComparisonTab, 'Results'>;

const LACKS: Record<ChartTab, string> = {
  Sweep: 'No two of these studies sweep the same path, or none of their runs has finished.',
  Errors: 'None of these has errors. A study needs an exact solution or a reference for that.',
  Solutions: 'None of these has a finished run that kept its fields.',
  'Over time': 'None of these has a finished run.',
};

function check(tab: ChartTab, { entrants, links }: Scene): void {
  if (!tabsOf(entrants, links).includes(tab)) throw new InputError(LACKS[tab]);
}

function sheetFrom({ name, entrants, links, view }: Scene, tab: ChartTab, { panels, notes }: Charts): Sheet {
  if (panels.length === 0) throw new InputError(notes.join('\n') || LACKS[tab]);
  const sentences = [captionOf(tab, entrants, links, view), ...substitutions(tab, entrants, links, view), ...notes];
  return {
    title: name,
    caption: unique(sentences).join(' '),
    panels: panels.map(({ title, plot }) => ({ title: fullTitle(title, plot), plot })),
  };
}

/** The solutions at every time that some run kept. */
export async function filmOf(scene: Scene): Promise<Film> {
  const { api, entrants, view } = scene;
  check('Solutions', scene);
  const times = timesOf(entrants);
  const steady = isSteady(entrants, view) ? await loadSteadyScales(api, entrants, view) : null;
  return {
    times,
    sheetAt: async (index) =>
      sheetFrom(scene, 'Solutions', solutionCharts(await loadMoment(api, entrants, view, times[index]), view, steady)),
  };
}

/** The charts of the view's tab, or of the tab on which the window would open. */
export async function sheetOf(scene: Scene): Promise<Sheet> {
  const { api, entrants, links, view } = scene;
  const usual = tabOf(entrants, links, {});
  const tab = view.tab && view.tab !== 'Results' ? view.tab : usual === 'Results' ? 'Over time' : usual;
  check(tab, scene);
  if (tab === 'Solutions') {
    const { times, sheetAt } = await filmOf(scene);
    return sheetAt(nearestIndex(times, timeOf(entrants, view)));
  }
  if (tab === 'Over time')
    return sheetFrom(scene, tab, courseCharts(await loadCourse(api, entrants, view), normOf(entrants, view)));
  if (tab === 'Sweep') {
    const setting = sweepSetting(entrants, links, view);
    return sheetFrom(scene, tab, setting ? sweepCharts(setting, view) : { panels: [], notes: [] });
  }
  const { convergence, work } = errorPlots(entrants, view);
  const panels = [
    { title: 'Convergence', plot: convergence },
    { title: 'Work–precision', plot: work('seconds') },
  ];
  return sheetFrom(scene, tab, { panels, notes: [] });
}
