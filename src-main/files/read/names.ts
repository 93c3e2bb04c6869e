import { InputError } from '../../../src-solver/input-error';
import { didYouMean, quoted } from '../../../src-solver/nearest';
import type { Grid } from '../../../src-solver/spectral/grid';

/** What a study wants from a data file. */
export interface Request {
  column: string | number | undefined;
  field: 'u' | 'v';
  grid: Grid;
}

const MEANINGS = new Map([
  ...['x', 'y', 'z', 'u', 'v'].map((name): [string, string] => [name, name]),
  ...['ut', 'u_t', 'dudt', 'du/dt'].map((name): [string, string] => [name, 'v']),
]);

const folded = (name: string): string => name.trim().toLowerCase();

/** Which of x, y, z, u and v a name stands for, as in "U", "u0", "u(x)" or "x [m]". */
export const meaningOf = (name: string): string | undefined =>
  MEANINGS.get(
    folded(name.slice(0, 100))
      .replace(/\s*[([].*[)\]]$/, '')
      .replace(/(?<=^[uv])(_?0|₀)$/, ''),
  );

export const isNamed = (name: string, wanted: string): boolean => folded(name) === folded(wanted);

export const listNames = (names: string[]): string =>
  [...names.slice(0, 12).map(quoted), ...(names.length > 12 ? ['…'] : [])].join(', ');

/** The one entry of that name: as written, or else in any case, or else by meaning. */
export function findName(names: string[], wanted: string): number | undefined {
  const tests = [
    (name: string): boolean => name === wanted,
    (name: string): boolean => isNamed(name, wanted),
    (name: string): boolean => meaningOf(name) === folded(wanted),
  ];
  for (const test of tests) {
    const found = names.filter(test);
    if (found.length === 1) return names.indexOf(found[0]);
    if (found.length > 1) {
      throw new InputError(`Each of ${listNames(found)} could be ${wanted}. Rename one, or set "column".`);
    }
  }
  return undefined;
}

/** The number from 1 that a column is given by, if it is not given by name. */
export const ordinalOf = (column: Request['column']): number | undefined =>
  typeof column === 'number' || /^\s*\d+\s*$/.test(column ?? '') ? Number(column) : undefined;

export function checkOrdinal(ordinal: number, count: number, noun: string): number {
  if (Number.isInteger(ordinal) && ordinal >= 1 && ordinal <= count) return ordinal - 1;
  throw new InputError(`There is no ${noun} ${ordinal}: they are numbered from 1 to ${count}.`);
}

/**
 * The column or array to read: the one that the study names, or the one named as the field, or else the only one of
 * the `candidates`, unless its name says that it is something else.
 */
export function choose(names: string[], candidates: number[], { column, field }: Request, noun: string): number {
  const named = typeof column === 'number' ? undefined : findName(names, column ?? field);
  if (named !== undefined) return named;
  const ordinal = ordinalOf(column);
  if (ordinal !== undefined) return checkOrdinal(ordinal, names.length, noun);
  const missing = `There is no ${noun} ${quoted(String(column ?? field))} among ${listNames(names)}.`;
  if (column !== undefined) throw new InputError(`${missing}${didYouMean(String(column), names.slice(0, 1000))}`);
  if (candidates.length === 1 && meaningOf(names[candidates[0]]) === undefined) return candidates[0];
  throw new InputError(`${missing} Set "column" to the one that holds ${field}.`);
}

/** Data without names are taken for the field that is being set, and for nothing else. */
export function refuseName({ column, field }: Request): void {
  if (column === undefined || ordinalOf(column) !== undefined || isNamed(String(column), field)) return;
  throw new InputError(
    `Nothing in it has a name, so ${quoted(String(column))} cannot be found. Set "column" to a number from 1.`,
  );
}
