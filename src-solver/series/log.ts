import { shown } from '../checks/words';
import { SAMPLES_SKIP, type Statistics } from '../run/findings';
import type { RunInput } from '../run/input';
import type { Reading, Recorder } from '../run/recorder';
import { finiteOrNull, type Series } from '../run/state';
import { FEWEST_SAMPLES } from './schedule';
import { type Probe, skippedObservables, thinned } from './sampling';
import { statisticsOf } from './statistics';

/** What a run has recorded so far, as plain JSON. */
export interface Log {
  series: Series;
  probes: Probe[];
  /** Why a column has no value, by its index; the energy's is −1. */
  gaps: Record<number, string>;
}

export const emptyLog = ({ observe }: RunInput): Log => ({
  series: { times: [], energy: [], observables: Object.fromEntries(Object.keys(observe).map((name) => [name, []])) },
  probes: [],
  gaps: {},
});

/** Adds the reading that a recorder has just taken. */
export function addSample({ series, gaps }: Log, t: number, reading: Reading, recorder: Recorder): void {
  series.times.push(t);
  series.energy.push(finiteOrNull(reading.energy));
  if (series.energy.at(-1) === null && recorder.energy.potential)
    gaps[-1] ??= `The energy has no value at t = ${shown(t)}: ${recorder.explain()}`;
  Object.entries(series.observables).forEach(([name, values], index) => {
    values.push(finiteOrNull(reading.observables[index]));
    if (values.at(-1) === null)
      gaps[index] ??= `observe.${name} has no value at t = ${shown(t)}: ${recorder.explain(index)}`;
  });
}

export function addProbe({ probes }: Log, time: number, { observables }: Reading): void {
  probes.push({ time, values: observables.map(finiteOrNull) });
}

export interface Summary {
  series: Series;
  statistics: Record<string, Statistics>;
  warnings: string[];
}

/** The statistics come from all samples, though fewer may be kept. */
export function summarise({ series, probes, gaps }: Log, { samples, frames }: RunInput): Summary {
  const skipped = skippedObservables(series, probes);
  const statistics = Object.entries(series.observables).map(([name, values]) => [
    name,
    statisticsOf(series.times, values, skipped.includes(name)),
  ]);
  const warning =
    `The samples of ${skipped.join(', ')} ${SAMPLES_SKIP}, and there is no frequency ` +
    'or count of crossings. Set output.samples higher; the most is one per step.';
  return {
    series: samples === undefined ? thinned(series, Math.max(frames, FEWEST_SAMPLES.watched)) : series,
    statistics: Object.fromEntries(statistics),
    warnings: [...Object.values(gaps), ...(skipped.length > 0 ? [warning] : [])],
  };
}
