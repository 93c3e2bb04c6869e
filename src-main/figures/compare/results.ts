import { type Norm, NORMS } from '../../../src-solver/spectral/norms';
import type { Comparison, RunDetail } from '../../api/records';
import { unique } from '../plots/collections';
import { NORM_NAMES, short, valueText } from '../plots/format';
import { inputText } from './inputs';
import { type Entrant, letter } from './items';
import { inputsThatDiffer } from './labels';
import {
  COST_ROWS,
  doubtRows,
  ENERGY_ROWS,
  errorRows,
  observableRows,
  roughly,
  type RowRule,
  RUN_ROWS,
  statisticRows,
  type Value,
} from './result-rows';

export interface ResultRow extends Pick<RowRule, 'key' | 'label'> {
  /** One per entrant, in full. */
  values: Value[];
  /** The same for reading, or why there is no such value. */
  texts: string[];
}

export interface ResultGroup {
  title: string;
  rows: ResultRow[];
}

type FinalDifference = Comparison['differences'][number];

/** These have rows of their own. */
const NUMERICAL = ['method', 'domain.n', 'time.steps'];

export const differenceNote = (found: FinalDifference | undefined): string | null =>
  found?.reason ?? (found?.interpolated ? 'The grids differ, so one is interpolated spectrally.' : null);

function rowOf({ key, label, read, show, why }: RowRule, entrants: Entrant[]): ResultRow {
  const values = entrants.map((entrant) => read(entrant.run, entrant) ?? null);
  const texts = entrants.map((entrant, i) => {
    const value = values[i];
    if (typeof value === 'number') return show?.(value, entrant.run) ?? short(value, 6);
    return value ?? why?.(entrant.run, entrant) ?? '';
  });
  return { key, label, values, texts };
}

/** Those that differ, and those that were swept. */
function inputRows(entrants: Entrant[]): ResultRow[] {
  const differing = inputsThatDiffer(entrants).filter(({ path }) => !NUMERICAL.includes(path));
  const swept = unique(entrants.flatMap(({ run }) => Object.keys(run.sweep)))
    .filter((path) => !differing.some((input) => input.path === path))
    .map((path) => ({ path, values: entrants.map(({ run }) => run.sweep[path] ?? null) }));
  return [...differing, ...swept].map(({ path, values }) => ({
    key: path,
    label: path,
    values: values.map((value) => (value === null || typeof value === 'number' ? value : valueText(value))),
    texts: values.map((value) => inputText(path, value)),
  }));
}

function differenceRows(differences: FinalDifference[], base: Entrant): RowRule[] {
  const from = ({ id }: RunDetail): FinalDifference | undefined =>
    differences.find(({ a, b }) => (a === base.run.id && b === id) || (a === id && b === base.run.id));
  return [
    ...NORMS.map((name): RowRule => ({
      key: `difference_${name}`,
      label: `Difference from ${letter(base.index)} in ${NORM_NAMES[name]}`,
      read: (run) => from(run)?.norms?.[name],
      show: roughly,
    })),
    { key: 'difference_note', label: 'Note on the difference', read: (run) => differenceNote(from(run)) },
  ];
}

/** The table of results, with a column per entrant. Most rows are left out if no run has a value. */
export function resultGroups(
  entrants: Entrant[],
  base: Entrant,
  differences: FinalDifference[],
  norm: Norm,
): ResultGroup[] {
  const runs = entrants.map(({ run }) => run);
  const observed = unique(runs.flatMap(({ observables }) => Object.keys(observables)));
  const rules: Record<string, RowRule[]> = {
    Run: RUN_ROWS,
    Doubts: doubtRows(runs),
    Errors: errorRows(norm),
    'Final states': differenceRows(differences, base),
    Observables: [...ENERGY_ROWS, ...observed.flatMap(observableRows)],
    Statistics: observed.flatMap(statisticRows),
    Cost: COST_ROWS,
  };
  const isShown = ({ isKept, read }: RowRule): boolean =>
    isKept || entrants.some((entrant) => (read(entrant.run, entrant) ?? null) !== null);
  return [
    { title: 'Inputs', rows: inputRows(entrants) },
    ...Object.entries(rules).map(([title, some]) => ({
      title,
      rows: some.filter(isShown).map((rule) => rowOf(rule, entrants)),
    })),
  ].filter(({ rows }) => rows.length > 0);
}
