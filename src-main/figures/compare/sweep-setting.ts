import type { ComparisonView } from '../../api/compare';
import type { RunRecord, StudyRecord } from '../../api/records';
import { groupBy } from '../plots/collections';
import { valueText } from '../plots/format';
import { axesOf, runsAt, suitsLog } from '../plots/sweep-choices';
import { levelsOf, type Result, resultsOf } from '../plots/sweep-samples';
import { chosenLevel, type Link, METHOD } from './choices';
import type { Entrant } from './items';

/** An item that sweeps what is on the axes: its runs there, and its own way to read the result. */
export interface Sweeper extends Entrant {
  runs: RunRecord[];
  result: Result;
}

/** What a comparison of sweeps shows, and what else it could. */
export interface SweepSetting {
  sweepers: Sweeper[];
  x: Link;
  y: Link | undefined;
  xOptions: Link[];
  yOptions: Link[];
  result: Result;
  results: Result[];
  /** Null where a logarithmic scale is impossible. */
  logX: boolean | null;
  log: boolean | null;
  /** Whether a point is the median over seeds. */
  overSeeds: boolean;
}

const sharedLinks = (links: Link[]): Link[] =>
  links.filter(({ key, within }) => key !== METHOD.key && within.length > 1);

export const shareSweep = (links: Link[]): boolean => sharedLinks(links).some(({ kind }) => kind !== 'resolution');

/** The second axis must be swept by every item that sweeps the first. */
export function sweepAxes(
  links: Link[],
  view: ComparisonView,
): Pick<SweepSetting, 'x' | 'y' | 'xOptions' | 'yOptions'> {
  const xOptions = sharedLinks(links);
  const x = axesOf(xOptions, { x: view.x, held: {} }).x as Link;
  const yOptions = xOptions.filter((link) => link !== x && x.within.every((index) => link.within.includes(index)));
  const y = axesOf([x, ...yOptions], { x: x.key, y: view.y, held: {} }).y as Link | undefined;
  return { x, y, xOptions, yOptions };
}

/** Null while no run has a result. The items must `shareSweep`. */
export function sweepSetting(entrants: Entrant[], links: Link[], view: ComparisonView): SweepSetting | null {
  const { x, y, xOptions, yOptions } = sweepAxes(links, view);
  const studies = entrants.flatMap((entrant) => {
    if (entrant.item.kind === 'run' || !x.within.includes(entrant.index)) return [];
    const study: StudyRecord = { ...entrant.item.study, ...(view.norm && { norm: view.norm }) };
    return [{ entrant, study, results: resultsOf(study) }];
  });
  const results = groupBy(
    studies.flatMap((study) => study.results),
    ({ key }) => key,
  )
    .sort((a, b) => b.length - a.length)
    .map(([first]) => first);
  if (results.length === 0) return null;
  const result = results.find(({ key }) => key === view.result) ?? results[0];

  const others = links.filter((link) => link !== x && link !== y);
  const isSummarised = (link: Link): boolean =>
    chosenLevel(link, view) === undefined && (link.key === METHOD.key ? !y : link.kind !== 'parameter');
  const sweepers = studies.flatMap(({ entrant, study, results }) => {
    const own = results.find(({ key }) => key === result.key);
    const factors = others.filter(
      (link) => link.within.includes(entrant.index) && !(link.key === METHOD.key && isSummarised(link)),
    );
    const held = factors.map((link) => [link.key, isSummarised(link) ? null : valueText(link.of(entrant.run))]);
    return own
      ? [{ ...entrant, result: own, runs: runsAt(study.runs, factors, { held: Object.fromEntries(held) }) }]
      : [];
  });

  const { numbers } = levelsOf(
    x,
    sweepers.flatMap(({ runs }) => runs),
  );
  const canLogX = !y && numbers !== null && numbers[0] > 0;
  const canLog = sweepers.every(({ runs, result }) => runs.every((run) => (result.of(run) ?? 0) >= 0));
  return {
    ...{ sweepers, x, y, xOptions, yOptions, result, results },
    logX: canLogX ? (view.logX ?? (x.kind === 'resolution' || suitsLog(numbers))) : null,
    log: canLog ? (view.logResult ?? result.log) : null,
    overSeeds: others.some((link) => link.kind === 'seed' && isSummarised(link)),
  };
}
