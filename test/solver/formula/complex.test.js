import { expect, test } from 'vitest';
import { ZERO } from '../../../src-solver/formula/algebra';
import { splitComplex } from '../../../src-solver/formula/complex';
import { toFunction } from '../../../src-solver/formula/evaluate';
import { variable } from '../../../src-solver/formula/expression';
import { parseFormula } from '../../../src-solver/formula/parse';
import { lower } from '../../../src-solver/formula/program';
import { problemsOf } from '../../support/solve';

const FIELDS = { u: [variable('a'), variable('b')], v: [variable('c'), variable('d')] };
const split = (text) => splitComplex(parseFormula(text, ['u', 'v', 'x'], {}, { complex: true }), FIELDS);

// The values are NumPy's, at u = 0.7 − 1.3i, v = −0.4 + 0.2i and x = 0.5.
test.each([
  ['u*v/(1+2j)', 0.26, 0.13999999999999999],
  ['u^3-v^-2', -6.2059999999999995, -3.7139999999999986],
  ['v^1.5', -0.19162818046935545, -0.22961132278264446],
  ['u^v', 0.9269403002802445, 0.5168802095777605],
  ['2^u', 1.0084190281491865, -1.2736195998854754],
  ['exp(i*x)*conj(u)', -0.00894540686220302, 1.4764552074804267],
  ['angle(v)+abs(u)^3', 5.896676471719868, 0.0],
  ['where(x>0,u,v)', 0.7, -1.3],
  ['sech(u)', 0.518939287104652, 1.1297280514041337],
  ['sinc(u)', 1.1823309012308214, 0.3400509048794612],
  ['sqrt(u)+sqrt(v)', 1.1968330140317802, 0.02776082209326347],
  ['log(u)+log(v)', -0.41505651781655134, 1.6010900867136715],
  ['sin(u)+sin(v)', 0.8724651021875307, -1.1135517995553776],
  ['cos(u)+cos(v)', 2.446982050752947, 1.1725319381543649],
  ['tan(u)+tan(v)', -0.26149584991948405, -0.7337535896420408],
  ['sinh(u)+sinh(v)', -0.19964437463411774, -0.9946524448034786],
  ['cosh(u)+cosh(v)', 1.395279138598594, -0.812543424921318],
  ['tanh(u)+tanh(v)', 1.0783994980869729, -0.22595144406363207],
  ['arcsin(u)+arcsin(v)', 0.013166215405984782, -0.9341870270284258],
  ['arccos(u)+arccos(v)', 3.1284264381838085, 0.9341870270284258],
  ['arctan(u)+arctan(v)', 0.742865393413126, -0.4014959193915032],
])('%s', (text, ...expected) => {
  const values = split(text).map((part) => toFunction(part, [...'abcdx'])(0.7, -1.3, -0.4, 0.2, 0.5));
  expect(values).toEqual(expected.map((value) => expect.closeTo(value, 13)));
});

test.each([
  'abs(u)^2',
  'abs(u)*abs(u)',
  '0.3*u*conj(u)',
  'u^2*conj(u)^2',
  'im(conj(u)*v)',
  'i*(conj(u)*v - u*conj(v))',
  '(abs(u)^2-1)^2/4',
  'exp(i*x) + exp(-i*x)',
  'max(u*conj(u), 1)',
])('%s is real and takes no root', (text) => {
  const [re, im] = split(text);
  expect(im).toBe(ZERO);
  expect(lower([re]).instructions.filter(({ operation }) => ['sqrt', 'power'].includes(operation))).toEqual([]);
});

test.each([
  ['min(u, 1)', 'min'],
  ['heaviside(i*x)', 'heaviside'],
  ['u > 0', 'comparison'],
])('%s is refused', (text, name) => {
  expect(problemsOf(() => split(text))[0].message).toContain(name);
});
