import { type Extent, extent } from './collections';
import type { Axis, Mark, Plot, View } from './plot';
import { linearTicks, logTicks, padded, tickLabels } from './ticks';

/** From the outer edge of the first cell to that of the last. */
export function cellEdges(centres: ArrayLike<number>): Extent {
  const [first, last] = [centres[0], centres[centres.length - 1]];
  const half = centres.length > 1 ? (last - first) / (centres.length - 1) / 2 : 0.5;
  return [first - half, last + half];
}

export const stripsOf = ({ lines = [] }: Plot): Mark['kind'][] =>
  (['zero', 'unstable', 'diverged', 'failed'] as const).filter((kind) =>
    lines.some(({ marks }) => marks?.some((mark) => mark.kind === kind)),
  );

function rangeOf(plot: Plot, name: 'x' | 'y'): Extent {
  const { range, log = false, flush, categories } = plot[name];
  if (categories) return [-0.5, categories.length - 0.5];
  if (plot.heat && !range) {
    const centres = name === 'x' ? plot.heat.xs : plot.heat.ys;
    return centres.length > 1 ? [centres[0], centres[centres.length - 1]] : cellEdges(centres);
  }
  const values = (plot.lines ?? []).flatMap(({ points, marks = [], band = [] }) => [
    points.map((point) => point[name]),
    name === 'x' ? marks.map(({ x }) => x) : band.flatMap(({ low, high }) => [low, high]),
  ]);
  const guides = name === 'y' ? (plot.guides ?? []).flatMap(({ from, to }) => [from.y, to.y]) : [];
  return padded(range ?? extent(guides, ...values) ?? (log ? [0.1, 10] : [0, 1]), log, flush || plot.heat ? 0 : 0.05);
}

export const wholeView = (plot: Plot): View => ({ x: rangeOf(plot, 'x'), y: rangeOf(plot, 'y') });

/** The positions and labels of about `most` ticks. */
export function ticksOf({ log = false, ticks, categories }: Axis, range: Extent, most: number): [number[], string[]] {
  const given = (ticks ?? categories?.map((_, index) => index))?.filter((at) => at >= range[0] && at <= range[1]);
  if (given?.length) {
    const values = given.filter((_, index) => index % Math.ceil(given.length / (most + 1)) === 0);
    return [values, values.map((value) => categories?.[value] ?? String(value))];
  }
  const values = (log ? logTicks : linearTicks)(range, most);
  return [values, tickLabels(values, log)];
}
