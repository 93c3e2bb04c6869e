import { InputError } from '../../../src-solver/input-error';
import { fieldsOf } from '../../../src-solver/run/state';
import { axisNames, coordinates, product, valueShape } from '../../../src-solver/spectral/grid';
import type { RunDetail, State } from '../../api/records';
import { groupBy } from '../../figures/plots/collections';
import type { NumericArray } from '../arrays';
import { sizeInWords } from '../limits';
import { FileNames } from './names';
import { type Column, findingColumns } from './results';

/** Real or complex arrays of one shape, each read only as it is written. */
export interface Stack {
  /** Left out for a lone array, which has no axis to count along. */
  count?: number;
  shape: number[];
  isComplex?: boolean;
  /** The values, or their real and imaginary parts. */
  at(index: number): Float64Array[];
}

/** What NumPy's and MATLAB's files hold, by name. */
export type Variables = Map<string, Variable>;

export type Variable = NumericArray | Stack | string | string[];

export const asStack = (variable: NumericArray | Stack): Stack =>
  'values' in variable ? { shape: variable.shape, at: () => [variable.values] } : variable;

/** The bytes that a variable's values take, at most. */
export function sizeOf(variable: Variable): number {
  if (typeof variable === 'string') return 4 * variable.length;
  if (Array.isArray(variable))
    return variable.length * variable.reduce((most, text) => Math.max(most, sizeOf(text)), 0);
  const { shape, count = 1, isComplex } = asStack(variable);
  return (isComplex ? 16 : 8) * product(shape) * count;
}

export function refuseLarger(variables: Variable[], limit: number, holder: string): void {
  const size = variables.reduce((sum, variable) => sum + sizeOf(variable), 0);
  if (size <= limit) return;
  throw new InputError(
    `${holder} holds at most ${sizeInWords(limit)}, and this needs ${sizeInWords(size)}. "kglab export --no-frames" leaves out the frames.`,
  );
}

const list = (values: ArrayLike<number | null>): NumericArray => ({
  shape: [values.length],
  values: Float64Array.from(values, (value) => value ?? NaN),
});

const scalar = (value: number | null): NumericArray => ({ ...list([value]), shape: [] });

function seriesVariables({ series }: RunDetail, names: FileNames): [string, Variable][] {
  const { times = [], energy = [], observables = {} } = series ?? {};
  return [
    ['times', list(times)],
    ['energy', list(energy)],
    ...Object.entries(observables).map(([name, values]): [string, Variable] => [
      names.free(`observe_${name}`),
      list(values),
    ]),
  ];
}

/** Each field followed by its rate: the values, or their real and imaginary parts. */
function arraysOf(state: State): { name: string; parts: Float64Array[] }[] {
  return groupBy(fieldsOf(state), ({ name }) => name).flatMap((parts) => [
    { name: parts[0].name, parts: parts.map(({ u }) => u) },
    { name: parts[0].rate, parts: parts.map(({ v }) => v) },
  ]);
}

type FrameReader = (index: number) => State;

function stateVariables(run: RunDetail, state: State, frameAt: FrameReader | null, names: FileNames): Variables {
  const [shape, arrays] = [valueShape(state.grid), arraysOf(state)];
  const variables: Variables = new Map(
    coordinates(state.grid).map((axis, a) => [axisNames(state.grid)[a], list(axis)]),
  );
  names.reserve([...variables.keys(), 'time', 'frame_times', 'fields']);
  const given = names.ofFields(arrays.map(({ name }) => name));
  const isComplex = arrays[0].parts.length > 1;
  arrays.forEach(({ parts }, k) => variables.set(given[k], { shape, isComplex, at: () => parts }));
  variables.set('time', scalar(state.time));
  if (state.fields) variables.set('fields', given);
  if (!frameAt) return variables;
  variables.set('frame_times', list(run.frameTimes));
  names.ofFields(given.map((name) => `${name}_frames`)).forEach((name, k) => {
    const at = (index: number): Float64Array[] => arraysOf(frameAt(index))[k].parts;
    variables.set(name, { count: run.frameTimes.length, shape, isComplex, at });
  });
  return variables;
}

/** `state` is null for a run that kept no fields, and `frameAt` to leave the frames out. */
export function runVariables(
  run: RunDetail,
  state: State | null,
  frameAt: FrameReader | null,
  names: FileNames,
): Variables {
  const others: Variables = new Map([
    ...seriesVariables(run, names),
    ['input', JSON.stringify(run.input)],
    ['id', run.id],
    ['status', run.status],
  ]);
  for (const {
    name,
    cells: [cell],
  } of findingColumns([run])) {
    others.set(names.free(name), typeof cell === 'string' ? cell : scalar(cell));
  }
  names.reserve(others.keys());
  return new Map([...(state ? stateVariables(run, state, frameAt, names) : []), ...others]);
}

export function tableVariables(columns: Column[]): Variables {
  const names = new FileNames();
  return new Map(
    columns.map(({ name, cells }) => {
      const isNumeric = cells.every((cell) => typeof cell !== 'string');
      return [names.free(name), isNumeric ? list(cells) : cells.map((cell) => String(cell ?? ''))];
    }),
  );
}
