import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KernelPool } from '../../../src-solver/backends/simd/kernel';
import { readFormula } from '../../../src-solver/formula/algebra';
import { derivative } from '../../../src-solver/formula/derivative';
import { toFunction } from '../../../src-solver/formula/evaluate';
import { explainNonFinite } from '../../../src-solver/formula/explain';
import { parseFormula } from '../../../src-solver/formula/parse';
import { lower } from '../../../src-solver/formula/program';
import { nonFinitePoint, steepPoint } from '../../../src-solver/spectral/sample';
import { SEEDED } from '../../support/arbitraries';
import { runExpressions } from '../backends/simd/vector-functions';
import { PRECISE, precisely } from './precise';

const pool = new KernelPool();
const read = (text) => readFormula(text, ['u', 'x']);

/** The values of the two back ends. In the kernel the point lies in a late chunk, among ordinary ones. */
function bothValues(expression, u, x = 0) {
  const lists = { u: Array(1000).fill(0.37).fill(u, 777, 778), x: Array(1000).fill(0.61).fill(x, 777, 778) };
  return [toFunction(expression, ['u', 'x'])(u, x), runExpressions(pool, [expression], lists)[0][777]];
}

function expectBoth(expression, u, expected, tolerance = 1e-12) {
  for (const value of bothValues(expression, u)) {
    expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance * (1 + Math.abs(expected)));
  }
}

describe('a formula that is finite has its value and slopes', () => {
  // The formula, u, and the value and derivatives in u at x = 0.
  test.each([
    ['4*atan(exp(u))', 800, 2 * Math.PI, 0, 0],
    ['1/(1+exp(-50*u))', -20, 0, 0, 0],
    ['exp(u)/(1+exp(u+1))', 709.2, 1 / Math.E, 0],
    ['sinh(u)/sqrt(1+sinh(u)^2)', -400, -1, 0],
    ['log(cosh(u))', 1000, 1000 - Math.LN2, 1, 0],
    ['1/log(1+exp(u))', 1000, 1e-3, -1e-6],
    ['log(exp(-u^2))', 30, -900, -60, -2],
    ['u*log(cosh(1000)) + exp(800)*exp(-800)', 1, 1001 - Math.LN2],
    ['exp(-1/(1-u^2))*heaviside(1-u^2)', 1.0001, 0, 0, 0],
    ['exp(-1/(1-u^2))*heaviside(1-u^2)', 1, 0, 0, 0],
    ['(1+sign(u))*sqrt(u)', -1, 0, 0],
    ['heaviside(-1)*sqrt(-1) + u', 2, 2],
    ['max(u,0)^0.5', -1, 0, 0, 0],
    ['1/(1+exp(1/u-1/(1-u)))', 1, 1],
    ['sin(u)/u', 0, 1, 0, -1 / 3, 0, 1 / 5],
    ['sinc(u)', 0, 1, 0, -1 / 3],
    ['(u-sin(u))/u^3', 0, 1 / 6, 0, -1 / 60],
    ['u/(exp(u)-1)', 0, 1, -1 / 2, 1 / 6],
    ['sin(pi*u)/(u-1)', 1, -Math.PI, 0, Math.PI ** 3 / 3],
    ['coth(u)-1/u', 0, 0, 1 / 3, 0],
    ['2*j1(u)/u', 0, 1, 0, -1 / 4],
    ['(erf(u)+atan(u)+asinh(u)+asin(u)+atanh(u))/u', 0, 4 + 2 / Math.sqrt(Math.PI), 0],
    ['(atan(u)-pi/4)/(u-1)', 1, 1 / 2, -1 / 4, 1 / 6],
    ['(1+u)^(1/u)', 0, Math.E, -Math.E / 2],
    ['u^2*log(u^2)', 0, 0, 0],
    ['u*log(u^2)/1e-170', 1e-170, -340 * Math.LN10],
    ['log(2*u)-log(u)', 0, Math.LN2, 0],
    ['u^2*sin(1/u)', 0, 0],
    ['cos(sqrt(u))', 0, 1, -1 / 2, 1 / 12],
    ['atan(cosh(x)/sinh(u))', 0, Math.PI / 2, -1],
    ['tanh(hypot(u,x))*u/hypot(u,x)', 0, 0, 1],
    ['cos(hypot(u,x))', 0, 1, 0, -1],
    ['(u>=0)*sin(u)/u', 0, 1],
  ])('%s at %d', (text, u, ...expected) => {
    expected.reduce((expression, value) => {
      expectBoth(expression, u, value);
      return derivative(expression, 'u');
    }, read(text));
  });

  test.each([
    ['1/u', 0],
    ['abs(u)/u', 0],
    ['u*x/(u^2+x^2)', 0],
    ['sin(1/u)', 0],
    ['u*sqrt(-1-u^2)', 0],
    ['log(u^2)', 0],
    ['sqrt(u)', -1e-17],
    ['exp(u)/u', 800],
  ])('%s has none at %d', (text, u) => {
    expect(bothValues(read(text), u).filter(Number.isFinite)).toEqual([]);
  });

  const { anyFormula } = fc.letrec((tie) => ({
    anyFormula: fc.oneof(
      { depthSize: 'xlarge', maxDepth: 4 },
      fc.constantFrom('u', 'u', '(40*u)', '(1-u^2)', '1', '2.5', 'exp(u)', 'cosh(3*u)'),
      fc.tuple(tie('anyFormula'), fc.constantFrom(...'+-*/'), tie('anyFormula')).map((parts) => `(${parts.join('')})`),
      fc.tuple(tie('anyFormula'), fc.constantFrom(2, 3, -2, 0.5, -0.01)).map(([a, p]) => `(${a}^${p})`),
      fc.tuple(fc.constantFrom(...Object.keys(PRECISE)), tie('anyFormula')).map(([name, a]) => `${name}(${a})`),
    ),
  }));
  const anyPoint = fc.constantFrom(0, 1, 0.5, -3, 9.5, -18, 25, 130, -240, 360, 709.5, -730, 800, -2000);

  test('wherever a random formula and its slope are finite in high precision, ours are, and agree', () => {
    fc.assert(
      fc.property(anyFormula, anyPoint, (text, u) => {
        const [rough, exact] = [14, 40].map((digits) => precisely(parseFormula(text, ['u']), u, digits));
        fc.pre(exact?.every((part) => Math.abs(part) < 1e300) === true && rough !== null);
        [read(text), derivative(read(text), 'u')].forEach((expression, order) => {
          // Where 14 digits cancel, doubles may too.
          fc.pre(Math.abs(rough[order] - exact[order]) <= 1e-9 * (1 + Math.abs(exact[order])));
          expectBoth(expression, u, exact[order], 1e-6);
        });
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});

test.each(['sin(u)', 'u-u^3', '3*sin(u/3)', '-sinh(u)', 'exp(-x^2)*sin(u)', 'u*abs(u)'])(
  '%s needs no check',
  (text) => {
    expect(lower([read(text), derivative(read(text), 'u')]).fallback).toBeNull();
  },
);

describe('a slope that alone is infinite', () => {
  test.each(['sqrt(u)', 'u*log(u^2)', 'cbrt(u)', 'asin(1-u)', 'u^u'])('of %s counts as 0, and is known', (text) => {
    expectBoth(derivative(read(text), 'u'), 0, 0);
    const [grid, u] = [{ bounds: [[0, 2]], boundary: 'periodic', n: [2] }, Float64Array.of(0.5, 0)];
    expect(steepPoint(grid, derivative(read(text), 'u'), { t: 0, u })).toEqual({ x: 1, t: 0, u: 0 });
  });

  test.each(['1/u', 'log(u)'])('is not that of %s', (text) => {
    expect(bothValues(derivative(read(text), 'u'), 0).filter(Number.isFinite)).toEqual([]);
  });

  test('is found on a grid', () => {
    const grid = { bounds: [[0, 4]], boundary: 'periodic', n: [1024] };
    expect(steepPoint(grid, derivative(read('cbrt(x-3)'), 'x'), { t: 0 })).toEqual({ x: 3, t: 0 });
    expect(nonFinitePoint(grid, read('1/(x-3)'), { t: 0 })).toEqual({ x: 3, t: 0 });
  });
});

test.each([
  ['sin(x)+u^1.5', -3e-17, 'u^1.5 needs u ≥ 0, but u = −3e-17 at x = 12; write abs(u)^1.5'],
  ['-u^(7/3)', -1, 'u^(7/3) needs u ≥ 0, but u = −1 at x = 12; write sign(u)*abs(u)^(7/3) for the real root'],
  ['log(1-u)', 3, 'log(1-u) needs 1-u > 0, but 1-u = −2 at u = 3, x = 12; write log(abs(1-u))'],
  ['abs(u)/u', 0, 'abs(u)/u is 0/0 with no single limit at u = 0, x = 12'],
  ['1+exp(x^3)', 0, 'exp(x^3) is too large for double precision at x = 12'],
  ['u/sqrt(1-2^2)', 1, 'the constant sqrt(-3) has no finite value'],
  ['where(u>0, log(u), acos(u))', -2, 'acos(u) needs −1 ≤ u ≤ 1'],
])('the fault in %s is explained', (text, u, message) => {
  expect(explainNonFinite(text, { u, x: 12 })).toContain(message);
});

test('nothing is explained where the formula is finite, or the point is not', () => {
  expect([0, NaN].map((u) => explainNonFinite('sin(u)/u', { u }))).toEqual([null, null]);
});
