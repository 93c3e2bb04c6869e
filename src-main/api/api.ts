import * as z from 'zod/mini';
import { BACKEND_IDS } from '../../src-solver/backends/space';
import type { Problem } from '../../src-solver/input-error';
import type { Tempo } from '../../src-solver/run/tempo';
import { comparisonView, TABLE_FORMATS } from './compare';
import { COMPARE_CALLS } from './compare-calls';
import { declareCall, formula, id, index } from './declare';
import { EXPORT_FORMATS, exportChoices, type ExportedFile, type ExportFormat, figurePage } from './exports';
import type { ListedRun, ListedStudy } from './library';
import { LIBRARY_CALLS } from './library-calls';
import type { Comparison, Difference, Page, Picture, RunDetail, Spectrum, StudyRecord } from './records';
import type { DraftPreview, Glimpse, QuickRun, Ranges } from './views';

export { EXPORT_FORMATS, type ExportedFile, type ExportFormat };

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

/** A study's text, with the contents of the data files it names. */
const draft = z.strictObject({ text: z.string(), files: z.record(z.string(), bytes) });
export type Draft = z.infer<typeof draft>;

const runOptions = z.strictObject({ backend: z.optional(z.enum(BACKEND_IDS)), fresh: z.optional(z.boolean()) });
export type RunOptions = z.infer<typeof runOptions>;

const libraryQuery = z.strictObject({
  /**
   * Words to find in names, notes and tags, and conditions, all of which must hold: `error < 1e-4`, `method:c_lie`,
   * `status:diverged`, `tag:draft`, `steps >= 100`, `a = 64`. A study matches a condition on runs if one of its runs does.
   */
  filter: z.optional(z.string().check(z.maxLength(1000))),
  /** Studies sort by the first two alone. The default is `created`, descending. */
  sort: z.optional(z.enum(['created', 'name', 'method', 'steps', 'status', 'error', 'seconds'])),
  descending: z.optional(z.boolean()),
  offset: z.optional(index),
  limit: z.optional(index.check(z.lte(1000))),
});
export type LibraryQuery = z.infer<typeof libraryQuery>;

const annotations = z.strictObject({
  name: z.optional(z.string().check(z.maxLength(1000))),
  tags: z.optional(z.array(z.string().check(z.maxLength(100))).check(z.maxLength(100))),
  notes: z.optional(z.string().check(z.maxLength(100_000))),
});

export interface Example {
  id: string;
  name: string;
  description: string;
  text: string;
}

export type Check =
  | { valid: false; problems: Problem[] }
  | { valid: true; name: string; runs: number; references: number; estimatedSeconds: number; warnings: string[] };

export interface Progress {
  studyId: string;
  name: string;
  /** Whether it waits behind another study. */
  waiting: boolean;
  /** Of the estimated work, from 0 to 1. */
  fraction: number;
  secondsLeft: number | null;
  /** The numerical reference counts as a method named "reference". */
  methods: { method: string; finished: number; total: number; fraction: number; secondsLeft: number | null }[];
}

/** The service's calls: what each takes, which is checked at every host's gate, and what it gives. */
export const CALLS = {
  about: declareCall()<{ version: string; database: string; jobs: number }>(),
  examples: declareCall()<Example[]>(),

  /** Decodes a study file's bytes, whatever their encoding. */
  decodeText: declareCall(bytes)<string>(),
  /** Of a sweep with thousands of runs it checks a sample; `start` checks them all. */
  check: declareCall(draft)<Check>(),
  /** The initial data of the first run. */
  preview: declareCall(draft)<DraftPreview>(),
  /** One run of a small draft, of which nothing is saved. A large one is refused. */
  quickRun: declareCall(draft)<QuickRun>(),
  /** A saved study, or one run of it alone, as a new draft. */
  draftOf: declareCall(id)<Draft>(),

  /** Saves the study, queues it, and gives its id without waiting for it. */
  start: declareCall(draft, runOptions)<string>(),
  cancel: declareCall(id)<void>(),
  resume: declareCall(id)<void>(),
  /** The studies that this service is working on, in order. */
  queue: declareCall()<Progress[]>(),

  /** Estimates a run's error with finer runs and saves it. It answers when it has ended: false if it was cancelled. */
  verify: declareCall(id)<boolean>(),
  cancelVerify: declareCall(id)<void>(),
  /** The runs that this service is verifying or will. */
  verifying: declareCall()<string[]>(),

  ...LIBRARY_CALLS,
  listStudies: declareCall(libraryQuery)<Page<ListedStudy>>(),
  listRuns: declareCall(libraryQuery)<Page<ListedRun>>(),
  study: declareCall(id)<StudyRecord>(),
  run: declareCall(id)<RunDetail>(),
  /** A run's frame, by its index in `frameTimes`. */
  frame: declareCall(id, index)<Picture>(),
  spectrum: declareCall(id, index)<Spectrum>(),
  /** All frames of a 1D run as one picture whose axes are t and x. */
  spaceTime: declareCall(id)<Picture>(),
  /** The same two for a formula of the fields, which becomes the picture's one field. */
  formulaFrame: declareCall(id, index, formula)<Picture>(),
  formulaSpaceTime: declareCall(id, formula)<Picture>(),
  /** Over all frames but the last of a blow-up: of the fields, or of a formula. */
  ranges: declareCall(id, z.nullable(formula))<Ranges>(),
  /** Whether a run's frames follow its motion. */
  tempo: declareCall(id)<Tempo>(),
  /** The final state less the exact solution or the reference. */
  errorField: declareCall(id)<Difference>(),

  ...COMPARE_CALLS,
  /** The table of a comparison that has this name, these items and these choices. */
  exportComparison: declareCall(z.string(), z.array(id), comparisonView, z.enum(TABLE_FORMATS))<ExportedFile>(),
  compare: declareCall(z.array(id))<Comparison>(),
  /** The difference of two runs at the given frame of each. */
  difference: declareCall(id, index, id, index)<Difference>(),

  annotate: declareCall(id, annotations)<void>(),
  /** Hides a study or a run. It is erased, and its space given back, when the time to `restore` it has passed. */
  remove: declareCall(id)<{ undoSeconds: number }>(),
  restore: declareCall(id)<void>(),

  /** Only `bundle` takes several ids. */
  exportFile: declareCall(z.array(id), z.enum(EXPORT_FORMATS))<ExportedFile>(),
  /** One CSV `table` of results, a bundle of their studies, or a zip with a file for each. */
  exportMany: declareCall(z.array(id), z.enum([...EXPORT_FORMATS, 'table']))<ExportedFile>(),
  exportAsSeen: declareCall(id, z.enum(EXPORT_FORMATS), exportChoices)<ExportedFile>(),
  pdfOf: declareCall(figurePage)<Uint8Array>(),
  importBundle: declareCall(bytes)<{ added: string[]; present: string[] }>(),

  /** What the window keeps across restarts. */
  loadDraft: declareCall()<Draft | null>(),
  saveDraft: declareCall(draft)<void>(),
  preference: declareCall(id)<string | null>(),
  setPreference: declareCall(id, z.string().check(z.maxLength(100_000)))<void>(),
};

export type CallName = keyof typeof CALLS;
type Inferred<Args> = { [I in keyof Args]: z.infer<Args[I]> };
export type CallArguments<Name extends CallName> = Inferred<(typeof CALLS)[Name]['args']>;
export type CallResult<Name extends CallName> = NonNullable<(typeof CALLS)[Name]['gives']>[0];

/** Bad input rejects with an `InputError`, on both sides of a transport. */
export type Api = { [Name in CallName]: (...args: CallArguments<Name>) => Promise<CallResult<Name>> };

export type MenuCommand =
  'start' | 'new' | 'editor' | 'library' | 'compare' | 'help' | 'run' | 'cancel' | 'import' | 'theme';

export type LabEvent =
  /** Saved data changed: of one study, or (null) of any, when another process wrote. A few times a second at most. */
  | { type: 'changed'; studyId: string | null }
  | { type: 'progress'; queue: Progress[] }
  /** How much of a large study `start` has checked and saved; null once it has ended, well or not. */
  | { type: 'preparing'; studyId: string; name: string; fraction: number | null }
  /** How far a run's verification is; null once it has ended, well or not. */
  | { type: 'verifying'; runId: string; fraction: number | null }
  | ({ type: 'live'; studyId: string; runId: string; method: string } & Glimpse)
  /** A study stopped for a reason outside it, such as a full disk. */
  | { type: 'fault'; studyId: string; message: string }
  /** From a host's menus. */
  | { type: 'command'; command: MenuCommand }
  | { type: 'export'; format: ExportFormat | 'png' | 'video' }
  | { type: 'open'; draft: Draft };

/** The service as a host holds it, and as the renderer sees it through a transport. */
export interface Connection {
  api: Api;
  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: LabEvent) => void): () => void;
}
