import { type Norm, NORMS } from '../../../src-solver/spectral/norms';
import type { RunRecord, Statistics, StudyRecord } from '../../api/records';
import { groupBy, unique } from './collections';
import { count, gridText, NORM_NAMES, pathName, valueText } from './format';
import type { Mark } from './plot';

/** Something that varies among a study's runs. */
export interface Factor {
  key: string;
  label: string;
  /** A seed is summarised by a median; a resolution can be held at its finest. */
  kind: 'parameter' | 'seed' | 'resolution';
  of: (run: RunRecord) => unknown;
}

export interface Result {
  key: string;
  label: string;
  log: boolean;
  of: (run: RunRecord) => number | null | undefined;
}

const RESOLUTIONS: Factor[] = [
  { key: ':steps', label: 'steps', kind: 'resolution', of: ({ steps }) => steps },
  { key: ':n', label: 'n', kind: 'resolution', of: ({ n }) => (unique(n).length === 1 ? n[0] : gridText(n)) },
];

const STATISTICS: [keyof Statistics, string][] = [
  ['max', 'maximum'],
  ['min', 'minimum'],
  ['mean', 'mean'],
  ['frequency', 'angular frequency'],
  ['crossings', 'sign changes'],
];

export const methodInCombination = ({ combination, method }: RunRecord): string => `${combination} ${method}`;

/** Where a tolerance chose the method of each combination, the runs still make one curve or one map. */
export function withChosenMethodsJoined<Study extends Pick<StudyRecord, 'tolerance' | 'sweepPaths' | 'runs'>>(
  study: Study,
): Study {
  const { tolerance, sweepPaths, runs } = study;
  if (tolerance === null || sweepPaths.some((path) => path.startsWith('methods'))) return study;
  if (groupBy(runs, ({ combination }) => combination).length < runs.length) return study;
  const method = unique(runs.map((run) => run.method))
    .sort()
    .join(' or ');
  return { ...study, runs: runs.map((run) => ({ ...run, method })) };
}

export function factorsOf({ sweepPaths, runs }: Pick<StudyRecord, 'sweepPaths' | 'runs'>): Factor[] {
  const groups = groupBy(runs, methodInCombination);
  return [
    ...sweepPaths.map((path): Factor => ({
      key: path,
      label: pathName(path),
      kind: /(^|\.)seed$/.test(path) ? 'seed' : 'parameter',
      of: ({ sweep }) => sweep[path],
    })),
    ...RESOLUTIONS.filter(({ of }) => groups.some((group) => unique(group.map(of)).length > 1)),
  ];
}

interface Levels {
  texts: string[];
  numbers: number[] | null;
}

export const levelsOf = (factor: Factor, runs: RunRecord[]): Levels => levelsAmong(runs.map(factor.of));

/** The distinct values: in numerical order if all are numbers, and as they come otherwise. */
export function levelsAmong(values: unknown[]): Levels {
  const texts = unique(unique(values).map(valueText));
  if (!texts.every((text) => text !== '' && Number.isFinite(Number(text)))) return { texts, numbers: null };
  texts.sort((a, b) => Number(a) - Number(b));
  return { texts, numbers: texts.map(Number) };
}

function drift({ energy }: RunRecord): number | null {
  return energy?.initial && energy.final !== null ? Math.abs(energy.final / energy.initial - 1) : null;
}

/** In time and in space together. */
export const estimatedError = ({ estimate }: RunRecord, norm: Norm): number | null =>
  estimate && estimate.time[norm] + estimate.space[norm];

/** Those that some run has, the likeliest to be wanted first. */
export function resultsOf({ runs, orders, norm }: Pick<StudyRecord, 'runs' | 'orders' | 'norm'>): Result[] {
  const observables = unique(runs.flatMap((run) => Object.keys(run.observables)));
  const fits = new Map([...orders].reverse().map((fit) => [`${fit.combination} ${fit.method}`, fit.order]));
  const result = (key: string, label: string, of: Result['of'], log = false): Result => ({ key, label, of, log });
  const time = result('time', 'time reached', (run) => run.time);
  const stops = runs.some(({ stopped }) => stopped !== undefined);
  const all = [
    ...(stops ? [time] : []),
    ...observables.map((name) => result(`observe.${name}`, `${name} at the end`, (run) => run.observables[name])),
    ...unique([norm, ...NORMS]).map((name) =>
      result(`error.${name}`, `error in ${NORM_NAMES[name]}`, ({ error }) => error?.[name], true),
    ),
    ...observables.flatMap((name) =>
      STATISTICS.map(([key, words]) =>
        result(`statistics.${name}.${key}`, `${words} of ${name}`, ({ statistics }) => statistics[name]?.[key]),
      ),
    ),
    result('order', 'fitted order', (run) => fits.get(methodInCombination(run))),
    result('estimate', `estimated error in ${NORM_NAMES[norm]}`, (run) => estimatedError(run, norm), true),
    result('steps', 'steps', ({ estimate, steps }) => estimate && steps),
    result('energy', 'final energy', ({ energy }) => energy?.final),
    result('drift', 'relative energy drift', drift, true),
    ...(stops ? [] : [time]),
    result('seconds', 'processor time (s)', ({ seconds }) => seconds, true),
    result('transforms', 'transforms', ({ transforms }) => transforms),
  ];
  return all.filter(({ of }) => runs.some((run) => typeof of(run) === 'number'));
}

/** A run's result as a number, as a mark, or null while there is none. Only the time outlives a blow-up. */
export function outcomeOf(run: RunRecord, result: Result): number | Mark['kind'] | null {
  if (run.status === 'failed') return 'failed';
  if (run.status === 'diverged') return result.key === 'time' ? run.time : 'diverged';
  return run.status === 'done' ? (result.of(run) ?? null) : null;
}

/** Which of the times that runs reached are not lifetimes. */
export function lifetimeNotes(runs: RunRecord[], { key }: Result): string[] {
  if (key !== 'time') return [];
  const survivors = runs.filter(({ stopped }) => stopped === false).length;
  const diverged = runs.filter(({ status }) => status === 'diverged').length;
  return [
    survivors > 0 &&
      `In ${count(survivors, 'run')} the stop condition did not hold before the end time, which is shown instead.`,
    diverged > 0 && `For ${count(diverged, 'run')} that diverged, the last time with a finite solution is shown.`,
  ].filter((note) => note !== false);
}
