import { extent } from './collections';
import { DASHES, type Line, type Plot, type Point } from './plot';

/** Points this close, as a share of each axis, hide one another. */
const NEAR = 0.008;
const GROWTH = 0.6;
/** With fewer turns than this for each line, markers nest instead. */
const LEAST_TURNS = 3;

type Nearness = (a: Point, b: Point) => boolean;

const plotted = ({ points }: Line): Point[] => points.filter(({ x, y }) => x > 0 && y > 0);

function nearnessAmong(points: Point[]): Nearness {
  const [width, height] = (['x', 'y'] as const).map((name) => {
    const [least, greatest] = extent(points.map((point) => point[name])) ?? [1, 1];
    return NEAR * Math.log(greatest / least);
  });
  return (a, b) => Math.abs(Math.log(a.x / b.x)) <= width && Math.abs(Math.log(a.y / b.y)) <= height;
}

/** Lines that share most of their points with the first of their group. */
function groupsOf(lines: Line[], isNear: Nearness): Line[][] {
  const coincide = (a: Point[], b: Point[]): boolean =>
    a.filter((point) => b.some((other) => isNear(point, other))).length > Math.max(a.length, b.length) / 2;
  const groups: Line[][] = [];
  for (const line of lines) {
    const group = groups.find(([first]) => coincide(plotted(line), plotted(first)));
    if (group) group.push(line);
    else groups.push([line]);
  }
  return groups.filter(({ length }) => length > 1);
}

function restyled(line: Line, group: Line[], isNear: Nearness): Line {
  const place = group.indexOf(line);
  const dash = line.dash?.length ? line.dash : DASHES[place % DASHES.length];
  const shared = plotted(group[0]);
  if (shared.length < LEAST_TURNS * group.length) {
    return place === 0 ? line : { ...line, dash, markerScale: 1 + GROWTH * Math.min(place, 4) };
  }
  const points = line.points.map((point) => {
    const index = shared.findIndex((other) => other.x === point.x && isNear(point, other));
    const owner = group[index % group.length];
    const covered = owner && owner !== line && plotted(owner).some((other) => isNear(point, other));
    return covered ? { ...point, unmarked: true } : point;
  });
  return { ...line, dash, points };
}

/**
 * For a log–log chart. Lines that coincide are dashed so that they show through one another, their markers take turns
 * or nest, and the caption names them.
 */
export function toldApart(plot: Plot): Plot {
  const { lines = [] } = plot;
  const isNear = nearnessAmong(lines.flatMap(plotted));
  const groups = groupsOf(lines, isNear);
  const sentences = groups.map(
    (group) => `The curves of ${new Intl.ListFormat('en-GB').format(group.map(({ label }) => label))} coincide.`,
  );
  return {
    ...plot,
    lines: lines.map((line) => {
      const group = groups.find((each) => each.includes(line));
      return group ? restyled(line, group, isNear) : line;
    }),
    caption: [plot.caption, ...sentences].filter(Boolean).join(' ') || undefined,
  };
}
