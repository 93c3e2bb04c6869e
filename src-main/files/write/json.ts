import { columnsOf } from '../../../src-solver/run/state';
import { axisNames, coordinates, valueShape } from '../../../src-solver/spectral/grid';
import type { RunDetail, State } from '../../api/records';
import { exactly } from './csv';
import type { FileNames } from './names';

const VALUES_AT_ONCE = 8192;

function* jsonList(values: Float64Array): Generator<string> {
  for (let start = 0; start < values.length; start += VALUES_AT_ONCE) {
    const texts = Array.from(values.subarray(start, start + VALUES_AT_ONCE), (value) =>
      Number.isFinite(value) ? exactly(value) : 'null',
    );
    yield `${start > 0 ? ',' : '['}${texts.join(',')}`;
  }
  yield ']';
}

function* jsonPieces(facts: object, lists: [string, Float64Array][]): Generator<string> {
  const lines = Object.entries(facts).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  yield `{\n${lines.join(',\n')}`;
  for (const [name, values] of lists) {
    yield `,\n  ${JSON.stringify(name)}: `;
    yield* jsonList(values);
  }
  yield '\n}\n';
}

/** A run's record with a state, whose fields are flat lists with the last axis varying fastest. */
export function runJson(run: RunDetail, state: State | null, names: FileNames): Generator<string> {
  if (!state) return jsonPieces(run, []);
  const { grid, time } = state;
  const isFinal = time === run.frameTimes.at(-1);
  const facts = { ...run, ...(!isFinal && { time, finalTime: run.time }), shape: valueShape(grid) };
  const axes = coordinates(grid).map((values, axis): [string, Float64Array] => [axisNames(grid)[axis], values]);
  names.reserve([...Object.keys(facts), 'finalTime', 'fields', ...axes.map(([name]) => name)]);
  const columns = columnsOf(state);
  const fields = names.ofFields(columns.map(([name]) => name));
  return jsonPieces({ ...facts, ...(state.fields && { fields }) }, [
    ...axes,
    ...columns.map(([, values], index): [string, Float64Array] => [fields[index], values]),
  ]);
}
