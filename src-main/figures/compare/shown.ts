import { InputError } from '../../../src-solver/input-error';
import { fieldNames } from '../../../src-solver/run/input';
import { isFormula, quantitiesOf, type Quantity, quantityOf } from '../../../src-solver/run/quantities';
import type { FieldName } from '../../../src-solver/run/state';
import type { Tempo } from '../../../src-solver/run/tempo';
import type { Api } from '../../api/api';
import type { ComparisonView } from '../../api/compare';
import type { RunDetail } from '../../api/records';
import { MAIN, quantitiesChosen } from '../plots/choices';
import { groupBy } from '../plots/collections';
import { type Entrant, letter } from './items';

/** The calls that charts of solutions are drawn from, in the window and on the command line. */
export type Source = Pick<
  Api,
  | 'frame'
  | 'formulaFrame'
  | 'spaceTime'
  | 'formulaSpaceTime'
  | 'ranges'
  | 'tempo'
  | 'differenceAt'
  | 'differenceHistory'
>;

export const hasFrames = ({ run }: Entrant): boolean => run.frameTimes.length > 0;

export const lacks = (run: RunDetail, key: string): boolean => isFormula({ fields: fieldNames(run.input) }, key);

/** The fields that any entrant has. */
export const fieldsAmong = (entrants: Entrant[]): FieldName[] =>
  groupBy(
    entrants.flatMap(({ run }) => fieldNames(run.input)),
    ({ name, part }) => `${name} ${part}`,
  ).map(([field]) => field);

/** By default the one real field, or else every field. */
export function choiceOf(entrants: Entrant[], { field }: ComparisonView): string {
  const all = quantitiesOf({ fields: fieldsAmong(entrants) });
  return field ?? (all.length === 2 ? all[0].key : MAIN);
}

export const quantitiesShown = (entrants: Entrant[], view: ComparisonView): Quantity[] =>
  quantitiesChosen({ fields: fieldsAmong(entrants) }, choiceOf(entrants, view));

/** The formula that is subtracted in place of the fields, if one is shown. */
export const formulaShown = ([{ key }, ...others]: Quantity[], base: Entrant): string | null =>
  others.length === 0 && lacks(base.run, key) ? key : null;

/** By the run's id, for those with frames between the first and the last. */
export async function loadTempos(source: Source, entrants: Entrant[]): Promise<Map<string, Tempo>> {
  const ids = entrants.flatMap(({ run }) => (run.frameTimes.length > 2 ? run.id : []));
  return new Map(await Promise.all(ids.map(async (id) => [id, await source.tempo(id)] as const)));
}

/** What stands for a quantity in a difference of states. Of a complex field, that is the modulus of the difference. */
export function inDifference(fields: FieldName[] | undefined, key: string): Pick<Quantity, 'key' | 'label'> {
  const { kind, of, label } = quantityOf({ fields }, key);
  if (fields?.[0].rate === '') return { key, label: `difference in ${label}` };
  if (kind === 'abs' || kind === 'arg') return { key: `abs(${of})`, label: `|δ${of}|` };
  return { key, label: kind === 'real' ? `δ${label}` : `${label.slice(0, 2)} δ${of}` };
}

/** A formula that one item cannot evaluate leaves a note, and the other items are still shown. */
export async function orNote<T>({ index }: Entrant, notes: string[], load: Promise<T>): Promise<T | null> {
  try {
    return await load;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push(`${letter(index)}: ${error.message}`);
    return null;
  }
}

/** Why some entrants have no solution to show. */
export const absences = (entrants: Entrant[]): string[] =>
  entrants
    .filter((entrant) => !hasFrames(entrant))
    .map(({ index, run: { status } }) =>
      status === 'done' || status === 'diverged'
        ? `${letter(index)} kept no fields, so it has no solution to show.`
        : `The run of ${letter(index)} has no solution to show: its status is “${status}”.`,
    );
