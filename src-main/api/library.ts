// What the library and a study's page ask for, so that neither needs all runs of a study.
import type { RunRecord, StudyRecord, StudySummary, RunSummary, SweepPoint } from './records';

/** What tells a study or a run from its neighbours in a list. */
export interface Outline {
  /** These three are of a study's first run. */
  equation: string;
  /** Such as "2D" or "sphere". */
  space: string;
  boundary: string;
  /** Of a study, those of its first and its last run. None while a tolerance has yet to choose them. */
  grids: number[][];
  ends: number[];
  /** The first and the last combination of a study's sweep. */
  swept: [SweepPoint, SweepPoint] | null;
}

export type ListedStudy = StudySummary & { outline: Outline | null };
export type ListedRun = RunSummary & { outline: Outline };

/** The final state of the first field in rows of `width` values, or else one row of the first observable over time. */
export interface Thumbnail {
  label: string;
  width: number;
  values: Float64Array;
}

/** What all of several studies or runs have, and so can be exported from each. */
export interface Holdings {
  results: boolean;
  /** Only runs count as having states. */
  states: boolean;
}

export type Findings = Pick<StudyRecord, 'warnings' | 'doubts'>;

/** A study whose lists hold only what belongs to one combination of its sweep. */
export interface StudyView extends StudyRecord {
  /** The index of that combination. */
  position: number;
  /** Each swept path with its number of values, and the values themselves unless there are many. */
  axes: { path: string; size: number; texts: string[] | null }[];
  outline: Outline | null;
  failedCount: number;
  /** Whether it has errors at several steps or grids. */
  converges: boolean;
  /** How many of the combination's runs are left out of `runs`, evenly, because there are thousands. */
  omitted: number;
  /** If so, its warnings and doubts are left empty, and `studyFindings` gives them. */
  large: boolean;
}

export interface RunTable {
  rows: RunRecord[];
  /** How many runs pass the filter. */
  total: number;
}

export interface Named {
  key: string;
  label: string;
}

/** A sweep's choices with every default filled in, and what else could be chosen. */
export interface SweepControls {
  results: Named[];
  result: string;
  factors: Named[];
  x: string;
  /** Empty for a curve. */
  y: string;
  methods: string[];
  method: string;
  /** A value of null stands for all seeds, or for the finest resolution. */
  held: (Named & { kind: 'parameter' | 'seed' | 'resolution'; texts: string[]; value: string | null })[];
  /** Null where a logarithmic axis cannot be had. */
  logX: boolean | null;
  logResult: boolean | null;
}

/** `Plot` is a `PackedPlot` of figures/plots. */
export interface SweepChart<Plot = unknown> {
  controls: SweepControls;
  /** Null if no run at the chosen values has a result yet. */
  plot: Plot | null;
  /** Whether this is a first look at an even part of the sweep. */
  partial: boolean;
  /** What was left out, and what the marks mean. */
  notes: string[];
}
