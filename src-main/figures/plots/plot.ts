import type { Colour, Marker } from '../method-style';
import type { Extent } from './collections';
import { short } from './format';

export interface Axis {
  label: string;
  log?: boolean;
  /** The default is the extent of the data. */
  range?: Extent | null;
  /** Whether the range ends exactly at the data, with no margin. */
  flush?: boolean;
  /** Where the ticks stand, instead of at round numbers. */
  ticks?: number[];
  /** The names of the positions 0, 1, 2… */
  categories?: string[];
  /** The estimated error of the values, beyond which no digit is read out. */
  error?: number | null;
}

/** A y of NaN breaks the line. */
export interface Point {
  x: number;
  y: number;
  /** A further line of its tooltip. */
  note?: string;
  /** The run that a click opens. */
  runId?: string;
  /** Whether its run has doubts, which a ring shows. */
  doubted?: boolean;
  /** Whether its marker is left out, so that another line's shows in the same place. */
  unmarked?: boolean;
}

/** A result that has no place on the axis, shown in a strip of its own. */
export interface Mark extends Omit<Point, 'y'> {
  kind: 'unstable' | 'diverged' | 'failed' | 'zero';
}

export interface Line {
  label: string;
  colour: Colour;
  marker?: Marker;
  /** Makes the markers hollow and this many times larger, so that those of another line show inside them. */
  markerScale?: number;
  dash?: number[];
  points: Point[];
  /** Follows the label in the legend, such as the fitted order. */
  detail?: string;
  marks?: Mark[];
  band?: { x: number; low: number; high: number }[];
  /** The legend's entry, if the line shares one with others. Such lines are drawn as loose rings. */
  overlay?: string;
}

/** A thin line that is labelled on the chart itself. */
export interface Guide {
  label: string;
  from: Point;
  to: Point;
}

export type ColourMap = 'viridis' | 'inferno' | 'cividis' | 'greys' | 'diverging' | 'cyclic';

export interface ColourScale {
  label: string;
  range: Extent;
  log?: boolean;
  /** The default is viridis. */
  map?: ColourMap;
  error?: Axis['error'];
}

export interface Heat {
  /** Evenly spaced centres of the cells. */
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
  /** NaN leaves the cell empty. */
  value: (i: number, j: number) => number;
  scale: ColourScale;
  /** Whether x and y are drawn to the same scale. */
  equalAxes?: boolean;
  cell?: (i: number, j: number) => { runId?: string; mark?: Mark['kind']; doubted?: boolean };
}

/** What a chart shows, apart from how Chart.js is told. */
export interface Plot {
  x: Axis;
  y: Axis;
  lines?: Line[];
  guides?: Guide[];
  heat?: Heat;
  /** The position of a line across the chart, such as the time on show. */
  cursor?: { axis: 'x' | 'y'; value: number };
  /** Of a picture of a field. */
  time?: number;
  /** Where a slice, a line or a spectrum is taken, such as "z = 0.5". */
  place?: string;
  /** Whether it shows a run that has doubts. */
  doubted?: boolean;
  /** A sentence that explains its marks. */
  caption?: string;
}

/** The part of a chart that the user zoomed to. */
export type View = Record<'x' | 'y', Extent>;

export const DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3], [13, 5], [4, 7], [9, 3, 2, 3, 2, 3], [1, 6]];

export const legendName = (line: Line): string => line.overlay ?? line.label;

export const DOUBT_COLOUR: Colour = { light: '#b45309', dark: '#ecc069' };
export const DOUBTED_LEGEND = 'run in doubt';

export const hasDoubtedPoints = ({ lines = [] }: Plot): boolean =>
  lines.some(({ points }) => points.some(({ doubted, y }) => doubted && !isNaN(y)));

/** When and where a picture was taken; blank for other charts. */
export const stampOf = ({ time, place }: Plot): string =>
  [time === undefined ? '' : `t = ${short(time, 6)}`, place].filter(Boolean).join(', ');

/** A title that stands on its own outside the window, such as "u at t = 0.5 (in doubt)". */
export const fullTitle = (title: string, plot: Plot): string =>
  [[title, stampOf(plot)].filter(Boolean).join(' at '), plot.doubted && '(in doubt)'].filter(Boolean).join(' ');
