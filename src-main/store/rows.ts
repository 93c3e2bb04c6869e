import type { BackendId } from '../../src-solver/backends/space';
import { InputError } from '../../src-solver/input-error';
import { quoted } from '../../src-solver/nearest';
import type { Norm } from '../../src-solver/spectral/norms';
import type { Role } from '../../src-solver/study/combination';
import type { ReferenceKind } from '../../src-solver/study/reference';
import type { RunStatus, StudyStatus } from '../api/records';
import type { Store } from './store';

/** The JSON in `studies.settings`. */
export interface StudySettings {
  norm: Norm;
  errorOver: 'end' | 'time';
  published: 'rough' | 'smooth' | null;
  sweepPaths: string[];
  fresh: boolean;
  keepsFields: boolean;
  /** Whether the study set its number of frames; if not, a saved result with more will do. */
  setsFrames: boolean;
  /** The error wanted, if the study asks for one. */
  tolerance?: number;
  /** Whether it leaves the method of each run to the search for that. */
  choosesMethod?: boolean;
}

export interface StudyRow {
  seq: number;
  id: string;
  name: string;
  description: string;
  notes: string;
  tags: string;
  created: string;
  status: StudyStatus;
  version: string;
  backend: BackendId;
  settings: string;
  f: string;
  dimension: number;
  methods: string;
  warnings: string;
  run_count: number;
  finished_count: number;
  diverged_count: number;
  doubted_count: number;
  erase_after: number | null;
}

export interface CombinationRow {
  study: number;
  position: number;
  sweep: string;
  reference: ReferenceKind;
  refinements_left: number;
  floor: string | null;
  settled: number;
}

export interface RunRow {
  seq: number;
  id: string;
  study: number;
  combination: number;
  /** A check becomes `superseded` when its reference is refined. A `trial` was part of the search for a tolerance. */
  role: Role | 'superseded' | 'trial';
  created: string;
  method: string;
  n: string;
  steps: number;
  step: number;
  key: string;
  work: number;
  status: RunStatus;
  owner: string | null;
  crashes: number;
  result: number | null;
  reused: number;
  measured: number;
  doubted: number;
  estimate: string | null;
  error: string | null;
  message: string | null;
  name: string;
  notes: string;
  tags: string;
  erase_after: number | null;
  input: string;
}

export const settingsOf = (study: StudyRow): StudySettings => JSON.parse(study.settings) as StudySettings;

export const studyBySeq = (store: Store, seq: number): StudyRow | undefined =>
  store.get<StudyRow>('SELECT * FROM studies WHERE seq = ?', seq);

export type Saved = { kind: 'study'; study: StudyRow } | { kind: 'run'; study: StudyRow; run: RunRow };

export function lookUp(store: Store, id: string): Saved | undefined {
  const study = store.get<StudyRow>('SELECT * FROM studies WHERE id = ? AND erase_after IS NULL', id);
  if (study) return { kind: 'study', study };
  const run = store.get<RunRow>('SELECT * FROM runs WHERE id = ? AND erase_after IS NULL', id);
  const parent = run && studyBySeq(store, run.study);
  return run && parent?.erase_after === null ? { kind: 'run', study: parent, run } : undefined;
}

/** The study or run that an id names. */
export function find(store: Store, id: string): Saved {
  const saved = lookUp(store, id);
  if (saved) return saved;
  throw new InputError(`No saved study or run has the id ${quoted(id)}. "kglab list" shows the studies.`);
}

export function findStudy(store: Store, id: string): StudyRow {
  const { kind, study } = find(store, id);
  if (kind === 'study') return study;
  throw new InputError(`${id} is a run. Give the id of its study, ${study.id}.`);
}

export function findRun(store: Store, id: string): Extract<Saved, { kind: 'run' }> {
  const saved = find(store, id);
  if (saved.kind === 'run') return saved;
  throw new InputError(`${id} is a study. Give the id of one of its runs, which "kglab show ${id}" lists.`);
}
