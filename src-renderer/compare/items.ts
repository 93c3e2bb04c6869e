import type { Comparison, RunDetail, RunRecord, StudyRecord } from '../../src-main/api/records';
import { type Colour, COLOURS, methodStyle } from '../../src-main/figures/method-style';
import { nearestIndex, unique } from '../../src-main/figures/plots/collections';
import { type Curve, curvesOf, type Refined } from '../../src-main/figures/plots/convergence';
import { DASHES } from '../../src-main/figures/plots/plot';

export type Item = Comparison['items'][number];

/** A run that takes part in the comparison of solutions, for the item at `index`. */
export interface Entrant {
  index: number;
  run: RunDetail;
}

export const letter = (index: number): string => String.fromCharCode(65 + (index % 26));

export const recordOf = (item: Item): RunDetail | StudyRecord => (item.kind === 'run' ? item.run : item.study);

export function runsOf(item: Item, combination: number): RunRecord[] {
  return item.kind === 'run' ? [item.run] : item.study.runs.filter((run) => run.combination === combination);
}

/** Methods keep their colours and markers, so the items differ in their dashes. */
export function overlaidCurves(items: Item[], combinations: number[], refined: Refined): Curve[] {
  return items.flatMap((item, index) => {
    const combination = combinations[index] ?? 0;
    const orders = item.kind === 'run' ? [] : item.study.orders.filter((fit) => fit.combination === combination);
    const runs = runsOf(item, combination);
    if (!runs.some(({ error, status }) => error || status === 'diverged')) return [];
    return curvesOf(runs, orders, refined).map((curve) => ({
      ...curve,
      label: `${letter(index)}: ${curve.label}`,
      dash: DASHES[index],
    }));
  });
}

/** A run has its method's colour, unless two share a method; then the colours tell the items apart. */
export function styleOf({ index, run }: Entrant, all: Entrant[]): { label: string; colour: Colour; dash: number[] } {
  const distinct = unique(all.map((other) => other.run.method)).length === all.length;
  const colour = distinct ? methodStyle(run.method).colour : Object.values(COLOURS)[index];
  return { label: `${letter(index)}: ${run.method}`, colour, dash: DASHES[index] };
}

/** Every time at which some run has a frame, with those that differ by round-off taken as one. */
export function sharedTimes(entrants: Entrant[]): number[] {
  const times = entrants.flatMap(({ run }) => run.frameTimes).sort((a, b) => a - b);
  const tolerance = 1e-9 * (times[times.length - 1] - times[0]);
  return times.filter((time, i) => i === 0 || time - times[i - 1] > tolerance);
}

/** The frames of two runs at the time nearest to `time` that both kept; failing that, the nearest of each. */
export function matchingFrames(a: number[], b: number[], time: number): [number, number] {
  const tolerance = 1e-9 * (a[a.length - 1] - a[0] || 1);
  let j = 0;
  const common = a.filter((kept) => {
    while (b[j] < kept - tolerance) j++;
    return Math.abs(b[j] - kept) <= tolerance;
  });
  const wanted = common.length > 0 ? common[nearestIndex(common, time)] : time;
  return [nearestIndex(a, wanted), nearestIndex(b, wanted)];
}
