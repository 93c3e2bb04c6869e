import type { Problem } from '../../../src-solver/input-error';
import type { RunTableQuery } from '../../api/library-calls';
import type { Store } from '../../store/store';
import type { CoreRequest } from '../threads/cores';
import { differenceAt, differenceHistory } from './differences';
import type { Report } from './compute';
import type { Host } from './errands';
import { foresee, inspect, preview } from './inspect';
import { frame, ranges, spaceTime, spectrum } from './pictures';
import { quickRun } from './quick-run';
import { between, errorField, measure } from './saved-states';
import { solve } from './solve';
import type { SweepOrder } from './study-parts';
import { tempo } from './tempo';

let opened: Store | undefined;

const storeAt = async (database: string): Promise<Store> =>
  (opened ??= (await import('../../store/store')).Store.openToRead(database));

/** A task that reads saved states itself, so that large arrays never pass through the main process. */
const reading =
  <Order, Result>(task: (store: Store, order: Order) => Result) =>
  async ({ database, order }: { database: string; order: Order }): Promise<Result> =>
    task(await storeAt(database), order);

/** All that a solver process can be asked to do. */
export const TASKS = {
  compute: solve,
  verify: async ({ database, order }: { database: string; order: string }, ...host: Host) =>
    (await import('./verify')).verify(await storeAt(database), order, ...host),
  inspect,
  foresee,
  preview,
  quickRun,
  measure: reading(measure),
  frame: reading(frame),
  spectrum: reading(spectrum),
  spaceTime: reading(spaceTime),
  ranges: reading(ranges),
  tempo: reading(tempo),
  between: reading(between),
  differenceAt: reading(differenceAt),
  differenceHistory: reading(differenceHistory),
  errorField: reading(errorField),
  findings: reading(async (store, id: string) => (await import('./study-parts')).findings(store, id)),
  runTable: reading(async (store, order: RunTableQuery & { id: string }) =>
    (await import('./study-parts')).runTable(store, order),
  ),
  sweepChart: reading(async (store, order: SweepOrder) => (await import('./study-parts')).sweepChart(store, order)),
  thumbnail: reading(async (store, id: string) => (await import('./thumbnail')).thumbnail(store, id)),
};

export type TaskName = keyof typeof TASKS;
export type TaskOrder<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** A task, or the answer to a `cores` reply. */
export type Request = { name: TaskName; order: unknown } | { threads: number };

export type Reply =
  | { type: 'report'; report: Report }
  | { type: 'cores'; request: CoreRequest }
  | { type: 'result'; result: unknown }
  | { type: 'error'; message: string; code?: string; problems?: Problem[] };
