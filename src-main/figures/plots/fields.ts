import { mainQuantities, quantityOf, valuesOf } from '../../../src-solver/run/quantities';
import { skipsOscillations, type Tempo } from '../../../src-solver/run/tempo';
import { AXIS_NAMES } from '../../../src-solver/spectral/grid';
import type { Picture } from '../../api/records';
import { COLOURS } from '../method-style';
import { type Extent, extent } from './collections';
import { colourScale } from './colour-map';
import { short } from './format';
import type { ColourScale, Heat, Line, Plot } from './plot';

export { FLAT_SPECTRUM, spectrumPlot } from './spectrum';
export type FieldName = 'u' | 'v';
export const FIELDS: FieldName[] = ['u', 'v'];
export const FIELD_OPTIONS = FIELDS.map((name) => [name, name] as const);

const TURN: Extent = [-Math.PI, Math.PI];
const UNEVEN_ROWS = 600;

const isPhase = (picture: Picture, key: string): boolean => quantityOf(picture, key).kind === 'arg';

export const axisName = (picture: Picture, axis: number): string => (picture.geometry ? 'r' : AXIS_NAMES[axis]);

export const pairs = (xs: ArrayLike<number>, ys: ArrayLike<number | null>): Line['points'] =>
  Array.from(xs, (x, i) => ({ x, y: Number.isFinite(ys[i]) ? (ys[i] as number) : NaN }));

/** Cyclic for a phase, and centred on zero for a rate. The default range is the picture's own. */
export function scaleOf(picture: Picture, key: string, range?: Extent | null, signed?: boolean): ColourScale {
  const { label, kind, isRate } = quantityOf(picture, key);
  if (kind === 'arg') return { label, range: TURN, map: 'cyclic' };
  return colourScale(label, range ?? extent(valuesOf(picture, key)), kind !== 'abs' && (signed ?? isRate));
}

/** A phase's line breaks where it wraps round. */
function curveOf(picture: Picture, key: string, xs: Float64Array, values: ArrayLike<number>): Line['points'] {
  const points = pairs(xs, values);
  if (!isPhase(picture, key)) return points;
  return points.flatMap((point, i) =>
    Math.abs(point.y - values[i - 1]) > Math.PI ? [{ x: point.x, y: NaN }, point] : [point],
  );
}

/** The curve of a 1D picture. */
export const profileOf = (picture: Picture, key: string): Line['points'] =>
  curveOf(picture, key, picture.axes[0], valuesOf(picture, key));

function alongAxis(picture: Picture, key: string, axis: number, y: Plot['y'], points: Line['points']): Plot {
  const colour = quantityOf(picture, key).isRate ? COLOURS.vermilion : COLOURS.blue;
  return {
    time: picture.time,
    x: { label: axisName(picture, axis), flush: true },
    y: isPhase(picture, key) ? { ...y, range: TURN } : y,
    lines: [{ label: y.label, colour, points }],
  };
}

export const profilePlot = (picture: Picture, key: string, label: string, range?: Extent | null): Plot =>
  alongAxis(picture, key, 0, { label, range }, profileOf(picture, key));

/** Where `axis` has the given index: a plane of a 3D picture, or a line of a 2D one. */
export interface Slice {
  axis: number;
  index: number;
}

export const sliceText = (picture: Picture, { axis, index }: Slice): string =>
  `${axisName(picture, axis)} = ${short(picture.axes[axis][index])}`;

export function cutPlot(picture: Picture, key: string, slice: Slice, range?: Extent | null): Plot {
  const along = 1 - slice.axis;
  const [values, strides] = [valuesOf(picture, key), [picture.axes[1].length, 1]];
  const line = picture.axes[along].map((_, i) => values[slice.index * strides[slice.axis] + i * strides[along]]);
  const y = { label: quantityOf(picture, key).label, range: range && extent(range, line) };
  return {
    ...alongAxis(picture, key, along, y, curveOf(picture, key, picture.axes[along], line)),
    place: sliceText(picture, slice),
  };
}

export function planePlot(picture: Picture, key: string, scale: ColourScale, slice?: Slice): Plot {
  const { axes, time } = picture;
  const strides = axes.map((_, axis) => axes.slice(axis + 1).reduce((size, { length }) => size * length, 1));
  const [across, up] = [0, 1, 2].filter((axis) => axis !== slice?.axis);
  const start = slice ? slice.index * strides[slice.axis] : 0;
  const values = valuesOf(picture, key);
  const value: Heat['value'] = (i, j) => values[start + i * strides[across] + j * strides[up]];
  return {
    time,
    place: slice && sliceText(picture, slice),
    x: { label: AXIS_NAMES[across] },
    y: { label: AXIS_NAMES[up] },
    heat: { xs: axes[across], ys: axes[up], value, scale, equalAxes: true },
  };
}

/** Frames may be unevenly spaced, so each of many even rows shows the frame nearest to its time. */
export function spaceTimePlot(picture: Picture, key: string, scale: ColourScale): Plot {
  const [times, xs] = picture.axes;
  const [start, span] = [times[0], times[times.length - 1] - times[0]];
  const even = times.every((time, i) => Math.abs((time - start) / span - i / (times.length - 1)) < 1e-9);
  const rows = even ? times.length : Math.max(times.length, UNEVEN_ROWS);
  const ys = Array.from({ length: rows }, (_, j) => start + (span * j) / (rows - 1));
  let frame = 0;
  const frames = ys.map((time) => {
    while (Math.abs(times[frame + 1] - time) <= Math.abs(times[frame] - time)) frame++;
    return frame;
  });
  const values = valuesOf(picture, key);
  return {
    x: { label: axisName(picture, 0) },
    y: { label: 't' },
    heat: { xs, ys, value: (i, j) => values[frames[j] * xs.length + i], scale },
  };
}

/** A space–time picture of very many frames leaves some out, so it may skip what the frames follow. */
export const mapCaption = ({ axes: [times] }: Picture, tempo?: Tempo | null): string | undefined =>
  tempo?.skips || skipsOscillations(times[1] - times[0], tempo?.frequency) ? 'This map skips oscillations.' : undefined;

/** The main quantities as curves in 1D, heat maps in 2D, and the middle slice across each axis in 3D. */
export function fieldPanels(picture: Picture, quantities = mainQuantities(picture)): { title: string; plot: Plot }[] {
  const { axes } = picture;
  const slices = axes.length === 3 ? axes.map(({ length }, axis) => ({ axis, index: length >> 1 })) : [undefined];
  return slices.flatMap((slice) =>
    quantities.map(({ key, label }) => ({
      title: label,
      plot:
        axes.length === 1 ? profilePlot(picture, key, label) : planePlot(picture, key, scaleOf(picture, key), slice),
    })),
  );
}

export const spaceTimePanels = (
  picture: Picture,
  quantities = mainQuantities(picture),
): { title: string; plot: Plot }[] =>
  quantities.map(({ key, label }) => ({ title: label, plot: spaceTimePlot(picture, key, scaleOf(picture, key)) }));
