/** The largest value of a quantity so far, and the times at which it rose by a tenth, as plain JSON. */
export interface Peaks {
  largest: number;
  rises: [t: number, value: number][];
}

const RISE = 1.1;

export const noPeaks = (): Peaks => ({ largest: 0, rises: [] });

export function notePeak(peaks: Peaks, t: number, value: number): void {
  if (!(value > peaks.largest && value < Infinity)) return;
  peaks.largest = value;
  if (value > RISE * (peaks.rises.at(-1)?.[1] ?? 0)) peaks.rises.push([t, value]);
}

/** About when it first passed a level; null if it never did. */
export const firstAbove = ({ largest, rises }: Peaks, level: number): number | null =>
  largest > level ? (rises.find(([, value]) => value > level) ?? rises[rises.length - 1])[0] : null;
