import { AXIS_NAMES } from '../../../src-solver/spectral/grid';
import type { Picture, Spectrum } from '../../api/records';
import { COLOURS } from '../method-style';
import { type Extent, extent } from './collections';
import type { ColourScale, Heat, Line, Plot } from './plot';

export type FieldName = 'u' | 'v';

export const FIELDS: FieldName[] = ['u', 'v'];
export const FIELD_OPTIONS = FIELDS.map((name) => [name, name] as const);
const FIELD_COLOURS = { u: COLOURS.blue, v: COLOURS.vermilion };

export const pairs = (xs: ArrayLike<number>, ys: ArrayLike<number | null>): Line['points'] =>
  Array.from(xs, (x, i) => ({ x, y: Number.isFinite(ys[i]) ? (ys[i] as number) : NaN }));

export function profilePlot(picture: Picture, field: FieldName, label: string, range?: Extent | null): Plot {
  return {
    x: { label: 'x', flush: true },
    y: { label, range },
    lines: [{ label, colour: FIELD_COLOURS[field], points: pairs(picture.axes[0], picture[field]) }],
  };
}

/** Of a 3D picture, the plane where `axis` has the given index. */
export interface Slice {
  axis: number;
  index: number;
}

export function planePlot(picture: Picture, field: FieldName, scale: ColourScale, slice?: Slice): Plot {
  const { axes } = picture;
  const strides = axes.map((_, axis) => axes.slice(axis + 1).reduce((size, { length }) => size * length, 1));
  const [across, up] = [0, 1, 2].filter((axis) => axis !== slice?.axis);
  const start = slice ? slice.index * strides[slice.axis] : 0;
  const values = picture[field];
  const value: Heat['value'] = (i, j) => values[start + i * strides[across] + j * strides[up]];
  return {
    x: { label: AXIS_NAMES[across] },
    y: { label: AXIS_NAMES[up] },
    heat: { xs: axes[across], ys: axes[up], value, scale, equalAxes: true },
  };
}

/** Frames may be unevenly spaced, so each of many even rows shows the frame nearest to its time. */
export function spaceTimePlot(picture: Picture, field: FieldName, scale: ColourScale): Plot {
  const [times, xs] = picture.axes;
  const [start, span] = [times[0], times[times.length - 1] - times[0]];
  const even = times.every((time, i) => Math.abs((time - start) / span - i / (times.length - 1)) < 1e-9);
  const rows = even ? times.length : Math.max(times.length, 600);
  const ys = Array.from({ length: rows }, (_, j) => start + (span * j) / (rows - 1));
  let frame = 0;
  const frames = ys.map((time) => {
    while (Math.abs(times[frame + 1] - time) <= Math.abs(times[frame] - time)) frame++;
    return frame;
  });
  const values = picture[field];
  return {
    x: { label: 'x' },
    y: { label: 't' },
    heat: { xs, ys, value: (i, j) => values[frames[j] * xs.length + i], scale },
  };
}

export const FLAT_SPECTRUM = 'Both u and v are constant in space.';

export function spectrumPlot(spectrum: Spectrum): Plot {
  const lines = FIELDS.map((field) => ({
    label: field,
    detail: spectrum[field].some((size, i) => size > 0 && spectrum.k[i] > 0) ? '' : 'is constant',
    colour: FIELD_COLOURS[field],
    points: pairs(spectrum.k, spectrum[field]).filter(({ x, y }) => x > 0 && y > 0),
  }));
  const sizes = extent(...lines.map(({ points }) => points.map(({ y }) => y)));
  return {
    x: { label: 'wavenumber |k|', log: true },
    // What lies further below the largest coefficient is round-off.
    y: { label: 'amplitude', log: true, range: sizes && [Math.max(sizes[0], sizes[1] * 1e-19), sizes[1]] },
    lines,
  };
}
