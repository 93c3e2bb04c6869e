import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fftjsBackend } from '../../../../src-solver/backends/fftjs';
import { BASES, modeCount } from '../../../../src-solver/spectral/grid';
import { BUILDS, equationOn, equationWith, gridOf, noise, relativeError, withSpace } from './support.js';

const SIZES = [[4], [9], [64], [101], [1000], [4096], [12, 12], [7, 30], [300, 5], [8, 8, 8], [5, 18, 20]];

const MIXTURES = [
  ['dirichlet', 'periodic', 'neumann-dirichlet'],
  ['dirichlet-neumann', 'neumann', 'periodic'],
  ['periodic', 'neumann-dirichlet', 'periodic'],
  ['neumann', 'dirichlet-neumann', 'dirichlet'],
];

/** Bounded formulas that often repeat a part, so that the compiler shares and reuses its temporaries. */
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5, depthSize: 'large' },
    fc.constantFrom('u', 'u', 'x', 't', '0.5'),
    fc.tuple(fc.constantFrom('sin', 'cos', 'tanh', 'sech', '-'), tie('formula')).map(([f, a]) => `${f}(${a})`),
    fc.tuple(tie('formula'), fc.constantFrom('+', '*'), tie('formula')).map(([a, sign, b]) => `(${a})${sign}(${b})/2`),
    fc.tuple(tie('formula'), tie('formula')).map(([a, b]) => `cos(${a})*(${b}) + sin(${a})`),
  ),
}));

/** The coefficients of four fields, which start with values of about `size`, after `act`. */
const outcome = (backend, equation, act, size = 1) =>
  withSpace(backend, equation, (space) => {
    const count = modeCount(space.grid);
    const fields = [1, 2, 3, 4].map((seed) => {
      const field = space.field();
      space.setCoefficients(
        field,
        noise(count, seed).map((x) => (size * x) / Math.sqrt(count)),
      );
      return field;
    });
    act(space, ...fields);
    return fields.map((field) => {
      const coefficients = new Float64Array(count);
      space.getCoefficients(field, coefficients);
      return coefficients;
    });
  });

describe.each(BUILDS)('the %s build agrees with the twin', (_, backend) => {
  function expectAgreement(equation, act, size) {
    const expected = outcome(fftjsBackend, equation, act, size);
    outcome(backend, equation, act, size).forEach((actual, i) => {
      const label = `field ${i}, ${equation.grid.boundary} ${equation.grid.n}`;
      if (expected[i].every((x) => x === 0))
        expect(
          actual.every((x) => x === 0),
          label,
        ).toBe(true);
      else expect(relativeError(actual, expected[i]), label).toBeLessThan(1e-12);
    });
  }
  const forceAndRate = (space, u, v, p, q) => space.forceAndRate(u, v, 0.7, p, q);
  const forces = (space, u, v, p) => {
    space.force(u, 0.3, p);
    space.force(v, 0.4, v);
  };

  describe.each([...BASES, ...MIXTURES].map((boundary) => [boundary]))('%s', (boundary) => {
    test.each([false, true])('on a force in u, the coordinates and t; dealias: %s', (dealias) => {
      for (const n of SIZES) {
        const where = ['x', 'x*y^2', 'x*y^2 + sin(z)'][n.length - 1];
        const equation = equationWith(gridOf(boundary, n), `cos(u + t) + u^2*(${where}) + t^2`, dealias);
        expectAgreement(equation, forceAndRate);
        expectAgreement(equation, forces);
      }
    });

    test('on a force that is not finite at u = 0, as on walls and in padding', () => {
      for (const n of SIZES) expectAgreement(equationWith(gridOf(boundary, n), '(u^2 + u^3)/u'), forces);
    });

    test('on chains of maps of every shape', () => {
      const weights = [Math.cos, 0.5, Math.sin, (omega) => 1 / omega, -2, 1, Math.sqrt];
      const row = (length, shift) => Array.from({ length }, (_, i) => weights[(i + shift) % weights.length]);
      for (const n of SIZES) {
        expectAgreement(equationOn(gridOf(boundary, n)), (space, ...fields) => {
          const maps = [1, 2, 3, 4].flatMap((inputs) =>
            [1, 2].map((outputs) => ({
              from: fields.slice(4 - inputs),
              to: row(outputs, 0).map((_, i) => [fields[(inputs + i) % 4], row(inputs, inputs + 3 * i + outputs)]),
            })),
          );
          space.modeUpdate(...maps)();
        });
      }
    });
  });

  test('on random formulas', () => {
    const agrees = (f) => expectAgreement(equationWith(gridOf('periodic', [20]), `u + t + ${f}`), forceAndRate);
    fc.assert(fc.property(formula, agrees), { seed: 1, numRuns: 200 });
  });

  test.each([
    ...['0', '2.5', 'u', 't', 'x', 't*u', 'u + t', 'x*t', 'sin(t)*cos(t)', 'u*u', '-u', 'u/3', '64*sin(u/64)'],
    ...['sin(u)', 'cos(u)', 'tan(u)', 'asin(u)', 'acos(u)', 'atan(u)', 'atan2(u, x)', 'atan2(2, u)', 'sinc(9*u)'],
    ...['sinh(u)', 'cosh(u)', 'tanh(u)', 'sech(u)', 'exp(u)', 'log(2 + u)', 'sqrt(2 + u)', 'abs(u)^1.5', '2^u'],
    ...['sign(u)', 'heaviside(u)*u', 'min(u, x)', 'max(u, 0)', 'u - u^3', '(2 + u)^-3', '(2 + u)^(u + t)'],
    ...['sin(u)*cos(u) + sin(cos(u))', 'cosh(u)*sinh(u) - u*exp(-x^2)*sin(3*t)', 'exp(u)*exp(u) + sin(x)*cos(x)'],
  ])('on f = %s', (f) => {
    for (const n of [[600], [6, 300]]) {
      const equation = equationWith(gridOf('neumann', n), f);
      expectAgreement(equation, forceAndRate, 0.2);
      expectAgreement(equation, forces, 0.2);
    }
  });
});
