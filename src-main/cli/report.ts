import { isUnchecked, UNCHECKED } from '../../src-solver/run/findings';
import { flatten } from '../../src-solver/study/paths';
import type { RunDetail, RunRecord, SweepPoint } from '../api/records';
import { roughly } from '../figures/plots/format';
import { estimatedError } from '../figures/plots/sweep-samples';
import type { StudyStream } from '../lab/study-records';
import { estimatedFacts, heldDigits } from './digits';
import { type Cell, plain, rounded, scientific, table } from './output';

const grid = (n: number[] | null): Cell => n?.join('×');

function mapped<T>(items: Iterable<T>, cells: (item: T) => Cell[]): () => Iterable<Cell[]> {
  return function* () {
    for (const item of items) yield cells(item);
  };
}

const troubles = ({ divergedCount, doubtedCount }: StudyStream): string =>
  `${divergedCount > 0 ? `, ${divergedCount} diverged` : ''}${doubtedCount > 0 ? `, ${doubtedCount} with doubts` : ''}`;

const doubtKinds = ({ doubts }: RunRecord): string =>
  doubts.length > 0 ? `, in doubt (${doubts.map(({ kind }) => kind).join(', ')})` : '';

/** A study's tables of errors, orders and references. */
export function* studyReport(study: StudyStream): Generator<string> {
  const { sweepPaths, norm } = study;
  const swept = (sweep: SweepPoint): Cell[] => sweepPaths.map((path) => plain(sweep[path]));
  const observables = new Set<string>();
  let hasStop = false;
  for (const run of study.runs) {
    Object.keys(run.observables).forEach((name) => observables.add(name));
    hasStop ||= run.stopped !== undefined;
  }
  const errorName = `${study.errorOver === 'time' ? 'largest ' : ''}${norm} error`;
  const drift = ({ energy, status }: RunRecord): Cell =>
    status === 'done' && energy?.initial && energy.final !== null
      ? (energy.final / energy.initial - 1).toExponential(1)
      : null;

  yield `${study.name}  (${study.id}, ${study.status}, ${study.finishedCount} of ${study.runCount} runs${troubles(study)})`;
  yield '';
  yield* table(
    [
      'run',
      ...sweepPaths,
      'method',
      'n',
      'steps',
      'step',
      ...(hasStop ? ['ended at'] : []),
      errorName,
      'estimated error',
      'energy drift',
      ...observables,
      'seconds',
      'status',
    ],
    mapped(study.runs, (run) => [
      ...[
        run.id,
        ...swept(run.sweep),
        run.method,
        grid(run.n),
        run.steps,
        rounded(run.step, 4),
        ...(hasStop ? [rounded(run.time)] : []),
        scientific(run.error?.[norm]),
        roughly(estimatedError(run, norm)),
        drift(run),
      ],
      ...[...observables].map(
        (name) =>
          heldDigits(run.observables[name] ?? null, run.estimate?.observables[name]) ?? rounded(run.observables[name]),
      ),
      rounded(run.seconds, 3),
      `${run.status}${run.reused ? ' (reused)' : ''}${doubtKinds(run)}${run.message ? `: ${run.message}` : ''}`,
    ]),
  );

  const [firstOrder] = study.orders;
  if (!firstOrder) return;
  yield '';
  yield* table(
    [...sweepPaths, 'method', 'refined in', 'n', 'steps', 'order', 'note'],
    mapped(study.orders, (fit) => [
      ...swept(fit.sweep),
      fit.method,
      fit.in,
      grid(fit.n),
      fit.steps,
      fit.order?.toFixed(2) ?? 'none',
      fit.note,
    ]),
  );
  yield '';
  yield* table(
    [...sweepPaths, 'measured against', 'its own error'],
    mapped(study.combinations, ({ sweep, label, floor }) => [...swept(sweep), label, floor?.[norm].toExponential(1)]),
  );
}

export function* runReport(run: RunDetail): Generator<string> {
  const { error, energy, observables, input, provenance } = run;
  const facts = {
    status: run.status,
    message: run.message,
    doubts: isUnchecked(run) ? UNCHECKED : Object.fromEntries(run.doubts.map(({ kind, message }) => [kind, message])),
    time: run.time,
    reference: run.reference.label,
    error,
    energy,
    observables,
    statistics: run.statistics,
    ...estimatedFacts(run),
  };
  const cost = {
    seconds: run.seconds,
    transforms: run.transforms,
    backend: run.backend,
    reused: run.reused,
    frames: run.frameTimes.length,
  };
  yield `${run.name || `${run.method}, ${run.steps} steps`}  (${run.id}, ${run.role} of ${run.studyName}, ${run.studyId})`;
  yield '';
  const known = flatten({ ...facts, ...cost, input, provenance }).filter(([, value]) => value !== null);
  yield* table(
    ['field', 'value'],
    mapped(known, ([path, value]) => [path, plain(value)]),
  );
}
