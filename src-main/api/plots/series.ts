import type { Series } from '../records';
import { pairs } from './fields';
import type { Line, Plot } from './plot';

export interface Recording extends Pick<Line, 'label' | 'colour' | 'dash'> {
  series: Series;
}

function overTime(recordings: Recording[], label: string, values: (series: Series) => (number | null)[]): Plot {
  return {
    x: { label: 't', flush: true },
    y: { label },
    lines: recordings
      .map(({ series, ...style }) => ({ ...style, points: pairs(series.times, values(series)) }))
      .filter(({ points }) => points.some(({ y }) => !isNaN(y))),
  };
}

/** Relative to the first energy, unless that is zero but for round-off. */
export function driftPlot(recordings: Recording[]): Plot {
  const relative = recordings.every(({ series }) => Math.abs(series.energy[0] ?? 1) > 1e-12);
  return overTime(recordings, relative ? '(E − E₀) / |E₀|' : 'E − E₀', ({ energy: [first, ...rest] }) =>
    [first, ...rest].map((value) =>
      value === null || first === null ? null : (value - first) / (relative ? Math.abs(first) : 1),
    ),
  );
}

export const observablePlot = (recordings: Recording[], name: string): Plot =>
  overTime(recordings, name, ({ observables }) => (Object.hasOwn(observables, name) ? observables[name] : []));
