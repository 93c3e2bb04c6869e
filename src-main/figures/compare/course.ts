import type { Quantity } from '../../../src-solver/run/quantities';
import type { Tempo } from '../../../src-solver/run/tempo';
import type { ComparisonView, DifferenceHistory } from '../../api/compare';
import type { Picture } from '../../api/records';
import { baseOf, type Entrant, letter } from './items';
import { labelsOf } from './labels';
import { absences, formulaShown, hasFrames, lacks, loadTempos, orNote, quantitiesShown, type Source } from './shown';

export interface Traveller extends Entrant {
  label: string;
  /** For each quantity, its space–time picture. */
  maps: (Picture | null)[];
  /** From the base. */
  history: DifferenceHistory | null;
}

/** All that is shown of the whole course of the runs. */
export interface Course {
  quantities: Quantity[];
  travellers: Traveller[];
  base: Traveller;
  tempos: Map<string, Tempo>;
  notes: string[];
}

export async function loadCourse(source: Source, entrants: Entrant[], view: ComparisonView): Promise<Course> {
  const [quantities, labels, notes] = [quantitiesShown(entrants, view), labelsOf(entrants), absences(entrants)];
  const base = baseOf(entrants.filter(hasFrames), view.base) ?? entrants[0];
  async function follow(entrant: Entrant, i: number): Promise<Traveller> {
    const { run, index } = entrant;
    const isMapped = run.n.length === 1 && run.frameTimes.length > 2;
    if (run.n.length === 1 && hasFrames(entrant) && !isMapped)
      notes.push(`${letter(index)} kept only its first and last states, so it has no space–time map.`);
    const whole = isMapped && quantities.some(({ key }) => !lacks(run, key)) ? source.spaceTime(run.id) : null;
    const [history, ...maps] = await Promise.all([
      entrant === base || !hasFrames(entrant)
        ? null
        : orNote(entrant, [], source.differenceHistory(base.run.id, run.id, formulaShown(quantities, base))),
      ...quantities.map(({ key }) =>
        isMapped && lacks(run, key)
          ? orNote(entrant, quantities.length > 1 ? [] : notes, source.formulaSpaceTime(run.id, key))
          : whole,
      ),
    ]);
    return { ...entrant, label: labels[i], maps, history };
  }
  const [travellers, tempos] = await Promise.all([Promise.all(entrants.map(follow)), loadTempos(source, entrants)]);
  return { quantities, travellers, base: travellers[entrants.indexOf(base)], tempos, notes };
}
