import type { BackendId } from '../../src-solver/backends/space';
import type { Doubt, Estimate, Statistics } from '../../src-solver/run/findings';
import type { RunInput } from '../../src-solver/run/input';
import type { Picture, Series } from '../../src-solver/run/state';
import type { Errors, Norm } from '../../src-solver/spectral/norms';
import type { MergedDoubt } from '../../src-solver/study/doubts';
import type { Order } from '../../src-solver/study/orders';

export type { Doubt, Estimate, MergedDoubt, Statistics };
export type { Picture, Series, Spectrum, State } from '../../src-solver/run/state';

export const RUN_STATUSES = ['queued', 'running', 'done', 'diverged', 'failed', 'cancelled'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

/** `interrupted`: work is left and no live process has it. `submitted`: its runs are with a cluster. */
export type StudyStatus = 'running' | 'done' | 'failed' | 'cancelled' | 'interrupted' | 'submitted';

/** One combination of a sweep: the value of each swept path. */
export type SweepPoint = Record<string, unknown>;

export interface Annotations {
  name: string;
  tags: string[];
  notes: string;
}

/** A number that is unknown or not finite is null. */
export interface RunRecord {
  id: string;
  /** The index of its sweep combination. */
  combination: number;
  method: string;
  n: number[];
  steps: number;
  step: number;
  sweep: SweepPoint;
  status: RunStatus;
  /** The time reached. */
  time: number | null;
  /** Whether `time.stop` ended it early. Only a run that has such a condition and is done has this. */
  stopped?: boolean;
  error: Errors | null;
  energy: { initial: number | null; final: number | null } | null;
  observables: Record<string, number | null>;
  /** Processor time of the stepping alone. */
  seconds: number | null;
  transforms: number | null;
  backend: BackendId;
  /** Whether the result was taken from an earlier run with the same input. */
  reused: boolean;
  /** Why it failed, diverged or has no error. */
  message: string | null;
  doubts: Doubt[];
  /** Null until it is verified, unless it was run with a tolerance. */
  estimate: Estimate | null;
  /** By observable. */
  statistics: Record<string, Statistics>;
}

export interface OrderRecord extends Order {
  combination: number;
  sweep: SweepPoint;
}

/** What the errors of one sweep combination are measured against. */
export interface CombinationRecord {
  sweep: SweepPoint;
  reference: 'exact' | 'numerical' | 'none';
  /** In words, such as "numerical reference: bm02, 12868 steps, n = 4096". */
  label: string;
  /** The estimate of a numerical reference's own error, once known. */
  floor: Errors | null;
}

export interface StudySummary extends Annotations {
  id: string;
  /** ISO 8601. */
  created: string;
  status: StudyStatus;
  f: string;
  dimension: number;
  methods: string[];
  runCount: number;
  finishedCount: number;
  divergedCount: number;
  doubtedCount: number;
}

export interface StudyRecord extends StudySummary {
  description: string;
  version: string;
  backend: BackendId;
  norm: Norm;
  errorOver: 'end' | 'time';
  tolerance: number | null;
  doubts: MergedDoubt[];
  /** The figure of assets/paper-figures.json to offer as an overlay. */
  published: 'rough' | 'smooth' | null;
  sweepPaths: string[];
  combinations: CombinationRecord[];
  runs: RunRecord[];
  references: RunRecord[];
  orders: OrderRecord[];
  warnings: string[];
}

/** A run as the library lists it. Its name is empty until the user gives it one. */
export interface RunSummary extends RunRecord, Annotations {
  studyId: string;
  studyName: string;
  /** Its study's norm, in which the library sorts and filters errors. */
  norm: Norm;
  created: string;
}

export interface RunDetail extends RunSummary {
  role: 'run' | 'reference';
  input: RunInput;
  /** The true time of each kept frame; the last is the final state. Empty if the study keeps no fields. */
  frameTimes: number[];
  series: Series | null;
  reference: CombinationRecord;
  warnings: string[];
  provenance: { version: string; solver: number; runtime: string; processor: string; finished: string } | null;
}

export interface Page<Row> {
  rows: Row[];
  /** Whether further rows follow. */
  more: boolean;
}

/** b − a on the finer grid, or the plain reason why there is no such thing. */
export type Difference =
  | { comparable: true; time: number; norms: Errors; interpolated: boolean; picture: Picture }
  | { comparable: false; reason: string };

export interface Comparison {
  items: ({ kind: 'run'; label: string; run: RunDetail } | { kind: 'study'; label: string; study: StudyRecord })[];
  /** Only the inputs that differ, with one value an item; null where an item lacks that input. */
  inputs: { path: string; values: unknown[] }[];
  /** The final states of each pair of runs. */
  differences: { a: string; b: string; norms: Errors | null; interpolated: boolean; reason: string | null }[];
}
