import { AXIS_NAMES, coordinates, valueShape } from '../../../src-solver/spectral/grid';
import type { RunDetail, State } from '../../api/records';
import { exactly } from './csv';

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

/** A run's record with its final state, whose u and v are flat lists with the last axis varying fastest. */
export function* runJson(run: RunDetail, { grid, u, v }: State): Generator<string> {
  const facts = Object.entries({ ...run, shape: valueShape(grid) });
  yield `{\n${facts.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n')}`;
  const axes = Object.fromEntries(coordinates(grid).map((axis, a) => [AXIS_NAMES[a], axis]));
  for (const [name, values] of Object.entries({ ...axes, u, v })) {
    yield `,\n  "${name}": `;
    yield* jsonList(values);
  }
  yield '\n}\n';
}
