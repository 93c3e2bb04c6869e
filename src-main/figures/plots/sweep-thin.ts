import { extent, groupBy } from './collections';
import type { Line, Plot, Point } from './plot';

/** Points over all lines of a chart, and in one line however many lines there are. */
const MOST_POINTS = { chart: 2000, line: 200 };

/** At most `most` indices below `size`, evenly spread, with both ends if there is room for two. */
export const spread = (size: number, most: number): number[] =>
  Array.from({ length: Math.min(size, most) }, (_, k) =>
    size <= most ? k : Math.round((k * (size - 1)) / Math.max(1, most - 1)),
  );

export function stretches<T>(items: T[], length: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, k) => items.slice(k * length, (k + 1) * length));
}

/** The lowest and the highest, so that no peak or window is lost; and one in doubt, if any is. */
function extremes(points: Point[]): Point[] {
  const range = extent(points.map(({ y }) => y));
  if (!range) return [points[0]];
  const kept = [...range.map((y) => points.find((point) => point.y === y)), points.find(({ doubted }) => doubted)];
  return points.filter((point) => kept.includes(point));
}

function thinnedLine(line: Line, most: number): Line {
  if (line.points.length <= most) return line;
  const length = Math.ceil((2 * line.points.length) / most);
  const groups = stretches(line.points, length);
  const stretchAt = new Map(groups.flatMap((group, index) => group.map(({ x }) => [x, index] as const)));
  return {
    ...line,
    points: groups.flatMap(extremes),
    marks: line.marks && groupBy(line.marks, ({ x, kind }) => `${stretchAt.get(x)} ${kind}`).map(([first]) => first),
    band:
      line.band &&
      stretches(line.band, length).map((group) => {
        const [low, high] = extent(group.flatMap((edge) => [edge.low, edge.high])) ?? [NaN, NaN];
        return { x: group[group.length >> 1].x, low, high };
      }),
  };
}

/** The curves of a sweep with no more points than a chart can show. Those that are short enough stay the same objects. */
export function thinnedCurves(plot: Plot): Plot {
  const most = Math.max(MOST_POINTS.line, MOST_POINTS.chart / (plot.lines?.length ?? 1));
  return { ...plot, lines: plot.lines?.map((line) => thinnedLine(line, most)) };
}
