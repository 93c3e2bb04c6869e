import type { Line, Plot, Point, View } from './plot';

/** Of the points in one column: the first, the last, the lowest, the highest and a gap, in their order. */
function outline(column: Point[]): Point[] {
  const known = column.filter(({ y }) => !isNaN(y));
  const kept = new Set([
    column[0],
    column[column.length - 1],
    column.find(({ y }) => isNaN(y)),
    known.reduce((low, point) => (point.y < low.y ? point : low), known[0]),
    known.reduce((high, point) => (point.y > high.y ? point : high), known[0]),
  ]);
  return column.filter((point) => kept.has(point));
}

function thinned(line: Line, columnOf: (x: number) => number): Line {
  const columns: Point[][] = [];
  let current = NaN;
  for (const point of line.points) {
    const column = columnOf(point.x);
    if (column !== current) columns.push([]);
    columns[columns.length - 1].push(point);
    current = column;
  }
  return { ...line, points: columns.flatMap(outline) };
}

/**
 * Lines with more points than the view has columns, cut down to the extremes of each column. Unlike a choice of every
 * n-th point, this cannot turn a fast oscillation into a slow one.
 */
export function enveloped(plot: Plot, view: View, columns: number): Plot {
  const along = plot.x.log ? Math.log : (x: number): number => x;
  const [from, to] = view.x.map(along);
  const columnOf = (x: number): number =>
    Math.max(-1, Math.min(columns, Math.floor((columns * (along(x) - from)) / (to - from))));
  const isDense = ({ points, marker }: Line): boolean => !marker && points.length > columns;
  if (!plot.lines?.some(isDense)) return plot;
  return { ...plot, lines: plot.lines.map((line) => (isDense(line) ? thinned(line, columnOf) : line)) };
}
