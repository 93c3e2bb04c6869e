import type { RunRecord } from '../../api/records';
import { methodStyle } from '../method-style';
import { extent, groupBy, median, nearestIndex } from './collections';
import { colourScale } from './colour-map';
import { doubtsText, ringsExplained } from './doubts';
import { count, short, valueText } from './format';
import type { Line, Mark, Plot } from './plot';
import { runText } from './runs';
import { type Factor, levelsOf, outcomeOf, type Result } from './sweep-samples';
import { padded } from './ticks';

/** The runs at one place of a chart, which differ in their seeds alone. */
interface Summary {
  /** The median; NaN if there is none, or if it is a zero that a logarithmic axis cannot show. */
  value: number;
  low: number;
  high: number;
  /** The run nearest to the median. */
  runId?: string;
  note?: string;
  /** Whether any of the runs behind the value is in doubt. */
  doubted?: boolean;
  marks: Omit<Mark, 'x'>[];
}

export function summarise(runs: RunRecord[], result: Result, log: boolean): Summary {
  const outcomes = runs.map((run) => ({ run, outcome: outcomeOf(run, result) }));
  const numbers = outcomes.flatMap(({ run, outcome }) => (typeof outcome === 'number' ? [{ run, outcome }] : []));
  const values = numbers.map(({ outcome }) => outcome);
  const isZero = (value: unknown): boolean => value === 0 && (log || result.key.startsWith('error.'));
  const marks = outcomes.flatMap(({ run, outcome }) => {
    const kind = isZero(outcome) ? 'zero' : outcome;
    return typeof kind === 'string' ? [{ kind, runId: run.id, note: runText(run) }] : [];
  });
  const middle = median(values);
  if (values.length === 0 || isZero(middle)) return { value: NaN, low: NaN, high: NaN, marks };
  const [low, high] = extent(values.filter((value) => !isZero(value))) ?? [NaN, NaN];
  const { run } = numbers[nearestIndex(values, middle)];
  const spread = `median of ${count(values.length, 'run')}, from ${short(low)} to ${short(high)}`;
  const doubts = groupBy(
    numbers.flatMap(({ run }) => run.doubts),
    ({ kind }) => kind,
  ).map(([first]) => first);
  const note = [runs.length > 1 ? spread : runText(run), doubtsText(doubts)].filter(Boolean).join('; ');
  return { value: middle, low, high, runId: run.id, note, doubted: doubts.length > 0, marks };
}

/** One curve a method. */
export function curvePlot(runs: RunRecord[], result: Result, x: Factor, logX: boolean, log: boolean): Plot {
  const { texts, numbers } = levelsOf(x, runs);
  const positions = new Map(texts.map((text, index) => [text, numbers?.[index] ?? index]));
  const positionOf = (run: RunRecord): number => positions.get(valueText(x.of(run))) ?? NaN;
  const lines = groupBy(runs, ({ method }) => method).map((ofMethod): Line => {
    const groups = groupBy(ofMethod, positionOf);
    const places = groups
      .map((group) => ({ x: positionOf(group[0]), ...summarise(group, result, log) }))
      .sort((a, b) => a.x - b.x);
    return {
      label: ofMethod[0].method,
      ...methodStyle(ofMethod[0].method),
      points: places.map(({ x, value, runId, note, doubted }) => ({ x, y: value, runId, note, doubted })),
      marks: places.flatMap(({ x, marks }) => marks.map((mark) => ({ x, ...mark }))),
      band: groups.length < ofMethod.length ? places.map(({ x, low, high }) => ({ x, low, high })) : undefined,
    };
  });
  const range = extent(numbers);
  return {
    x: numbers ? { label: x.label, log: logX, range } : { label: x.label, categories: texts },
    y: { label: result.label, log },
    lines,
    caption: ringsExplained(runs.filter((run) => typeof outcomeOf(run, result) === 'number')),
  };
}

/** One cell for each pair of values, of runs of one method. */
export function mapPlot(runs: RunRecord[], result: Result, x: Factor, y: Factor, log: boolean): Plot {
  const [columns, rows] = [levelsOf(x, runs), levelsOf(y, runs)];
  const keyOf = (run: RunRecord): string => `${valueText(x.of(run))}\n${valueText(y.of(run))}`;
  const cells = new Map(groupBy(runs, keyOf).map((group) => [keyOf(group[0]), summarise(group, result, log)]));
  const at = (i: number, j: number): Summary | undefined => cells.get(`${columns.texts[i]}\n${rows.texts[j]}`);
  const range = extent([...cells.values()].map(({ value }) => value));
  const names = ({ texts, numbers }: typeof rows): string[] => numbers?.map((value) => short(value)) ?? texts;
  return {
    x: { label: x.label, categories: names(columns) },
    y: { label: y.label, categories: names(rows) },
    heat: {
      xs: columns.texts.map((_, index) => index),
      ys: rows.texts.map((_, index) => index),
      value: (i, j) => at(i, j)?.value ?? NaN,
      cell: (i, j) => {
        const { runId, doubted, marks: [mark] = [] } = at(i, j) ?? {};
        return { runId: runId ?? mark?.runId, mark: mark?.kind, doubted };
      },
      scale: log
        ? { label: result.label, log, range: padded(range ?? [1, 1], true, 0) }
        : colourScale(result.label, range),
    },
  };
}
