import { product } from '../../../src-solver/spectral/grid';
import type { RunRecord, RunSummary } from '../../api/records';
import { describeRun } from './convergence';
import { sweepText } from './format';

export const hasResult = ({ status }: RunRecord): boolean => status === 'done' || status === 'diverged';

export const runText = (run: RunRecord): string =>
  [run.method, describeRun(run), sweepText(run.sweep)].filter(Boolean).join(', ');

export const runLabel = (run: RunSummary): string => run.name || `${run.studyName}: ${runText(run)}`;

/** The run with the most steps and grid points. */
export const finest = (runs: RunRecord[]): RunRecord =>
  runs.reduce((best, run) => (run.steps * product(run.n) > best.steps * product(best.n) ? run : best));

/** The run that stands for several: the finest of the first method. */
export const representative = (runs: RunRecord[]): RunRecord | undefined =>
  runs.length > 0 ? finest(runs.filter(({ method }) => method === runs[0].method)) : undefined;

/** For a list of choices, which stays quick by ending at a thousand. */
export const runOptions = (runs: RunRecord[], chosen: RunRecord): [string, string][] =>
  runs.filter((run, index) => index < 1000 || run === chosen).map((run) => [run.id, runText(run)]);
