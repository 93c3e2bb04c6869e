import { expect, test } from 'vitest';
import { inputsOf, plannedRuns, problemsOf } from '../../support/solve';

const asking = (changes = {}) => ({
  equation: { f: '-sin(u)' },
  domain: { bounds: [[-10, 10]] },
  initial: { u: 'exp(-x^2)' },
  time: { end: 2 },
  error: { tolerance: 1e-6 },
  ...changes,
});

test('a tolerance needs no steps, grid or method, and plans one run', () => {
  const [{ role, input }, another] = plannedRuns(asking());
  expect([role, another]).toEqual(['run', undefined]);
  expect(input.goal).toMatchObject({ tolerance: 1e-6, n: null, methods: [{ id: 'bm02' }, { id: 'c_lie4' }] });
});

test('each named method has a search of its own, on the given grid and from the given steps', () => {
  const given = { domain: { bounds: [[-10, 10]], n: 96 }, methods: ['c_lie', { method: 'ss68', steps: 50 }] };
  expect(inputsOf(asking(given)).map(({ goal }) => [goal.methods, goal.n, goal.leastSteps])).toEqual([
    [[{ id: 'c_lie' }], [96], 1],
    [[{ id: 'ss68' }], [96], 50],
  ]);
});

test('a force that bm02 cannot take leaves c_lie4', () => {
  expect(inputsOf(asking({ equation: { f: '-v^3' } }))[0].goal.methods).toEqual([{ id: 'c_lie4' }]);
});

test('the tolerance can be swept', () => {
  const inputs = inputsOf(asking({ sweep: { 'error.tolerance': [1e-3, 1e-9] } }));
  expect(inputs.map(({ goal }) => goal.tolerance)).toEqual([1e-3, 1e-9]);
});

test.each([
  ['error.tolerance', { error: { tolerance: 0 } }],
  ['error.budget', { error: { tolerance: 1e-3, budget: -1 } }],
  ['error.budget', { error: { budget: 10 } }],
  ['time.steps', { time: { end: 1, steps: [10, 20] } }],
  ['domain.refine', { domain: { bounds: [[0, 1]], refine: [16, 32] } }],
  ['domain.n', { initial: { u: { file: 'u.csv' } } }],
  ['reference', { reference: 'auto' }],
])('%s is refused where it does not go with a tolerance', (path, changes) => {
  expect(problemsOf(() => plannedRuns(asking(changes)))[0].path).toBe(path);
});
