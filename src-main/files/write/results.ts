import { NORMS } from '../../../src-solver/spectral/norms';
import type { OrderRecord, RunRecord, StudyRecord } from '../../api/records';

export const STATISTICS = ['min', 'max', 'mean', 'frequency', 'crossings'] as const;

export type Cell = string | number | null;

export interface Column {
  name: string;
  cells: Cell[];
}

function sweptCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return value === null || value === undefined ? null : JSON.stringify(value);
}

/** The order that was fitted through a run, in time or in space. */
function fittedOrder(orders: OrderRecord[], refined: OrderRecord['in']): (run: RunRecord) => Cell {
  const keyOf = ({ combination, method, n, steps }: RunRecord | OrderRecord): string =>
    JSON.stringify([combination, method, refined === 'time' ? n : steps]);
  const fits = new Map(orders.filter((fit) => fit.in === refined).map((fit) => [keyOf(fit), fit.order]));
  return (run) => fits.get(keyOf(run)) ?? null;
}

const columnOver =
  (runs: RunRecord[]) =>
  (name: string, of: (run: RunRecord) => Cell | undefined): Column => ({
    name,
    cells: runs.map((run) => of(run) ?? null),
  });

const observedIn = (runs: RunRecord[]): string[] => [
  ...new Set(runs.flatMap(({ observables }) => Object.keys(observables))),
];

const own = <T>(record: Record<string, T> | undefined, key: string): T | null =>
  record && Object.hasOwn(record, key) ? record[key] : null;

/** Doubts, estimates and statistics, named by their paths in a run's JSON. */
export function findingColumns(runs: RunRecord[]): Column[] {
  const [column, observed] = [columnOver(runs), observedIn(runs)];
  return [
    column('doubts', ({ doubts }) => doubts.map(({ kind }) => kind).join(' ')),
    column('doubt_messages', ({ doubts }) => doubts.map(({ message }) => message).join(' ')),
    ...(['time', 'space'] as const).flatMap((part) =>
      NORMS.map((norm) => column(`estimate.${part}.${norm}`, ({ estimate }) => estimate?.[part][norm])),
    ),
    ...observed.map((name) =>
      column(`estimate.observables.${name}`, ({ estimate }) => own(estimate?.observables, name)),
    ),
    ...observed.flatMap((name) =>
      STATISTICS.map((key) => column(`statistics.${name}.${key}`, ({ statistics }) => own(statistics, name)?.[key])),
    ),
  ];
}

/** A study's table of results, with a row for each run. Scripts may count its columns, so new ones go at the end. */
export function resultColumns({ name, runs, orders, sweepPaths }: StudyRecord): Column[] {
  const column = columnOver(runs);
  return [
    column('study', () => name),
    column('id', ({ id }) => id),
    ...sweepPaths.map((path) => column(`sweep.${path}`, ({ sweep }) => sweptCell(sweep[path]))),
    column('method', ({ method }) => method),
    column('n', ({ n }) => (n.length === 1 ? n[0] : n.join('x'))),
    ...(['steps', 'step', 'status', 'time'] as const).map((key) => column(key, (run) => run[key])),
    ...NORMS.map((norm) => column(`error_${norm}`, ({ error }) => error?.[norm])),
    column('order_time', fittedOrder(orders, 'time')),
    column('order_space', fittedOrder(orders, 'space')),
    column('energy_initial', ({ energy }) => energy?.initial),
    column('energy_final', ({ energy }) => energy?.final),
    ...observedIn(runs).map((key) => column(`observe.${key}`, ({ observables }) => own(observables, key))),
    ...(['seconds', 'transforms', 'backend'] as const).map((key) => column(key, (run) => run[key])),
    column('reused', ({ reused }) => Number(reused)),
    column('message', ({ message }) => message ?? ''),
    ...findingColumns(runs),
  ];
}
