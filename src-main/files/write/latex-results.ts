import { InputError } from '../../../src-solver/input-error';
import { grouped } from '../../../src-solver/limits';
import type { Norm } from '../../../src-solver/spectral/norms';
import { mergeDoubts } from '../../../src-solver/study/doubts';
import { MOST_LATEX_ROWS } from '../../api/exports';
import type { RunRecord, StudyRecord } from '../../api/records';
import { unique } from '../../figures/plots/collections';
import { DOUBT_NAMES } from '../../figures/plots/doubts';
import { gridText, held, NORM_NAMES, pathName, short, valueText } from '../../figures/plots/format';
import { tableFloats } from './latex-table';
import { type Cell, type Column, STATISTICS } from './results';

/** With an estimate of its error, only the digits that hold. */
function observed({ observables, estimate }: RunRecord, name: string): Cell {
  const [value, error] = [observables[name], estimate?.observables[name]];
  return typeof value === 'number' && error ? held(value, error) : value;
}

const rough = (value: number | null | undefined, digits: number): Cell =>
  typeof value === 'number' ? Number(value.toPrecision(digits)) : null;

function columnsOf({ sweepPaths }: StudyRecord, runs: RunRecord[], norm: Norm): Column[] {
  const column = (name: string, of: (run: RunRecord, index: number) => Cell | undefined): Column => ({
    name,
    cells: runs.map((run, index) => of(run, index) ?? null),
  });
  const swept = (value: unknown): Cell => (typeof value === 'number' ? short(value, 6) : valueText(value));
  const columns = [
    column('run', ({ doubts }, index) => `${index + 1}${doubts.length > 0 ? '†' : ''}`),
    ...sweepPaths.map((path) => column(pathName(path), ({ sweep }) => swept(sweep[path]))),
    column('method', ({ method }) => method),
    column('n', ({ n }) => gridText(n)),
    column('steps', ({ steps }) => steps),
    column('status', ({ status }) => (runs.every((run) => run.status === 'done') ? null : status)),
    column('end time', ({ time }) => (runs.every((run) => run.time === runs[0].time) ? null : time)),
    column('error', ({ error }) => rough(error?.[norm], 3)),
    ...(['time', 'space'] as const).map((part) =>
      column(`${part} error`, ({ estimate }) => rough(estimate?.[part][norm], 2)),
    ),
    ...unique(runs.flatMap(({ observables }) => Object.keys(observables))).flatMap((name) => [
      column(name, (run) => observed(run, name)),
      column(`error of ${name}`, ({ estimate }) => rough(estimate?.observables[name], 2)),
      ...STATISTICS.map((key) =>
        column(`${name}: ${key}`, ({ statistics }) => rough(statistics[name]?.[key], key === 'crossings' ? 15 : 4)),
      ),
    ]),
    column('doubts', ({ doubts }) => doubts.map(({ kind }) => DOUBT_NAMES[kind]).join('; ') || null),
  ];
  return columns.filter(({ cells }) => cells.some((cell) => typeof cell === 'string' || typeof cell === 'number'));
}

/** What the daggers of a table mean. */
export const daggerNotes = (runs: RunRecord[]): string[] =>
  mergeDoubts(runs, runs.length).map(({ message }, index) => (index === 0 ? `† In doubt. ${message}` : message));

/** A row for each run: its errors and their estimates, its observables with their statistics, and its doubts. */
export function resultTables(study: StudyRecord, runs: RunRecord[], norm: Norm): string[][] {
  if (runs.length > MOST_LATEX_ROWS) {
    throw new InputError(
      `A LaTeX table holds at most ${grouped(MOST_LATEX_ROWS)} runs. Choose a combination, or export CSV.`,
    );
  }
  if (runs.every(({ time }) => time === null)) throw new InputError(`${study.id} has no finished run.`);
  const isEstimated = runs.some(({ estimate }) => estimate);
  const sentences = [
    `${study.name}. The results of each run.`,
    isEstimated || runs.some(({ error }) => error) ? `Errors of the solution are in the ${NORM_NAMES[norm]} norm.` : '',
    isEstimated ? 'The errors in time, in space and of observables are estimates from finer runs.' : '',
    ...daggerNotes(runs),
  ];
  return tableFloats(sentences, columnsOf(study, runs, norm));
}
