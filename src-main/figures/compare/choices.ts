import type { ComparisonView } from '../../api/compare';
import type { RunRecord } from '../../api/records';
import { groupBy, nearestIndex, unique } from '../plots/collections';
import { valueText } from '../plots/format';
import { finest, hasResult } from '../plots/runs';
import { type Factor, factorsOf, levelsOf } from '../plots/sweep-samples';
import { type Item, recordOf, runsOf } from './items';

export const METHOD: Factor = { key: ':method', label: 'method', kind: 'parameter', of: ({ method }) => method };

/** Something that varies within one study or more, and is chosen once for them all. */
export interface Link extends Factor {
  /** Those of any item. */
  levels: string[];
  /** The first level that the most items have. */
  usual: string;
  /** The indices of the items within which it varies. */
  within: number[];
}

function factorsWithin(item: Item): Factor[] {
  if (item.kind === 'run') return [];
  const factors = factorsOf(item.study);
  const swept = factors.filter(({ kind }) => kind !== 'resolution');
  const methods = unique(item.study.runs.map(({ method }) => method));
  return [...swept, ...(methods.length > 1 ? [METHOD] : []), ...factors.slice(swept.length)];
}

/** A run that is no part of a sweep has its parameters in its input. */
function levelsIn(item: Item, factor: Factor): string[] {
  const own = item.kind === 'run' && item.run.input.parameters[factor.key.replace(/^parameters\./, '')];
  return typeof own === 'number' ? [valueText(own)] : levelsOf(factor, runsOf(item)).texts;
}

const stageOf = (factor: Factor): number => (factor.kind === 'resolution' ? 2 : factor.key === METHOD.key ? 1 : 0);

/** The swept paths, then the method, then the steps and the grid. */
export function linksOf(items: Item[]): Link[] {
  const all = items.flatMap((item, index) => factorsWithin(item).map((factor) => ({ factor, index })));
  return groupBy(all, ({ factor }) => factor.key)
    .map((group): Link => {
      const [{ factor }] = group;
      const within = group.map(({ index }) => index);
      const { texts: levels } = levelsOf(
        factor,
        within.flatMap((index) => runsOf(items[index])),
      );
      const sets = items.map((item) => new Set(levelsIn(item, factor)));
      const holders = (level: string): number => sets.filter((set) => set.has(level)).length;
      const usual = levels.reduce((best, level) => (holders(level) > holders(best) ? level : best), levels[0]);
      return { ...factor, levels, usual, within };
    })
    .sort((a, b) => stageOf(a) - stageOf(b));
}

/** The level that the user chose, if it is still there. */
export function chosenLevel(link: Link, { held, own }: ComparisonView): string | undefined {
  const level = own ? undefined : held?.[link.key];
  return level !== undefined && link.levels.includes(level) ? level : undefined;
}

/** Undefined for the finest steps or grid, which need not be the same in every item. */
export const levelOf = (link: Link, view: ComparisonView): string | undefined =>
  chosenLevel(link, view) ?? (link.kind === 'resolution' ? undefined : link.usual);

/** The runs at a level; failing that at the nearest number, or at the first of other values. */
function runsNear(runs: RunRecord[], link: Link, level: string): RunRecord[] {
  const { texts, numbers } = levelsOf(link, runs);
  const text = texts.includes(level) ? level : texts[numbers ? nearestIndex(numbers, Number(level)) : 0];
  return runs.filter((run) => valueText(link.of(run)) === text);
}

/** The run that stands for each item: the finest finished one at the chosen levels. A study may have none left. */
export function chooseRuns(items: Item[], links: Link[], view: ComparisonView): (RunRecord | undefined)[] {
  return items.map((item, index) => {
    const own = view.own?.[recordOf(item).id];
    const picked = own === undefined ? undefined : runsOf(item).find(({ id }) => id === own);
    if (picked) return picked;
    const runs = links.reduce((kept, link) => {
      const level = levelOf(link, view);
      return level !== undefined && link.within.includes(index) ? runsNear(kept, link, level) : kept;
    }, runsOf(item));
    if (runs.length === 0) return undefined;
    return finest(runs.some(hasResult) ? runs.filter(hasResult) : runs);
  });
}
