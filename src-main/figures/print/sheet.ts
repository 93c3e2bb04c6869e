import type { Tempo } from '../../../src-solver/run/tempo';
import { groupBy } from '../plots/collections';
import { legendName, type Line, type Plot, type View } from '../plots/plot';

export interface Panel {
  title: string;
  plot: Plot;
  /** The default shows all the data. */
  view?: View;
}

/** A figure for print: panels in rows of two, under a title and above a caption, either of which may be empty. */
export interface Sheet {
  title: string;
  caption: string;
  panels: Panel[];
}

/** A movie, as a sheet for each of its frames. */
export interface Film {
  times: number[];
  sheetAt(index: number): Sheet | Promise<Sheet>;
  /** How long it plays; ten by default. */
  seconds?: number;
  /** Lets it say if it skips oscillations. */
  tempo?: Tempo | null;
}

export const inRows = <T>(items: T[], length: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / length) }, (_, row) => items.slice(row * length, (row + 1) * length));

/** The lines that the legend shows, which is none for a lone curve that its axis already names. */
export function legendLines({ lines = [] }: Plot): Line[] {
  return lines.length > 1 || lines[0]?.marker ? groupBy(lines, legendName).map(([line]) => line) : [];
}

export const legendText = (line: Line): string => `${legendName(line)}${line.detail ? ` (${line.detail})` : ''}`;

/** Markers would hide a curve of many points. */
export const showsMarkers = ({ marker, points }: Line): boolean => marker !== undefined && points.length <= 200;

/** Where lines coincide, the solid one is drawn first, to show through the dashed. */
export const solidFirst = (lines: Line[]): Line[] =>
  [...lines].sort((a, b) => (a.markerScale ?? 1) - (b.markerScale ?? 1));

/** A sheet's caption, followed by what its panels say of their marks. */
export const fullCaption = (caption: string, panels: Panel[]): string =>
  [caption, ...new Set(panels.map(({ plot }) => plot.caption))].filter(Boolean).join(' ');
