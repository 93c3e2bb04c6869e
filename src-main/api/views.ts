import type { Doubt, Picture, Series, Spectrum } from './records';

/** The least and the greatest value of each quantity, by its key; null if none is finite. In 2D and 3D, see `usualRange`. */
export type Ranges = Record<string, [number, number] | null>;

/** A look at a run in progress. */
export interface Glimpse {
  /** Of a 3D run, its middle slice in z. */
  picture: Picture;
  /** During the search for a tolerance, which of its runs this is. */
  search?: { method: string; stage: string };
  /** The run so far. It comes with some glimpses only, since it is larger. */
  past?: {
    /** When the run will end. */
    end: number;
    series: Series;
    /** Whether the equation conserves energy. */
    isConserved: boolean;
    /** In 1D, a picture whose axes are t and x. */
    spaceTime: Picture | null;
  };
}

/** The start of a draft's first run. */
export interface DraftPreview {
  picture: Picture;
  spectrum: Spectrum;
  /** The damping of the absorbing layer, as a picture's one field. */
  layer: Picture | null;
  /** A sentence on how each data file or saved run was read. */
  readings: string[];
}

/** A run of a draft, made to be looked at. */
export interface QuickRun {
  method: string;
  steps: number;
  n: number[];
  status: 'done' | 'diverged';
  message: string | null;
  doubts: Doubt[];
  series: Series;
  /** The final state; in 3D, its middle slice in z. */
  last: Picture;
  /** In 1D, a picture whose axes are t and x, and whether its rows skip oscillations. */
  spaceTime: Picture | null;
  skips: boolean;
}
