import type { Series } from '../../api/records';
import { extent, nearestIndex } from './collections';
import { pairs } from './fields';
import type { Line, Plot } from './plot';

export interface Recording extends Pick<Line, 'label' | 'colour' | 'dash'> {
  series: Series;
  diverged?: boolean;
  doubted?: boolean;
  /** The estimated error of each observable. */
  errors?: Record<string, number | null>;
}

/** How many of the times of a blow-up come before its last few hundredths, whose values would flatten any scale. */
export const beforeBlowUp = (times: ArrayLike<number>): number =>
  nearestIndex(times, times[0] + 0.96 * (times[times.length - 1] - times[0])) || 1;

function overTime(recordings: Recording[], label: string, values: (series: Series) => (number | null)[]): Plot {
  const calm = recordings.map(({ series, diverged }) =>
    values(series)
      .slice(0, diverged ? Math.max(2, beforeBlowUp(series.times)) : undefined)
      .map((value) => value ?? NaN),
  );
  return {
    doubted: recordings.length === 1 && recordings[0].doubted,
    x: { label: 't', flush: true },
    y: { label, range: extent(...calm) },
    lines: recordings
      .map(({ series, label, colour, dash, doubted }) => ({
        label,
        colour,
        dash,
        detail: doubted ? 'in doubt' : undefined,
        points: pairs(series.times, values(series)),
      }))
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

export function observablePlot(recordings: Recording[], name: string): Plot {
  const plot = overTime(recordings, name, ({ observables }) =>
    Object.hasOwn(observables, name) ? observables[name] : [],
  );
  return { ...plot, y: { ...plot.y, error: extent(recordings.map(({ errors }) => errors?.[name] ?? NaN))?.[1] } };
}
