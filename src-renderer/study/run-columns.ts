import type { RunRecord, StudyRecord } from '../../src-main/api/records';
import { unique } from '../../src-main/figures/plots/collections';
import {
  gridText,
  held,
  NORM_NAMES,
  pathName,
  scientific,
  short,
  valueText,
} from '../../src-main/figures/plots/format';
import { hasResult } from '../../src-main/figures/plots/runs';
import { estimatedError } from '../../src-main/figures/plots/sweep-samples';
import type { Norm } from '../../src-solver/spectral/norms';

export interface Column {
  /** What the service sorts it by. */
  key: string;
  label: string;
  text: (run: RunRecord) => string;
}

const swept = (value: unknown): string => (typeof value === 'number' ? short(value, 8) : valueText(value));

/** The columns of numbers in a study's table of runs. Those that none of `runs` could fill are left out. */
export function runColumns(
  { sweepPaths, divergedCount, tolerance, norm: ownNorm }: StudyRecord,
  runs: RunRecord[],
  norm: Norm,
): Column[] {
  const column = (key: string, label: string, text: Column['text']): Column => ({ key, label, text });
  // Until a search for a tolerance has ended, a run has only stand-ins for these.
  const chosen = (key: string, label: string, text: Column['text']): Column =>
    column(key, label, (run) => (tolerance === null || hasResult(run) ? text(run) : ''));
  const endsEarly = divergedCount > 0 || runs.some(({ stopped }) => stopped !== undefined);
  return [
    ...sweepPaths.map((path) => column(`sweep.${path}`, pathName(path), ({ sweep }) => swept(sweep[path]))),
    chosen('n', 'n', ({ n }) => gridText(n)),
    chosen('steps', 'Steps', ({ steps }) => String(steps)),
    chosen('step', 'Step τ', ({ step }) => short(step)),
    ...(endsEarly ? [column('time', 'Time reached', ({ time }) => short(time))] : []),
    ...(runs.some(({ error }) => error)
      ? [column(`error.${norm}`, `Error, ${NORM_NAMES[norm]}`, ({ error }) => scientific(error?.[norm]))]
      : []),
    ...(runs.some(({ estimate }) => estimate)
      ? [
          column('estimate', `Estimated error, ${NORM_NAMES[ownNorm]}`, (run) =>
            scientific(estimatedError(run, ownNorm)),
          ),
        ]
      : []),
    ...unique(runs.flatMap(({ observables }) => Object.keys(observables))).map((name) =>
      column(`observe.${name}`, name, ({ status, observables, estimate }) =>
        status === 'done' ? held(observables[name], estimate?.observables[name], 4) : '',
      ),
    ),
    column('seconds', 'Seconds', ({ seconds }) => short(seconds, 3)),
  ];
}
