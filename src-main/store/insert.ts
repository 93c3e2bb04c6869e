import { randomInt } from 'node:crypto';
import type { BackendId } from '../../src-solver/backends/space';
import { workOf } from '../../src-solver/run/cost';
import { methodName, type RunInput } from '../../src-solver/run/input';
import { describeEquation } from '../../src-solver/study/of-input';
import { isRecord } from '../../src-solver/study/paths';
import type { Plan, PlannedCombination } from '../../src-solver/study/plan';
import { REFINEMENT_BUDGET } from '../../src-solver/study/reference';
import { VERSION } from '../version';
import { hashOf } from './attachments';
import { type RunRow, studyBySeq, type StudyRow, type StudySettings } from './rows';
import type { Store } from './store';

const ID_LETTERS = '0123456789abcdefghjkmnpqrstvwxyz';
const DAY = 86_400_000;

/** 60 random bits, so that ids stay distinct when studies move between databases. */
const newId = (kind: 's' | 'r'): string =>
  `${kind}-${Array.from({ length: 12 }, () => ID_LETTERS[randomInt(32)]).join('')}`;

const sortedKeys = (_: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** Runs with one key compute the same numbers. Frames only choose which states are kept, and a goal stands for all that it decides. */
export function keyOf(input: RunInput, backend: BackendId): string {
  const { goal, domain, initial, time } = input;
  const sought = goal && {
    method: null,
    domain: { ...domain, n: null },
    initial: { ...initial, n: null },
    time: { ...time, steps: null },
  };
  return hashOf(JSON.stringify([backend, { ...input, ...sought, frames: undefined }], sortedKeys)).slice(0, 32);
}

/** By the first combination, since a sweep may vary the tolerance. */
function searchSettings({ study, combination }: Plan): Pick<StudySettings, 'tolerance' | 'choosesMethod'> {
  if (study.error?.tolerance === undefined) return {};
  const [{ input }] = combination(0).runs();
  return { tolerance: input.goal?.tolerance, choosesMethod: study.methods === undefined };
}

/** Adds a study with no runs, in the trash: if it is never `publish`ed, no one sees it and it is erased. */
export function insertStudy(
  store: Store,
  plan: Plan,
  backend: BackendId,
  fresh: boolean,
  fallbackName: string,
): StudyRow {
  const { study, sweepPaths } = plan;
  const settings: StudySettings = {
    norm: study.error?.norm ?? 'energy',
    errorOver: study.error?.over ?? 'end',
    published: study.published ?? null,
    sweepPaths,
    fresh,
    keepsFields: study.output?.fields ?? true,
    setsFrames: study.output?.frames !== undefined,
    ...searchSettings(plan),
  };
  const { lastInsertRowid } = store.run(
    `INSERT INTO studies (id, name, description, created, status, version, backend, settings, f, dimension, erase_after)
     VALUES (?, ?, ?, ?, 'interrupted', ?, ?, ?, ?, ?, ?)`,
    ...[newId('s'), study.name || fallbackName, study.description ?? '', new Date().toISOString(), VERSION, backend],
    ...[JSON.stringify(settings), describeEquation(study.equation), study.domain.bounds.length, Date.now() + DAY],
  );
  return studyBySeq(store, Number(lastInsertRowid)) as StudyRow;
}

export function insertCombination(
  store: Store,
  study: StudyRow,
  position: number,
  { sweep, reference, refinable }: PlannedCombination,
): void {
  store.run(
    'INSERT INTO combinations (study, position, sweep, reference, refinements_left) VALUES (?, ?, ?, ?, ?)',
    ...[study.seq, position, JSON.stringify(sweep), reference, refinable ? REFINEMENT_BUDGET : 0],
  );
}

export function insertRun(
  store: Store,
  study: StudyRow,
  combination: number,
  role: RunRow['role'],
  input: RunInput,
): number {
  const { start, end, steps } = input.time;
  const { lastInsertRowid } = store.run(
    `INSERT INTO runs (id, study, combination, role, created, method, n, steps, step, key, work, input)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[
      newId('r'),
      study.seq,
      combination,
      role,
      study.created,
      methodName(input.method),
      JSON.stringify(input.domain.n),
    ],
    ...[steps, (end - start) / steps, keyOf(input, study.backend), workOf(input), JSON.stringify(input)],
  );
  return Number(lastInsertRowid);
}

export function publish(store: Store, study: StudyRow, methods: string[], warnings: string[]): void {
  store.run(
    'UPDATE studies SET erase_after = NULL, methods = ?, warnings = ? WHERE seq = ?',
    ...[JSON.stringify(methods), JSON.stringify(warnings), study.seq],
  );
}
