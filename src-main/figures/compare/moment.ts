import type { Quantity } from '../../../src-solver/run/quantities';
import type { ComparisonView } from '../../api/compare';
import type { Difference, Picture } from '../../api/records';
import { type Extent, extent, nearestIndex, unique } from '../plots/collections';
import { baseOf, type Entrant } from './items';
import { labelsOf } from './labels';
import { absences, formulaShown, hasFrames, lacks, orNote, quantitiesShown, type Source } from './shown';
import { matchingFrames, sharedTimes } from './times';

/** An entrant at one time. */
export interface Sitter extends Entrant {
  label: string;
  /** For each quantity, the picture that holds it. */
  pictures: (Picture | null)[];
  /** From the base, which has none. */
  difference: Difference | null;
}

/** All that is shown of the solutions at one time. */
export interface Moment {
  time: number;
  quantities: Quantity[];
  sitters: Sitter[];
  base: Sitter;
  notes: string[];
}

/** By a quantity's key: its range over all frames of all runs, and the largest magnitude of its differences. */
export interface SteadyScales {
  ranges: Map<string, Extent | null>;
  reach: Map<string, number>;
}

export const timesOf = (entrants: Entrant[]): number[] => sharedTimes(entrants.map(({ run }) => run.frameTimes));

/** By default the last time that every run reached. */
export const timeOf = (entrants: Entrant[], { time }: ComparisonView): number =>
  time ?? Math.min(...entrants.filter(hasFrames).map(({ run }) => run.frameTimes[run.frameTimes.length - 1]));

/** The last frames of a blow-up are off any steady scale. */
export const isSteady = (entrants: Entrant[], { steady }: ComparisonView): boolean =>
  steady ?? entrants.every(({ run }) => run.status !== 'diverged');

/** Some entrant must have frames. */
export async function loadMoment(source: Source, all: Entrant[], view: ComparisonView, time: number): Promise<Moment> {
  const entrants = all.filter(hasFrames);
  const [quantities, labels, base] = [quantitiesShown(all, view), labelsOf(entrants), baseOf(entrants, view.base)];
  const [notes, formula] = [absences(all), formulaShown(quantities, base)];
  // Where every field of any item is shown, it is no news that another item lacks it.
  const faults = quantities.length > 1 ? [] : notes;
  async function sit(entrant: Entrant, i: number): Promise<Sitter> {
    const { run } = entrant;
    const frame = nearestIndex(run.frameTimes, time);
    const state = quantities.some(({ key }) => !lacks(run, key)) ? source.frame(run.id, frame) : null;
    const pictures = quantities.map(({ key }) =>
      lacks(run, key) ? orNote(entrant, faults, source.formulaFrame(run.id, frame, key)) : state,
    );
    const frames = matchingFrames(base.run.frameTimes, run.frameTimes, time);
    const [difference, ...loaded] = await Promise.all([
      entrant === base
        ? null
        : orNote(entrant, [], source.differenceAt(base.run.id, frames[0], run.id, frames[1], formula)),
      ...pictures,
    ]);
    return { ...entrant, label: labels[i], pictures: loaded, difference };
  }
  const sitters = await Promise.all(entrants.map(sit));
  return { time, quantities, sitters, base: sitters[entrants.indexOf(base)], notes: unique(notes) };
}

/** They depend on the runs alone, not on the frames that were looked at. */
export async function loadSteadyScales(source: Source, all: Entrant[], view: ComparisonView): Promise<SteadyScales> {
  const entrants = all.filter(hasFrames);
  const base = baseOf(entrants, view.base);
  const quantities = quantitiesShown(all, view);
  const scales: SteadyScales = { ranges: new Map(), reach: new Map() };
  for (const entrant of entrants) {
    const { run } = entrant;
    const formulas = quantities.map(({ key }) => (lacks(run, key) ? key : null));
    for (const formula of unique(formulas)) {
      const ranges = await orNote(entrant, [], source.ranges(run.id, formula));
      for (const [key, range] of Object.entries(ranges ?? {}))
        scales.ranges.set(key, extent(scales.ranges.get(key), range));
    }
    if (entrant === base || [run, base.run].some(({ status }) => status === 'diverged')) continue;
    const history = await orNote(
      entrant,
      [],
      source.differenceHistory(base.run.id, run.id, formulaShown(quantities, base)),
    );
    for (const [key, reach] of Object.entries(history?.comparable ? history.reach : {}))
      scales.reach.set(key, Math.max(reach, scales.reach.get(key) ?? 0));
  }
  return scales;
}
