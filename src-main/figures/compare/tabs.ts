import { COMPARISON_TABS, type ComparisonTab, type ComparisonView } from '../../api/compare';
import { unique } from '../plots/collections';
import { doubtsText } from '../plots/doubts';
import { valueText } from '../plots/format';
import { chosenLevel, levelOf, type Link, METHOD } from './choices';
import { hasErrors, referencesText, refinementsAmong } from './errors';
import { roundedText } from './inputs';
import { type Entrant, letter, nameOf } from './items';
import { hasFrames } from './shown';
import { shareSweep, sweepAxes } from './sweep-setting';

/** The tabs that have something to show. */
export function tabsOf(entrants: Entrant[], links: Link[]): ComparisonTab[] {
  const isOffered: Record<ComparisonTab, boolean> = {
    Sweep: shareSweep(links),
    Errors: entrants.some(hasErrors),
    Solutions: entrants.some(hasFrames),
    'Over time': entrants.some(({ run }) => run.series),
    Results: true,
  };
  return COMPARISON_TABS.filter((tab) => isOffered[tab]);
}

/** By default the first, but errors come first only where there is a curve of them. */
export function tabOf(entrants: Entrant[], links: Link[], { tab }: ComparisonView): ComparisonTab {
  const tabs = tabsOf(entrants, links);
  if (tab && tabs.includes(tab)) return tab;
  return tabs.find((name) => name !== 'Errors' || refinementsAmong(entrants).length > 0) ?? 'Results';
}

/** The linked choices that bear on a tab, which are those not on an axis of its charts. */
export function linksOn(tab: ComparisonTab, links: Link[], view: ComparisonView): Link[] {
  if (tab === 'Errors') return links.filter(({ kind }) => kind !== 'resolution');
  if (tab !== 'Sweep') return links;
  const { x, y } = sweepAxes(links, view);
  return links.filter((link) => link !== x && link !== y);
}

/** Whether a tab shows all levels of a link while none is chosen: a curve per method, or the median over seeds. */
export function showsAll(tab: ComparisonTab, link: Link, links: Link[], view: ComparisonView): boolean {
  if (link.key === METHOD.key) return tab === 'Errors' || (tab === 'Sweep' && !sweepAxes(links, view).y);
  return tab === 'Sweep' && link.kind === 'seed';
}

/** The links of which a tab shows one level, the same throughout each item. */
function heldOn(tab: ComparisonTab, links: Link[], view: ComparisonView): Link[] {
  const isOpen = (link: Link): boolean =>
    showsAll(tab, link, links, view) || (tab === 'Sweep' && link.kind === 'resolution');
  return linksOn(tab, links, view).filter((link) => chosenLevel(link, view) !== undefined || !isOpen(link));
}

/** Says where an item lacks a chosen level, and what it shows instead. */
export function substitutions(tab: ComparisonTab, entrants: Entrant[], links: Link[], view: ComparisonView): string[] {
  return (view.own ? [] : heldOn(tab, links, view)).flatMap((link) =>
    entrants.flatMap(({ index, run }) => {
      const [wanted, shown] = [levelOf(link, view), valueText(link.of(run))];
      if (wanted === undefined || wanted === shown || !link.within.includes(index)) return [];
      return `${letter(index)} has no run with ${link.label} = ${roundedText(wanted)}, so it shows ${link.label} = ${roundedText(shown)}.`;
    }),
  );
}

/** Names the items under an exported figure, with the choices that hold for all of them and the runs in doubt. */
export function captionOf(tab: ComparisonTab, entrants: Entrant[], links: Link[], view: ComparisonView): string {
  const held = heldOn(tab, links, view);
  const levels = held.flatMap((link) => {
    const texts = unique(entrants.map(({ run }) => valueText(link.of(run))).filter(Boolean));
    return texts.length === 1 ? `${link.label} = ${roundedText(texts[0])}` : [];
  });
  const isOfRuns = tab === 'Solutions' || tab === 'Over time';
  return [
    ...entrants.map(({ index, item, run }) => {
      const doubts = isOfRuns && doubtsText(run.doubts);
      return `${letter(index)}: ${nameOf(item)}${doubts ? ` (${doubts})` : ''}.`;
    }),
    levels.length > 0 && `At ${levels.join(', ')}.`,
    linksOn(tab, links, view).some((link) => link.kind === 'seed' && !held.includes(link)) && 'Median over the seeds.',
    tab === 'Errors' && referencesText(entrants),
  ]
    .filter(Boolean)
    .join(' ');
}
