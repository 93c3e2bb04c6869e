import type { Named, SweepChart, SweepControls } from '../../api/library';
import type { StudyRecord } from '../../api/records';
import { unique } from './collections';
import { curvePlot, mapPlot } from './sweep';
import { axesOf, heldValue, runsAt, suitsLog, type SweepChoices } from './sweep-choices';
import { packed, type PackedPlot } from './sweep-packed';
import { type Factor, factorsOf, levelsOf, lifetimeNotes, resultsOf } from './sweep-samples';
import { thinnedCurves } from './sweep-thin';

const named = (list: Named[]): Named[] => list.map(({ key, label }) => ({ key, label }));

/**
 * The chart of a sweep, with its controls. The runs need be only those at the held values, so `levels` has all values
 * of each held path.
 */
export function sweepChartOf(
  study: Pick<StudyRecord, 'sweepPaths' | 'runs' | 'orders' | 'norm'>,
  choices: SweepChoices,
  levels: Map<string, string[]>,
): Omit<SweepChart<PackedPlot>, 'partial'> {
  const [factors, results] = [factorsOf(study), resultsOf(study)];
  const result = results.find(({ key }) => key === choices.result) ?? results.at(0);
  const { x, y } = axesOf(factors, choices);
  const others = factors.filter((factor) => factor !== x && factor !== y);
  const methods = unique(study.runs.map(({ method }) => method));
  const method = methods.find((name) => name === choices.method) ?? methods[0] ?? '';
  const runs = runsAt(study.runs, others, choices).filter((run) => !y || run.method === method);

  const { numbers } = levelsOf(x, runs);
  const canLogX = !y && numbers !== null && numbers[0] > 0;
  const canLog = runs.every((run) => (result?.of(run) ?? 0) >= 0);
  const heldOf = (factor: Factor): SweepControls['held'][number] => ({
    ...named([factor])[0],
    kind: factor.kind,
    texts: levels.get(factor.key) ?? levelsOf(factor, study.runs).texts,
    value: heldValue(factor, study.runs, choices),
  });
  const controls: SweepControls = {
    results: named(results),
    result: result?.key ?? '',
    factors: named(factors),
    x: x.key,
    y: y?.key ?? '',
    methods,
    method,
    held: others.map(heldOf),
    logX: canLogX ? (choices.logX ?? (x.kind === 'resolution' || suitsLog(numbers))) : null,
    logResult: canLog ? (choices.logResult ?? result?.log ?? false) : null,
  };
  if (!result || runs.length === 0) return { controls, plot: null, notes: [] };

  const log = controls.logResult ?? false;
  const whole = y ? mapPlot(runs, result, x, y, log) : curvePlot(runs, result, x, controls.logX ?? false, log);
  const plot = thinnedCurves(whole);
  const notes = [
    ...lifetimeNotes(runs, result),
    controls.held.some(({ kind, value }) => kind === 'seed' && value === null) &&
      `The median across seeds${y ? '' : ', in a band from the least to the greatest'}.`,
    plot.lines?.some((line, index) => line !== whole.lines?.[index]) &&
      'There are more points than pixels, so the lowest and the highest of each stretch are drawn.',
    y && 'In a cell, × marks a run that diverged, ! one that failed, ? one in doubt, and 0 a zero.',
  ];
  return { controls, plot: packed(plot), notes: notes.filter((note) => typeof note === 'string') };
}
