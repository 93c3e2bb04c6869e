import { readFormula } from '../formula/algebra';
import { isReserved } from '../formula/parse';
import { isName } from '../formula/tokens';
import { InputError } from '../input-error';
import { grouped, LIMITS } from '../limits';
import type { Range } from './schema';

export type Real = number | string;
export type Parameters = Record<string, number>;

export const fault = (path: string, message: string): InputError => new InputError({ path, message });

/** Blames a field for the bad input that `read` finds. */
export function inField<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, path: problem.path || path })));
  }
}

export function real(path: string, value: Real, parameters: Parameters): number {
  if (typeof value === 'number') return value;
  const expression = inField(path, () => readFormula(value, [], parameters));
  if (expression.kind === 'number' && Number.isFinite(expression.value)) return expression.value;
  throw fault(path, 'This formula does not give a finite number.');
}

export function wholeNumber(path: string, value: Real, parameters: Parameters, least: number): number {
  const given = real(path, value, parameters);
  const whole = Math.round(given);
  if (whole >= least && Math.abs(given - whole) <= 4 * Number.EPSILON * Math.abs(whole)) return whole;
  throw fault(path, `Give a whole number${Number.isFinite(least) ? ` from ${least} up` : ''}, not ${given}.`);
}

export function resolveParameters(given: Record<string, Real> = {}): Parameters {
  const entries = Object.entries(given);
  if (entries.length > LIMITS.parameters)
    throw fault('parameters', `The limit is ${grouped(LIMITS.parameters)} parameters.`);
  const parameters: Parameters = {};
  for (const [name, value] of entries) {
    const path = `parameters.${name}`;
    if (!isName(name)) throw fault(path, 'A name is a letter followed by letters, digits or _.');
    if (isReserved(name)) throw fault(path, `Formulas already have a meaning for ${name}. Choose another name.`);
    parameters[name] = real(path, value, parameters);
  }
  return parameters;
}

/** 0.1 + 2·0.1 is meant as 0.3. */
function tidied(value: number, scale: number): number {
  const roundOff = 8 * Number.EPSILON * scale;
  const short = Math.abs(value) <= roundOff ? 0 : Number(value.toPrecision(12));
  return Math.abs(short - value) <= roundOff ? short : value;
}

/** The values of a range, which include `to` when they land on it. */
export function expandRange(path: string, range: Range, parameters: Parameters): number[] {
  const read = (key: keyof Range): number => real(`${path}.${key}`, range[key] ?? 1, parameters);
  const [from, to] = [read('from'), read('to')];
  if ([range.by, range.times, range.count].filter((value) => value !== undefined).length > 1) {
    throw fault(path, 'A range takes just one of by, times and count.');
  }
  let [intervals, by] = [(to - from) / read('by'), read('by')];
  if (range.times !== undefined) intervals = Math.log(to / from) / Math.log(read('times'));
  if (range.count !== undefined) {
    intervals = wholeNumber(`${path}.count`, range.count, parameters, 1) - 1;
    by = intervals && (to - from) / intervals;
  }
  if (!(intervals >= 0 && Number.isFinite(intervals))) {
    throw fault(
      path,
      `This range never gets from ${from} to ${to}. Check its ${range.times === undefined ? 'by' : 'times'}.`,
    );
  }
  const length = Math.floor(intervals + 1e-9) + 1;
  if (length > LIMITS.runs) {
    throw fault(path, `This range has ${grouped(length)} values; the limit is ${grouped(LIMITS.runs)} runs per study.`);
  }
  const ratio = read('times');
  return Array.from({ length }, (_, i) => {
    if (range.times === undefined) return tidied(from + i * by, Math.max(Math.abs(from), Math.abs(i * by)));
    return tidied(from * ratio ** i, Math.abs(from * ratio ** i));
  });
}

/** One value, a list or a range, as values with the path of each. Those of a range may be rounded. */
export function listed<T>(
  path: string,
  given: Real | T[] | Range,
  parameters: Parameters,
  round = (value: number): number => value,
): [path: string, value: T | Real][] {
  if (typeof given !== 'object') return [[path, given]];
  if (!Array.isArray(given)) return expandRange(path, given, parameters).map((value) => [path, round(value)]);
  if (given.length === 0) throw fault(path, 'The list is empty. Give at least one value.');
  return given.map((value, index) => [`${path}.${index}`, value]);
}
