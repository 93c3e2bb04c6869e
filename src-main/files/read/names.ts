import { InputError } from '../../../src-solver/input-error';
import { didYouMean, quoted } from '../../../src-solver/nearest';
import { AXIS_NAMES, axisNames, type Grid } from '../../../src-solver/spectral/grid';
import { inAscii } from '../ascii-name';
import { complexForReal, type Request, type Wish } from './request';

const folded = (name: string): string => name.trim().toLowerCase();

/** Without the groups of an HDF5 file. */
const leafOf = (name: string): string => (/\/dt\b|[([]/i.test(name) ? name : name.slice(name.lastIndexOf('/') + 1));

/** A name without its case, units, arguments or mark of time zero: "U", "u0", "u(x)" and "u [m] @ t=0" are "u". */
const stemOf = (name: string): string =>
  folded(leafOf(name.slice(0, 100)))
    .replace(/\s*@.*$/, '')
    .replace(/\s*[([].*[)\]]$/, '')
    .replace(/(?<=^[a-w]\D*?)(_?0|₀)$/, '')
    .replace(/^d(\w+?)\/?dt$/, '$1_t')
    .replace(/^ut$/, 'u_t');

const standsFor = (name: string, wanted: string): boolean =>
  stemOf(name) === folded(wanted) || (folded(wanted) === 'v' && stemOf(name) === 'u_t');

/** Which of x, y, z, u and v a name stands for. */
export const meaningOf = (name: string): string | undefined => [...'xyzuv'].find((each) => standsFor(name, each));

export const isNamed = (name: string, wanted: string): boolean => folded(name) === folded(wanted);

const withParts = (name: string): string[] => [name, `${name}_re`, `${name}_im`];

/** The names by which a study knows a header, beside x, y, z, u and v. */
export function wantedNames({ field, others, column, grid }: Wish): string[] {
  const names = [field, ...others, ...(typeof column === 'string' ? [column] : [])].flatMap(withParts);
  return [...new Set([...names, ...axisNames(grid), ...withParts('u'), ...withParts('v')])].sort();
}

export const isKnown = (name: string, wanted: string[]): boolean =>
  meaningOf(name) !== undefined || wanted.some((each) => isNamed(name, each) || standsFor(name, each));

/** Whether a name is that of a field or a rate. */
export const isFieldName = (name: string, { field, others }: Wish): boolean =>
  [field, ...others, 'u', 'v'].flatMap(withParts).some((each) => isNamed(name, each) || standsFor(name, each));

export const listNames = (names: string[]): string =>
  [...names.slice(0, 12).map(quoted), ...(names.length > 12 ? ['…'] : [])].join(', ');

/** The one entry of that name: as written, or else in any case, or else by meaning. */
function findName(names: string[], wanted: string, reserved: string[]): number | undefined {
  const tests = [
    (name: string): boolean => name === wanted,
    (name: string): boolean => name === inAscii(wanted) && !reserved.includes(name),
    (name: string): boolean => isNamed(name, wanted) && !reserved.includes(name),
    (name: string): boolean => leafOf(name) === wanted,
    (name: string): boolean => standsFor(name, wanted) && !reserved.includes(name),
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
export const ordinalOf = (column: Wish['column']): number | undefined =>
  typeof column === 'number' || /^\s*\d+\s*$/.test(column ?? '') ? Number(column) : undefined;

export function checkOrdinal(ordinal: number, count: number, noun: string): number {
  if (Number.isInteger(ordinal) && ordinal >= 1 && ordinal <= count) return ordinal - 1;
  throw new InputError(`There is no ${noun} ${ordinal}: they are numbered from 1 to ${count}.`);
}

/** A column or an array. One that `isPart` holds just the real or imaginary part that was asked for. */
export interface Choice {
  index: number;
  isPart?: boolean;
}

/** The entry that has the name of "column", or else of the field. */
export function findField(names: string[], { column, field, part, others }: Wish): Choice | undefined {
  if (typeof column === 'number') return undefined;
  const find = (ending: string): number | undefined =>
    findName(names, (column ?? field) + ending, others.flatMap(withParts));
  const [whole, re, im] = [find(''), ...(part || find('') === undefined ? [find('_re'), find('_im')] : [])];
  if (re !== undefined && im !== undefined) {
    if (!part) throw complexForReal(field);
    return { index: part === 're' ? re : im, isPart: true };
  }
  const index = whole ?? (part ? re : undefined);
  return index === undefined ? undefined : { index };
}

/** If nothing has the field's name, it is the only one of the `candidates`, unless that one is named as something else. */
export function onlyCandidate(names: string[], candidates: number[], wish: Wish, noun: string): Choice {
  const { column, field } = wish;
  const missing = `There is no ${noun} ${quoted(String(column ?? field))} among ${listNames(names)}.`;
  if (column !== undefined) throw new InputError(`${missing}${didYouMean(String(column), names.slice(0, 1000))}`);
  if (candidates.length === 1 && !isFieldName(names[candidates[0]], wish)) return { index: candidates[0] };
  throw new InputError(`${missing} Set "column" to the one that holds ${field}.`);
}

/** Data without names are taken for the field that is being set, and for nothing else. */
export function refuseName({ column, field }: Request): void {
  if (column === undefined || ordinalOf(column) !== undefined || isNamed(String(column), field)) return;
  throw new InputError(
    `Nothing in it has a name, so ${quoted(String(column))} cannot be found. Set "column" to a number from 1.`,
  );
}

/** What meshes, ParaView and people call an axis, beside its own letter. */
const aliasOf = (letter: string, axis: number): RegExp =>
  new RegExp(
    `^(${letter}{2,3}|${letter}[ _.-]?(s|v|grid|mesh|coord\\w*|pos\\w*|vals?|values|axis)|(grid|mesh|coord\\w*|pos\\w*)[ _.:-]?${letter}` +
      `|(points|coordinates)[ _:]${axis}${axis === 0 ? '|pos|positions?|coords?|coordinates?|radius' : ''})$`,
    'i',
  );

/** For each of three axes, the entries whose names say that they are its coordinates, the likeliest first. */
export function coordinatesByName(names: string[], grid: Grid): number[][] {
  return AXIS_NAMES.map((letter, axis) => {
    const letters = [...new Set([axisNames(grid)[axis] ?? letter, letter])];
    const tests = letters.flatMap((each) => {
      const alias = aliasOf(each, axis);
      return [
        (name: string): boolean => leafOf(name) === each,
        (name: string): boolean => standsFor(name, each),
        (name: string): boolean => alias.test(leafOf(name.slice(0, 100)).replace(/\s*[([].*[)\]]$/, '')),
      ];
    });
    return [...new Set(tests.flatMap((test) => [...names.keys()].filter((index) => test(names[index]))))];
  });
}
