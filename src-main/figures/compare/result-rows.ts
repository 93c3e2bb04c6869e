// The rows of a comparison's table that each run gives by itself.
import { isUnchecked, UNCHECKED } from '../../../src-solver/run/findings';
import { type Norm, NORMS } from '../../../src-solver/spectral/norms';
import type { OrderRecord, RunDetail } from '../../api/records';
import { unique } from '../plots/collections';
import { DOUBT_NAMES } from '../plots/doubts';
import { gridText, held, NORM_NAMES, orderText, short } from '../plots/format';
import { whyNoEnergy, whyNoError, whyNoValue } from '../plots/reasons';
import { STATISTIC_NAMES, statisticOf, statisticText } from '../plots/statistics';
import type { Entrant } from './items';

export type Value = string | number | null;

export interface RowRule {
  /** Its column in a CSV file; that of a study's table where it has one. */
  key: string;
  label: string;
  read(run: RunDetail, entrant: Entrant): Value | undefined;
  /** By default with six digits. */
  show?(value: number, run: RunDetail): string;
  /** Whether it is shown even if no run has a value. */
  isKept?: boolean;
  /** Why a run has no value. */
  why?(run: RunDetail, entrant: Entrant): string;
}

const own = <T>(record: Record<string, T> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

export const roughly = (value: number): string => short(value, 3);
const asEstimate = (value: number): string => short(value, 2);

export const RUN_ROWS: RowRule[] = [
  { key: 'method', label: 'Method', read: ({ method }) => method },
  { key: 'n', label: 'Grid', read: ({ n }) => (n.length === 1 ? n[0] : gridText(n)) },
  { key: 'steps', label: 'Steps', read: ({ steps }) => steps, show: String },
  { key: 'step', label: 'Step', read: ({ step }) => step },
  { key: 'status', label: 'Status', read: ({ status }) => status },
  { key: 'time', label: 'Time reached', read: ({ time }) => time },
  { key: 'message', label: 'Note', read: ({ message }) => message },
];

export const COST_ROWS: RowRule[] = [
  { key: 'seconds', label: 'Processor time (s)', read: ({ seconds }) => seconds, show: roughly },
  { key: 'transforms', label: 'Transforms', read: ({ transforms }) => transforms, show: String },
];

export const ENERGY_ROWS: RowRule[] = [
  { key: 'energy_initial', label: 'Energy at the start', read: ({ energy }) => energy?.initial, why: whyNoEnergy },
  { key: 'energy_final', label: 'Energy at the end', read: ({ energy }) => energy?.final, why: whyNoEnergy },
  {
    key: 'energy_change',
    label: 'Change in energy',
    read: ({ energy }) =>
      energy && energy.final !== null && energy.initial !== null ? energy.final - energy.initial : null,
    show: roughly,
  },
];

export const doubtRows = (runs: RunDetail[]): RowRule[] => [
  ...unique(runs.flatMap(({ doubts }) => doubts.map(({ kind }) => kind))).map((kind): RowRule => ({
    key: `doubt.${kind}`,
    label: DOUBT_NAMES[kind],
    read: ({ doubts }) => doubts.flatMap((doubt) => (doubt.kind === kind ? doubt.message : [])).join(' ') || null,
  })),
  { key: 'doubt.unchecked', label: 'Not checked', read: (run) => (isUnchecked(run) ? UNCHECKED : null) },
];

function fitOf(refined: OrderRecord['in'], { item, run }: Entrant): OrderRecord | undefined {
  return (item.kind === 'run' ? [] : item.study.orders).find(
    (fit) =>
      fit.combination === run.combination &&
      fit.in === refined &&
      fit.method === run.method &&
      (refined === 'time' ? fit.n?.join() === run.n.join() : fit.steps === run.steps),
  );
}

export const errorRows = (norm: Norm): RowRule[] => [
  {
    key: 'reference',
    label: 'Reference for errors',
    read: ({ error, reference, input }) => error && `${reference.label}${input.overTime ? ', largest over time' : ''}`,
    why: whyNoError,
    isKept: true,
  },
  ...NORMS.map((name): RowRule => ({
    key: `error_${name}`,
    label: `Error in ${NORM_NAMES[name]}`,
    read: ({ error }) => error?.[name],
    show: roughly,
  })),
  ...(['time', 'space'] as const).flatMap((refined): RowRule[] => [
    {
      key: `order_${refined}`,
      label: `Fitted order in ${refined}, ${NORM_NAMES[norm]}`,
      read: (_, entrant) => fitOf(refined, entrant)?.byNorm[norm],
      show: orderText,
      why: (_, entrant) => fitOf(refined, entrant)?.note ?? 'not fitted',
    },
    {
      key: `estimate.${refined}.${norm}`,
      label: `Estimated error in ${refined}, ${NORM_NAMES[norm]}`,
      read: ({ estimate }) => estimate?.[refined][norm],
      show: asEstimate,
      why: ({ estimate }) => (estimate ? 'could not be estimated' : 'not verified'),
    },
  ]),
];

const isObserved = ({ input }: RunDetail, name: string): boolean => Object.hasOwn(input.observe, name);

export const observableRows = (name: string): RowRule[] => [
  {
    key: `observe.${name}`,
    label: `${name} at the end`,
    read: ({ observables }) => own(observables, name),
    show: (value, { estimate }) => held(value, own(estimate?.observables, name), 6),
    why: (run) => (isObserved(run, name) ? whyNoValue(run) : 'not observed'),
  },
  {
    key: `estimate.observables.${name}`,
    label: `${name}, estimated error`,
    read: ({ estimate }) => own(estimate?.observables, name),
    show: asEstimate,
  },
];

export const statisticRows = (name: string): RowRule[] =>
  STATISTIC_NAMES.map(([key, label]) => ({
    key: `statistics.${name}.${key}`,
    label: `${name}, ${label}`,
    read: (run) => statisticOf(run, name, key),
    isKept: true,
    show: (_, run) => statisticText(run, name, key),
    why: (run) => (isObserved(run, name) ? statisticText(run, name, key) : 'not observed'),
  }));
