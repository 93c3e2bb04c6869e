import { energyOf } from '../../../src-solver/problem/energy';
import type { RunDetail, Series } from '../../api/records';
import { extent, nearestIndex } from './collections';
import { pairs } from './fields';
import type { Line, Plot } from './plot';
import { isUndersampled } from './reasons';

export interface Recording extends Pick<Line, 'label' | 'colour' | 'dash'> {
  series: Series;
  diverged?: boolean;
  doubted?: boolean;
  /** The estimated error of each observable. */
  errors?: Record<string, number | null>;
  /** The observables whose samples skip oscillations. */
  undersampled?: string[];
  /** Whether damping, a wall or a force that depends on t changes the energy. */
  exchanges?: boolean;
}

/** Empty if the run recorded nothing over time. */
export function recordingOf(run: RunDetail, style: Pick<Line, 'label' | 'colour' | 'dash'>): Recording[] {
  const { series, status, doubts, estimate, statistics, input } = run;
  if (!series || series.times.length < 2) return [];
  const facts = { diverged: status === 'diverged', doubted: doubts.length > 0, errors: estimate?.observables };
  const undersampled = Object.keys(statistics).filter((name) => isUndersampled(statistics[name]));
  return [{ ...style, ...facts, series, undersampled, exchanges: !energyOf(input).isConserved }];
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

/** The drift, unless the equation itself changes the energy. */
export const energyPanel = (recordings: Recording[]): { title: string; plot: Plot } =>
  recordings.some(({ exchanges }) => exchanges)
    ? {
        title: 'Energy',
        plot: {
          ...overTime(recordings, 'E', ({ energy }) => energy),
          caption: `${recordings.length > 1 ? 'Not every equation here conserves' : 'This equation does not conserve'} energy.`,
        },
      }
    : { title: 'Energy drift', plot: driftPlot(recordings) };

export function observablePlot(recordings: Recording[], name: string): Plot {
  const plot = overTime(recordings, name, ({ observables }) =>
    Object.hasOwn(observables, name) ? observables[name] : [],
  );
  const skipping = recordings.filter(({ undersampled }) => undersampled?.includes(name)).map(({ label }) => label);
  const whose = recordings.length > 1 ? ` (${skipping.join('; ')})` : '';
  const caption = skipping.length > 0 ? `These samples skip oscillations${whose}.` : undefined;
  return {
    ...plot,
    caption,
    y: { ...plot.y, error: extent(recordings.map(({ errors }) => errors?.[name] ?? NaN))?.[1] },
  };
}
