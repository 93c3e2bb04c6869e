import { expect, test } from 'vitest';
import { readFormula, replaceVariables, variablesIn } from '../../../src-solver/formula/algebra';
import { integralFromZero } from '../../../src-solver/formula/antiderivative';
import { checkDefinitions, definitionHead } from '../../../src-solver/formula/definitions';
import { toFunction } from '../../../src-solver/formula/evaluate';
import { variable } from '../../../src-solver/formula/expression';
import { lower } from '../../../src-solver/formula/program';
import { formulaTex } from '../../../src-solver/formula/tex';
import { problemsOf } from '../../support/solve';

const definitions = { r2: 'x^2+y^2', 'kink(s)': '4*atan(exp(s))', 'g(x, a)': 'r2 + x*a', 'h(a,b)': 'g(b,a)-c*b' };
const read = (text, given = definitions) => readFormula(text, ['x', 'y'], { a: 7, c: 10 }, { definitions: given });
const valueOf = (expression) => toFunction(expression, ['x', 'y'])(1, 2);
const chain = (length, body) =>
  Object.fromEntries(Array.from({ length }, (_, k) => [`f${k}(s)`, k ? body.replaceAll('F', `f${k - 1}`) : 's']));

test.each([
  ['r2(1+a)', 40],
  ['kink(x-1)', Math.PI],
  ['g(3, 4)', 17],
  ['h(y, 3)', -19],
  ['g(g(1, 1), 2)', 17],
])('%s is expanded', (text, value) => {
  expect(valueOf(read(text))).toBe(value);
});

test('a definition may use only the variables of the formula that uses it', () => {
  const [{ message, position }] = problemsOf(() => readFormula('1+h(1,2)', ['x'], { c: 1 }, { definitions }));
  expect(message).toMatch(/"h" cannot be used here.*definition of r2: "y" has no meaning here/);
  expect(position).toBe(2);
});

test('repeated uses are shared, and true growth is refused', () => {
  expect(lower([read('f59(x)', chain(60, 'F(s)+F(s)'))]).instructions).toHaveLength(60);
  expect(problemsOf(() => read('f59(x)', chain(60, 'F(F(s+1))')))[0].message).toContain('20,000 terms');
});

test.each([
  [{ 'f(': '1' }, 'f(', 'Write a name'],
  [{ 'f()': '1' }, 'f()', 'Write a name'],
  [{ sin: '1' }, 'sin', 'already have a meaning'],
  [{ a: '1' }, 'a', 'a parameter'],
  [{ r: '1' }, 'r', 'a variable'],
  [{ f: '1', 'f(s)': 's' }, 'f(s)', 'already defined'],
  [{ 'f(s,s)': 's' }, 'f(s,s)', 'Two arguments'],
  [{ f: 'E', E: '1' }, 'f', 'only those before it'],
  [{ 'f(s)': 'f(s)' }, 'f(s)', 'only those before it'],
  [{ f: '1+' }, 'f', 'missing'],
  [{ f: 'i*r' }, 'f', 'equation.complex'],
])('%j is refused', (given, key, cause) => {
  expect(problemsOf(() => checkDefinitions(given, ['r'], { a: 1 }, false))).toMatchObject([
    { path: `definitions.${key}`, message: expect.stringContaining(cause) },
  ]);
});

test.each(['r', 'i', 'j', 'sec', 'mod', 'Pi', 'E', 'and', 'where', 're', 'd'])(
  'a parameter may be called %s',
  (name) => {
    expect(readFormula(`2${name}(3)`, [], { [name]: 5 }, { complex: true }).value).toBe(30);
  },
);

test('definitions are typeset by name', () => {
  expect(definitionHead(' g(a, b) ')).toEqual({ name: 'g', args: ['a', 'b'] });
  expect(formulaTex('kink(x)+r2', ['x'], [], { definitions })).toBe('\\mathrm{kink}\\left(x\\right) + r_{2}');
});

test('variables are replaced all at once, and any may be integrated over', () => {
  const swapped = replaceVariables(read('x - y'), { x: variable('y'), y: variable('x') });
  expect([valueOf(swapped), [...variablesIn(swapped)]]).toEqual([1, ['y', 'x']]);
  expect(valueOf(integralFromZero(read('3*y^2 + x'), 'y'))).toBe(10);
});
