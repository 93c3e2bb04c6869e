import type { EquationInput } from '../../src-solver/run/input';
import { describeBoundary, describeEquation } from '../../src-solver/study/of-input';
import type { Outline } from '../api/library';
import { inputOf } from './results';
import type { RunRow } from './rows';
import type { Store } from './store';

type Outlined = Pick<RunRow, 'input' | 'status'>;

const endRun = (direction: string): string =>
  `SELECT input, status, sweep FROM runs INDEXED BY runs_by_combination
     CROSS JOIN combinations ON combinations.study = runs.study AND position = combination
   WHERE runs.study = +? AND role = 'run' AND erase_after IS NULL ORDER BY combination ${direction}, seq ${direction} LIMIT 1`;

/** The first and the last run of a study; none if all were deleted. */
export const endsOf = (store: Store, study: number): (Outlined & { sweep: string })[] =>
  ['ASC', 'DESC'].flatMap((direction) => store.all(endRun(direction), study));

function equationText(equation: EquationInput): string {
  const text = describeEquation(equation);
  const startsWithForce = 'f' in equation && !text.startsWith('V = ');
  return `${equation.complex ? 'complex, ' : ''}${startsWithForce ? 'f = ' : ''}${text}`;
}

function outlineOf(runs: Outlined[]): Outline {
  const inputs = runs.map(inputOf);
  const [{ equation, domain, goal }] = inputs;
  const isChosen = !goal || runs.every(({ status }) => status === 'done' || status === 'diverged');
  return {
    equation: equationText(equation),
    space: domain.geometry ? 'sphere' : `${domain.n.length}D`,
    boundary: describeBoundary(domain) + (domain.absorb ? ', with an absorbing layer' : ''),
    grids: isChosen ? inputs.map((input) => input.domain.n) : [],
    ends: inputs.map(({ time }) => time.end),
    swept: null,
  };
}

export function outlineOfStudy(store: Store, study: number): Outline | null {
  const [first, last] = endsOf(store, study);
  if (!first) return null;
  return {
    ...outlineOf([first, last]),
    swept: first.sweep === '{}' ? null : [JSON.parse(first.sweep), JSON.parse(last.sweep)],
  };
}

export const outlineOfRun = (store: Store, run: number): Outline =>
  outlineOf(store.all('SELECT input, status FROM runs WHERE seq = +?', run));
