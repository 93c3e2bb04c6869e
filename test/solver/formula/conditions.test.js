import { expect, test } from 'vitest';
import { readFormula } from '../../../src-solver/formula/algebra';
import { derivative } from '../../../src-solver/formula/derivative';
import { toFunction } from '../../../src-solver/formula/evaluate';
import { hasJump, isRough } from '../../../src-solver/formula/smoothness';

const read = (text) => readFormula(text, ['u', 'x']);
const valuesOf = (expression) => [-1, 0, 1, 4].map((u) => toFunction(expression, ['u'])(u) + 0);

test.each([
  ['u < 1', [1, 1, 0, 0]],
  ['u ≥ 1', [0, 0, 1, 1]],
  ['u != 0', [1, 0, 1, 1]],
  ['-1 < u <= 1', [0, 1, 1, 0]],
  ['u == 0 or u > 0 and u > 2', [0, 1, 0, 1]],
  ['(u > 0) & (log(u) < 1)', [0, 0, 1, 0]],
  ['u <= 0 || log(u) > 1', [1, 1, 0, 1]],
  ['where(u > 0, 1/sqrt(u), 7)', [7, 7, 1, 0.5]],
  ['where(u, 2, 3)', [2, 3, 2, 2]],
  ['sqrt(u) > 1', [NaN, 0, 0, 1]],
  ['mod(u, 3) + floor(u/2)', [1, 0, 1, 3]],
])('%s', (text, values) => {
  expect(valuesOf(read(text))).toEqual(values);
});

test('the unused branch of where does not spoil the slope', () => {
  expect(valuesOf(derivative(read('where(u > 0, sqrt(u), 3*u)'), 'u'))).toEqual([3, 3, 0.5, 0.25]);
});

test.each([
  ['sin(u)', false, false],
  ['u*abs(u)', false, true],
  ['-2*sign(u)*x*abs(u)^0.5', false, true],
  ['(1-u)^2*heaviside(u-1)', false, true],
  ['where(u > 0, u^2, sin(u))', false, true],
  ['u*heaviside(x)', false, true],
  ['sign(u)', true, true],
  ['sign(u)*abs(u-1)', true, true],
  ['u*sign(u)/abs(u)', true, true],
  ['u*floor(u)', true, true],
  ['mod(u, 1)', true, true],
  ['where(u > 1, u, 0)', true, true],
])('%s: jump in u %s, rough %s', (text, jump, rough) => {
  expect([hasJump(read(text), ['u']), isRough(read(text))]).toEqual([jump, rough]);
});
