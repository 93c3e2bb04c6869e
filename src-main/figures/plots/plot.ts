import type { Colour, Marker } from '../method-style';
import type { Extent } from './collections';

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
}

/** A y of NaN breaks the line. */
export interface Point {
  x: number;
  y: number;
  /** A further line of its tooltip. */
  note?: string;
  /** The run that a click opens. */
  runId?: string;
}

/** A result that has no place on the axis, shown in a strip of its own. */
export interface Mark extends Omit<Point, 'y'> {
  kind: 'diverged' | 'failed' | 'zero';
}

export interface Line {
  label: string;
  colour: Colour;
  marker?: Marker;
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

export interface ColourScale {
  label: string;
  range: Extent;
  log?: boolean;
  /** Whether zero lies in the middle, between two hues. */
  diverging?: boolean;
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
  cell?: (i: number, j: number) => { runId?: string; mark?: Mark['kind'] };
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
}

/** The part of a chart that the user zoomed to. */
export type View = Record<'x' | 'y', Extent>;

export const DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3], [13, 5], [4, 7], [9, 3, 2, 3, 2, 3], [1, 6]];

export const legendName = (line: Line): string => line.overlay ?? line.label;
