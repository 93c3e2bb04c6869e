import type { Extent } from '../plots/collections';
import { ticksOf } from '../plots/frame';
import type { Axis } from '../plots/plot';
import { texText } from './tex';

/** In characters, so that a panel keeps its width. */
export const LONGEST = { name: 26, label: 40, title: 120 };

/** The window's labels as the paper writes them, or shorter. */
const LABELS = new Map([
  ['step τ', '$\\tau$'],
  ['floor: the reference’s own error', "reference's error"],
  ['intervals n', 'intervals $n$'],
  ['error in H¹ × L²', '$H^1(\\Omega) \\times L^2(\\Omega)$ error'],
  ['error in L² × H⁻¹', '$L^2(\\Omega) \\times H^{-1}(\\Omega)$ error'],
  ['error in L²', '$L^2(\\Omega)$ error'],
  ['error in max', '$L^\\infty(\\Omega)$ error'],
]);

export const labelOf = (label: string): string =>
  LABELS.get(label) ?? (/^[a-z]$/.test(label) ? `$${label}$` : texText(label, LONGEST.label));

export const brief = (value: number): number => Number(value.toPrecision(14));

export const middle = ([from, to]: Extent): number => brief(from / 2 + to / 2);

/** TeX reckons with five digits, and overflows on a range that is narrow for its distance from zero, or from 1 in logarithms. */
export function widened([from, to]: Extent, { log }: Axis): Extent {
  const [start, end] = log ? [Math.log(from), Math.log(to)] : [from, to];
  const size = Math.max(-start, end);
  const lack = Math.max(0, (log ? Math.max(size / 8, 0.7) : size / 100) - (end - start)) / 2;
  const [low, high] = log ? [from / Math.exp(lack), to * Math.exp(lack)] : [from - lack, to + lack];
  return [low, Math.min(high, 1e308)];
}

export function axisOptions(name: 'x' | 'y', axis: Axis, range: Extent): string[] {
  const options = [
    `mode=${axis.log ? 'log' : 'normal'}`,
    `min=${brief(range[0])}`,
    `max=${brief(range[1])}`,
    `label={${labelOf(axis.label)}}`,
  ];
  // Over fewer decades pgfplots would label 10^{-1.5} and the like.
  if (!axis.log || axis.ticks || range[1] / range[0] < 1e3) {
    const [values, labels] = ticksOf(axis, range, name === 'x' && axis.log && !axis.ticks ? 3 : 5);
    options.push(
      `tick={${values.join(',')}}`,
      `ticklabels={${labels.map((label) => `{${texText(label)}}`).join(',')}}`,
    );
  }
  return [`  ${options.map((option) => name + option).join(', ')},`];
}
