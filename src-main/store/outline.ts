import type { RunInput } from '../../src-solver/run/input';
import { describeEquation } from '../../src-solver/study/of-input';
import type { Outline } from '../api/library';
import { inputOf } from './results';
import type { Store } from './store';

const endRun = (direction: string): string =>
  `SELECT input, sweep FROM runs INDEXED BY runs_by_combination
     CROSS JOIN combinations ON combinations.study = runs.study AND position = combination
   WHERE runs.study = +? AND role = 'run' AND erase_after IS NULL ORDER BY combination ${direction}, seq ${direction} LIMIT 1`;

/** The first and the last run of a study; none if all were deleted. */
export const endsOf = (store: Store, study: number): { input: string; sweep: string }[] =>
  ['ASC', 'DESC'].flatMap((direction) => store.all(endRun(direction), study));

export const outlineOfInputs = (inputs: RunInput[]): Outline => ({
  equation: describeEquation(inputs[0].equation),
  space: `${inputs[0].domain.n.length}D`,
  grids: inputs.map(({ domain }) => domain.n),
  ends: inputs.map(({ time }) => time.end),
  swept: null,
});

export function outlineOfStudy(store: Store, study: number): Outline | null {
  const [first, last] = endsOf(store, study);
  if (!first) return null;
  return {
    ...outlineOfInputs([first, last].map(inputOf)),
    swept: first.sweep === '{}' ? null : [JSON.parse(first.sweep), JSON.parse(last.sweep)],
  };
}

export const outlineOfRun = (store: Store, run: number): Outline =>
  outlineOfInputs([inputOf(store.get('SELECT input FROM runs WHERE seq = +?', run) as { input: string })]);
