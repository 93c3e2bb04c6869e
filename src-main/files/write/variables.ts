import { InputError } from '../../../src-solver/input-error';
import { AXIS_NAMES, coordinates, product, valueShape } from '../../../src-solver/spectral/grid';
import type { RunDetail, State } from '../../api/records';
import type { NumericArray } from '../arrays';
import { sizeInWords } from '../limits';
import type { Column } from './results';

/** Arrays of one shape, each read only as it is written. */
export interface Stack {
  count: number;
  shape: number[];
  at(index: number): Float64Array;
}

/** What NumPy's and MATLAB's files hold, by name. */
export type Variables = Map<string, Variable>;

export type Variable = NumericArray | Stack | string | string[];

/** The bytes that a variable's values take, at most. */
export function sizeOf(variable: Variable): number {
  if (typeof variable === 'string') return 4 * variable.length;
  if (Array.isArray(variable))
    return variable.length * variable.reduce((most, text) => Math.max(most, sizeOf(text)), 0);
  return 8 * product(variable.shape) * ('count' in variable ? variable.count : 1);
}

export function refuseLarger(variables: Variable[], limit: number, holder: string): void {
  const size = variables.reduce((sum, variable) => sum + sizeOf(variable), 0);
  if (size <= limit) return;
  throw new InputError(
    `${holder} holds at most ${sizeInWords(limit)}, and this needs ${sizeInWords(size)}. "kglab export --no-frames" leaves out the frames.`,
  );
}

const LONGEST_NAME = 58;

const list = (values: ArrayLike<number | null>): NumericArray => ({
  shape: [values.length],
  values: Float64Array.from(values, (value) => value ?? NaN),
});

/** A name that MATLAB accepts and that is not yet taken. */
function freeName(variables: Variables, wanted: string): string {
  const stem = wanted.replace(/\W/g, '_').slice(0, LONGEST_NAME);
  let name = stem;
  for (let suffix = 2; variables.has(name); suffix++) name = `${stem}_${suffix}`;
  return name;
}

/** `frameAt` is null to leave the frames out. */
export function runVariables(run: RunDetail, state: State, frameAt: ((index: number) => State) | null): Variables {
  const shape = valueShape(state.grid);
  const variables: Variables = new Map(coordinates(state.grid).map((axis, a) => [AXIS_NAMES[a], list(axis)]));
  variables.set('u', { shape, values: state.u }).set('v', { shape, values: state.v });
  variables.set('time', { shape: [], values: Float64Array.of(state.time) });
  if (frameAt) {
    variables.set('frame_times', list(run.frameTimes));
    for (const field of ['u', 'v'] as const) {
      variables.set(`${field}_frames`, { count: run.frameTimes.length, shape, at: (index) => frameAt(index)[field] });
    }
  }
  const { times = [], energy = [], observables = {} } = run.series ?? {};
  variables.set('times', list(times)).set('energy', list(energy));
  for (const [name, values] of Object.entries(observables)) {
    variables.set(freeName(variables, `observe_${name}`), list(values));
  }
  return variables.set('input', JSON.stringify(run.input)).set('id', run.id).set('status', run.status);
}

export function tableVariables(columns: Column[]): Variables {
  const variables: Variables = new Map();
  for (const { name, cells } of columns) {
    const isNumeric = cells.every((cell) => typeof cell !== 'string');
    variables.set(freeName(variables, name), isNumeric ? list(cells) : cells.map((cell) => String(cell ?? '')));
  }
  return variables;
}
