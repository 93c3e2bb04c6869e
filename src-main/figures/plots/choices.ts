import { ENERGY_DENSITY } from '../../../src-solver/problem/formulas';
import { mainQuantities, quantitiesOf, type Quantity, quantityOf } from '../../../src-solver/run/quantities';
import type { Picture } from '../../api/records';

type Named = Pick<Picture, 'fields'>;

/** The keys of choices that show several quantities. No formula begins with a colon. */
export const MAIN = ':main';
const [PARTS, RATES] = [':parts', ':rates'];

function groupsOf(named: Named): [key: string, label: string, members: Quantity[]][] {
  const [all, main] = [quantitiesOf(named), mainQuantities(named)];
  if (all.length <= 2) return [[MAIN, main.map(({ label }) => label).join(' and '), main]];
  const parts = all.filter(({ kind }) => kind !== 'abs' && kind !== 'arg');
  const [values, rates] = [false, true].map((wanted) => parts.filter(({ isRate }) => isRate === wanted));
  if (parts.length === all.length) {
    return [
      [MAIN, 'All fields', main],
      [RATES, 'All rates', rates],
    ];
  }
  return [
    [MAIN, 'Modulus and phase', main],
    [PARTS, 'Real and imaginary parts', values],
    [RATES, 'Parts of the rate', rates],
  ];
}

/** What a chooser lists, short of a formula of the user's. */
export function choicesOf(named: Named, offers: { groups: boolean; formulas: boolean }): [string, string][] {
  return [
    ...(offers.groups ? groupsOf(named) : []).map(([key, label]): [string, string] => [key, label]),
    ...quantitiesOf(named).map(({ key, label }): [string, string] => [key, label]),
    ...(offers.formulas ? [[ENERGY_DENSITY, 'Energy density'] as [string, string]] : []),
  ];
}

export const quantitiesChosen = (named: Named, choice: string): Quantity[] =>
  groupsOf(named).find(([key]) => key === choice)?.[2] ?? [quantityOf(named, choice)];
