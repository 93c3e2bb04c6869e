import type { Outline } from '../../src-main/api/library';
import type { SweepPoint } from '../../src-main/api/records';
import { unique } from '../../src-main/figures/plots/collections';
import { gridText, pathName, short, valueText } from '../../src-main/figures/plots/format';

const span = (texts: string[]): string => unique(texts).join(' to ');

const brief = (value: unknown): string => (typeof value === 'number' ? short(value, 6) : valueText(value));

export const gridsText = ({ grids }: Outline): string =>
  grids.length > 0 ? `n = ${span(grids.map(gridText))}` : 'n to be chosen';

export const endText = ({ ends }: Outline): string => `T = ${span(ends.map((end) => short(end)))}`;

export const pointText = (sweep: SweepPoint): string =>
  Object.entries(sweep)
    .map(([path, value]) => `${pathName(path)} = ${brief(value)}`)
    .join(', ');

/** As "a from 1 to 64, equation.f". */
export function sweptText({ swept }: Outline): string {
  if (!swept) return '';
  const described = Object.keys(swept[0]).map((path) => {
    const [first, last] = swept.map((point) => point[path]);
    const isRange = typeof first === 'number' && typeof last === 'number' && first !== last;
    return `${pathName(path)}${isRange ? ` from ${brief(first)} to ${brief(last)}` : ''}`;
  });
  return `sweep of ${described.join(', ')}`;
}

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' });
const YEAR = new Intl.DateTimeFormat(undefined, { month: 'short', year: 'numeric' });

/** The time if it was today, the day if it was this year, and otherwise the month. */
export function whenText(iso: string, now = new Date()): string {
  const then = new Date(iso);
  if (then.toDateString() === now.toDateString()) return TIME.format(then);
  return (then.getFullYear() === now.getFullYear() ? DAY : YEAR).format(then);
}
