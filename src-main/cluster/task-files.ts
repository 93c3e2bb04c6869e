import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BackendId } from '../../src-solver/backends/space';
import type { RunInput } from '../../src-solver/run/input';

/** What one task of a job array is to compute. */
export interface TaskSheet {
  solver: number;
  backend: BackendId;
  checkpointSeconds: number;
  /** One that `resumes` has a start file, and its earlier frames are in the database. */
  runs: { id: string; input: RunInput; keepsFields: boolean; resumes: boolean }[];
}

export const sheetPath = (directory: string, task: number): string => join(directory, `task-${task}.json`);
export const resultPath = (directory: string, task: number): string => join(directory, `task-${task}.results`);
/** The latest checkpoint of the run that the task is computing. */
export const checkpointPath = (directory: string, task: number): string => join(directory, `task-${task}.checkpoint`);
/** The checkpoint that a run had when it was submitted. */
export const startPath = (directory: string, task: number, place: number): string =>
  join(directory, `task-${task}.start-${place}`);
export const valuesPath = (directory: string, hash: string): string => join(directory, `${hash}.f64`);

export const readSheet = (directory: string, task: number): TaskSheet =>
  JSON.parse(readFileSync(sheetPath(directory, task), 'utf8')) as TaskSheet;
