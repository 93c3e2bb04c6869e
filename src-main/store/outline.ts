import type { EquationInput, RunInput } from '../../src-solver/run/input';
import { describeBoundary, describeEquation } from '../../src-solver/study/of-input';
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

function equationText(equation: EquationInput): string {
  const text = describeEquation(equation);
  const startsWithForce = 'f' in equation && !text.startsWith('V = ');
  return `${equation.complex ? 'complex, ' : ''}${startsWithForce ? 'f = ' : ''}${text}`;
}

function outlineOfInputs(inputs: RunInput[]): Outline {
  const [{ equation, domain }] = inputs;
  return {
    equation: equationText(equation),
    space: domain.geometry ? 'sphere' : `${domain.n.length}D`,
    boundary: describeBoundary(domain) + (domain.absorb ? ', with an absorbing layer' : ''),
    grids: inputs.map((input) => input.domain.n),
    ends: inputs.map(({ time }) => time.end),
    swept: null,
  };
}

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
