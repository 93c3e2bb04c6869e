import { extent } from './collections';
import { DASHES, type Line, type Point } from './plot';

/** Points this close, as a share of each axis, hide one another. */
const NEAR = 0.008;
const GROWTH = 0.6;
const MOST_NESTED = 5;

const plotted = ({ points }: Line): Point[] => points.filter(({ x, y }) => x > 0 && y > 0);

/**
 * For a log–log chart. A curve that runs along earlier ones is dashed, so that they show through it, and its markers
 * are hollow and larger, so that they nest.
 */
export function toldApart(lines: Line[]): Line[] {
  const points = lines.map(plotted);
  const [width, height] = (['x', 'y'] as const).map((name) => {
    const [least, greatest] = extent(points.flat().map((point) => point[name])) ?? [1, 1];
    return NEAR * Math.log(greatest / least);
  });
  const isNear = (a: Point, b: Point): boolean =>
    Math.abs(Math.log(a.x / b.x)) <= width && Math.abs(Math.log(a.y / b.y)) <= height;
  const coincide = (a: Point[], b: Point[]): boolean =>
    a.filter((point) => b.some((other) => isNear(point, other))).length > Math.min(a.length, b.length) / 2;

  const layers: number[] = [];
  return lines.map((line, index) => {
    const taken = layers.filter((_, earlier) => coincide(points[index], points[earlier]));
    let layer = 0;
    while (taken.includes(layer) && layer < MOST_NESTED) layer++;
    layers.push(layer);
    if (layer === 0) return line;
    return { ...line, dash: line.dash?.length ? line.dash : DASHES[layer], markerScale: 1 + GROWTH * layer };
  });
}
