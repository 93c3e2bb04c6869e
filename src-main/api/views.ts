import type { Picture, Series } from './records';

/** The least and the greatest value of each quantity, by its key; null if none is finite. In 2D and 3D, see `usualRange`. */
export type Ranges = Record<string, [number, number] | null>;

/** A look at a run in progress. */
export interface Glimpse {
  /** Of a 3D run, its middle slice in z. */
  picture: Picture;
  /** The run so far. It comes with some glimpses only, since it is larger. */
  past?: {
    /** When the run will end. */
    end: number;
    series: Series;
    /** In 1D, a picture whose axes are t and x. */
    spaceTime: Picture | null;
  };
}
