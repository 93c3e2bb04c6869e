import type { Extent } from './collections';
import { powerOfTen } from './format';

const STRIDES = [1, 2, 3, 4, 5, 10, 20, 50, 100, 200];

/** Round numbers within the range: about `most` of them at most, but three at least. */
export function linearTicks(range: Extent, most: number): number[] {
  const ticks = roundNumbers(range, most);
  return ticks.length < 3 ? roundNumbers(range, 2 * most) : ticks;
}

function roundNumbers([from, to]: Extent, most: number): number[] {
  const rough = to / most - from / most;
  if (!(rough > 0)) return [from];
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.min(most + 1, Math.floor(to / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

/** Powers of ten, thinned if there are many, and with 2 and 5 between them if there are few. */
export function logTicks([from, to]: Extent, most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(from)), Math.ceil(Math.log10(to))];
  const exponents = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const within = (values: number[]): number[] => values.filter((value) => value >= from && value <= to);

  const powers = within(exponents.map((exponent) => Number(`1e${exponent}`)));
  const stride = STRIDES.find((decades) => decades * most >= powers.length) ?? 1;
  if (powers.length >= 3) return powers.filter((value) => Math.round(Math.log10(value)) % stride === 0);

  const finer = within(exponents.flatMap((exponent) => [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`))));
  if (finer.length > most && powers.length === 2) return powers;
  return finer.length >= 2 ? finer : linearTicks([from, to], most);
}

/** All in plain digits, or all with powers of ten. */
export function tickLabels(ticks: number[], log: boolean): string[] {
  const largest = Math.max(...ticks.map(Math.abs));
  const plain = log ? Math.min(...ticks) >= 0.1 && largest < 1e4 : largest >= 1e-3 && largest < 1e6;
  return ticks.map((tick) => (plain ? String(tick).replace(/^-/, '−') : powerOfTen(tick)));
}

/** The range with a margin on both sides, and with some width even if the data have none. */
export function padded([from, to]: Extent, log: boolean, margin: number): Extent {
  if (log) {
    const factor = to / from < 1 + 1e-9 ? 3 : 10 ** (margin * (Math.log10(to) - Math.log10(from)));
    return [from / factor, Math.min(to * factor, Number.MAX_VALUE)];
  }
  const size = Math.max(Math.abs(from), Math.abs(to));
  const room = to - from <= 1e-12 * size ? size / 10 || 1 : margin * to - margin * from;
  return [from - room, to + room];
}
