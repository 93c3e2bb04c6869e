import type { ChartDataset } from 'chart.js';
import { groupBy } from '../../src-main/figures/plots/collections';
import { DOUBT_COLOUR, type Line, type Point } from '../../src-main/figures/plots/plot';
import type { ThemeName } from '../app/theme.svelte';

export type Dataset = ChartDataset<'scatter', Point[]>;

const RING_RADIUS = 8;
const BAND_POINTS = 1100;
const STROKED = ['cross', 'crossRot', 'star'];

function markerRadius({ marker, points, overlay }: Line): number {
  if (overlay) return 5.5;
  if (points.length > 1000) return 0;
  if (!marker) return points.length === 1 ? 3 : 0;
  return (marker === 'circle' ? 3 : STROKED.includes(marker) ? 4.5 : 4) * (points.length > 60 ? 0.6 : 1);
}

/** A line, its marks, its band and its rings. Those without a label stay out of legends and tooltips. */
export function datasetsOf(line: Line, theme: ThemeName): Dataset[] {
  const colour = line.colour[theme];
  const size = markerRadius(line) * (line.markerScale ?? 1);
  const main: Dataset = {
    label: line.label,
    data: line.points,
    showLine: !line.overlay,
    // The envelope of a dashed line is a solid band, which would hide the curves under it.
    borderColor: line.dash?.length && !line.marker && line.points.length > BAND_POINTS ? `${colour}99` : colour,
    backgroundColor: line.overlay || line.markerScale ? 'transparent' : colour,
    borderWidth: line.points.length > 1500 ? 1 : 1.6,
    borderDash: line.dash ?? [],
    // Where lines coincide, the solid one shows through the dashed, and long dashes through short ones.
    order: line.dash?.length ? -1 - 1 / line.dash[0] : 0,
    borderJoinStyle: 'round',
    // With no tension at all, Chart.js takes a shortcut that draws a smooth curve as stairs.
    tension: line.points.length > 2500 || line.marker ? 0 : 1e-6,
    pointStyle: line.marker ?? 'circle',
    pointRadius: line.points.some(({ unmarked }) => unmarked)
      ? line.points.map(({ unmarked }) => (unmarked ? 0 : size))
      : size,
    pointBorderWidth: STROKED.includes(line.marker ?? '') || line.markerScale ? 1.4 : 1,
    pointHoverRadius: 6,
    pointHitRadius: 6,
  };
  const marks = groupBy(line.marks ?? [], ({ kind }) => kind).map((group): Dataset => ({
    ...main,
    data: group.map((mark) => ({ ...mark, y: 0 })),
    yAxisID: group[0].kind,
    showLine: false,
    pointStyle: line.marker ?? 'crossRot',
    pointRadius: 4,
  }));
  const edge = { showLine: true, borderWidth: 0, pointRadius: 0, pointHitRadius: 0, pointHoverRadius: 0 };
  const band: Dataset[] = line.band
    ? [
        { ...edge, data: line.band.map(({ x, low }) => ({ x, y: low })) },
        { ...edge, data: line.band.map(({ x, high }) => ({ x, y: high })), fill: '-1', backgroundColor: `${colour}30` },
      ]
    : [];
  const doubted = line.points.filter((point) => point.doubted);
  const radius = line.points.length > 60 ? RING_RADIUS / 2 : RING_RADIUS;
  const rings: Dataset = {
    data: doubted,
    borderColor: DOUBT_COLOUR[theme],
    backgroundColor: 'transparent',
    pointBorderWidth: 1.5,
    pointRadius: radius,
    pointHoverRadius: radius,
  };
  return [main, ...marks, ...band, ...(doubted.length > 0 ? [rings] : [])];
}
