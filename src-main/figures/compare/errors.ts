import type { Norm } from '../../../src-solver/spectral/norms';
import type { ComparisonView } from '../../api/compare';
import type { RunRecord } from '../../api/records';
import { unique } from '../plots/collections';
import { convergencePlot, curvesOf, type Refined, refinementsOf, type Work, workPlot } from '../plots/convergence';
import { DASHES, type Plot } from '../plots/plot';
import { METHOD } from './choices';
import { colourOf, type Entrant, letter, recordOf, runsOf } from './items';
import { labelsOf } from './labels';

/** The runs of the entrant's combination. */
const runsBeside = ({ item, run }: Entrant): RunRecord[] =>
  runsOf(item).filter(({ combination }) => combination === run.combination);

export const hasErrors = (entrant: Entrant): boolean => runsBeside(entrant).some(({ error }) => error);

export const refinementsAmong = (entrants: Entrant[]): Refined[] =>
  unique(entrants.filter(hasErrors).flatMap((entrant) => refinementsOf(runsBeside(entrant))));

/** By default that of the first item. */
export const normOf = ([first]: Entrant[], { norm }: ComparisonView): Norm => norm ?? recordOf(first.item).norm;

export const refinedOf = (entrants: Entrant[], { refined }: ComparisonView): Refined =>
  refined ?? refinementsAmong(entrants)[0] ?? 'time';

/** The colour is the item's, so markers and dashes tell the methods apart. */
export function errorPlots(all: Entrant[], view: ComparisonView): { convergence: Plot; work: (work: Work) => Plot } {
  const entrants = all.filter(hasErrors);
  const [norm, refined] = [normOf(all, view), refinedOf(all, view)];
  const sets = entrants.map((entrant) => {
    const { item, run } = entrant;
    const orders = item.kind === 'run' ? [] : item.study.orders.filter((fit) => fit.combination === run.combination);
    const runs = runsBeside(entrant).filter(
      ({ method }) => view.own || !view.held?.[METHOD.key] || method === run.method,
    );
    return curvesOf(runs, orders, refined);
  });
  const several = sets.some((curves) => curves.length > 1);
  const names = unique(sets.flat().map(({ label }) => label));
  const varying = { time: 'time.steps', space: 'domain.n' };
  const ignored = unique([refined, ...refinementsAmong(entrants)]).filter((it) => several || it === refined);
  const labels = labelsOf(entrants, [...ignored.map((it) => varying[it]), ...(several ? ['method'] : [])]);
  const curves = sets.flatMap((ofItem, i) =>
    ofItem.map((curve) => ({
      ...curve,
      label: several ? `${labels[i]}, ${curve.label}` : labels[i],
      dash: DASHES[(several ? names.indexOf(curve.label) : entrants[i].index) % DASHES.length],
      colour: colourOf(entrants[i].index),
    })),
  );
  const coloured = (plot: Plot): Plot => ({
    ...plot,
    lines: plot.lines?.map((line, index) => ({ ...line, colour: curves[index].colour })),
  });
  return {
    convergence: coloured(convergencePlot(curves, refined, norm)),
    work: (work) => coloured(workPlot(curves, work, norm)),
  };
}

/** What each item's errors are measured against, unless that is the same for all. */
export function referencesText(all: Entrant[]): string {
  const entrants = all.filter(hasErrors);
  const texts = entrants.map(
    ({ run }) =>
      `${run.input.overTime ? 'the largest error over time' : 'the error at the end'}, against the ${run.reference.label}`,
  );
  if (unique(texts).length === 1) return `Each point is ${texts[0]}.`;
  return entrants.map(({ index }, i) => `${letter(index)} shows ${texts[i]}.`).join(' ');
}
