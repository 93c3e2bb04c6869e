import { grouped } from '../../../src-solver/limits';
import type { Norm } from '../../../src-solver/spectral/norms';
import type { SweepPoint } from '../../api/records';

export const NORM_NAMES: Record<Norm, string> = { energy: 'H¹ × L²', weak: 'L² × H⁻¹', l2: 'L²', max: 'max' };

const withMinus = (text: string): string => text.replace(/^-/, '−');

/** As "4.03e-5" or "1.53", which any program reads back; blank for a number that does not exist. */
export function scientific(value: number | null | undefined): string {
  if (value === null || value === undefined) return '';
  return value === 0 ? '0' : value.toExponential(2).replace(/e\+0$|\+/, '');
}

/** An estimate, which is good to a digit or two. */
export const roughly = (value: number | null | undefined): string =>
  typeof value === 'number' && value !== 0 ? value.toExponential(1).replace('e+', 'e') : scientific(value);

/** At most `digits` significant digits, with an exponent only for very small or large values. */
export function short(value: number | null | undefined, digits = 4): string {
  if (value === null || value === undefined) return '';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size !== 0 && (size < 1e-3 || size >= 1e6)) return withMinus(rounded.toExponential().replace('e+', 'e'));
  return withMinus(String(Number.isInteger(value) ? value : rounded));
}

/**
 * Only the digits that hold: one unit of the last digit is at least the error. There are never more than `digits`, which
 * is also how many there are without an estimate of the error.
 */
export function held(value: number | null | undefined, error: number | null | undefined, digits = 10): string {
  if (value === null || value === undefined || !error || !Number.isFinite(value)) return short(value, digits);
  const place = Math.ceil(Math.log10(error));
  const rounded = Math.round(value / 10 ** place) * 10 ** place;
  if (rounded === 0) return `0 ± ${short(Math.max(error, Math.abs(value)), 1)}`;
  const size = Number(rounded.toExponential(14).split('e')[1]);
  if (size - place + 1 > digits) return short(value, digits);
  const plain = place <= 0 && size >= -3 && size < 6;
  return withMinus(plain ? value.toFixed(-place) : rounded.toExponential(size - place).replace('e+', 'e'));
}

export const orderText = (order: number | null): string => (order === null ? '' : withMinus(order.toFixed(2)));

export const superscript = (exponent: number): string =>
  [...String(exponent)].map((digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])).join('');

/** As "10⁻⁴" or "2.5×10⁻⁴". */
export function powerOfTen(value: number): string {
  if (value === 0) return '0';
  const [mantissa, exponent] = Math.abs(value).toExponential(9).split('e').map(Number);
  return `${value < 0 ? '−' : ''}${mantissa === 1 ? '' : `${mantissa}×`}10${superscript(exponent)}`;
}

export function duration(seconds: number): string {
  if (seconds < 1) return 'under a second';
  if (seconds < 90) return `${Math.round(seconds)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  if (seconds < 172_800) return `${short(seconds / 3600, 2)} h`;
  return `${short(seconds / 86_400, 2)} days`;
}

export const timeLeft = (seconds: number | null): string =>
  seconds === null ? '' : `${duration(Math.max(1, seconds))} left`;

export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(amount)} ${amount === 1 ? noun : plural}`;

/** Made at first use: loading the locale's data would slow the start of every command. */
let dates: Intl.DateTimeFormat | undefined;
export const date = (iso: string): string =>
  (dates ??= new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })).format(new Date(iso));

export const gridText = (n: number[]): string => n.join(' × ');

/** Any value of a study file, in full; blank for one that is absent. */
export function valueText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export const pathName = (path: string): string => path.replace(/^parameters\./, '');

export const sweepText = (sweep: SweepPoint): string =>
  Object.entries(sweep)
    .map(([path, value]) => `${pathName(path)} = ${valueText(value)}`)
    .join(', ');

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
