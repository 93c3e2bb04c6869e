import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { readFormula } from '../../../src-solver/formula/algebra';
import { integralFromZero } from '../../../src-solver/formula/antiderivative';
import { derivative } from '../../../src-solver/formula/derivative';
import { toFunction } from '../../../src-solver/formula/evaluate';
import { FUNCTION_ARITY, sincMinusCosOverSquare } from '../../../src-solver/formula/expression';
import { parseFormula } from '../../../src-solver/formula/parse';
import { toTex } from '../../../src-solver/formula/tex';
import { InputError } from '../../../src-solver/input-error';
import { SEEDED } from '../../support/arbitraries';
import { problemsOf } from '../../support/solve';

const read = (text) => readFormula(text, ['u'], { a: 3, λ: 5 });
const ofU = (expression) => toFunction(expression, ['u']);

const { anyFormula } = fc.letrec((tie) => ({
  anyFormula: fc.oneof(
    { depthSize: 'medium', maxDepth: 3 },
    fc.constantFrom('u', 'u', 'a', '0.5', '2'),
    fc.tuple(tie('anyFormula'), fc.constantFrom(...'+-*/^'), tie('anyFormula')).map((parts) => `(${parts.join('')})`),
    fc
      .tuple(fc.constantFrom(...Object.entries(FUNCTION_ARITY)), tie('anyFormula'), tie('anyFormula'))
      .map(([[name, arity], ...args]) => `${name}(${args.slice(0, arity).join()})`),
    tie('anyFormula').map((inner) => `(-${inner})`),
  ),
}));

describe('formulas read as people type them', () => {
  test.each([
    ['-u^2', -4],
    ['u^-2*3', 0.75],
    ['u**3', 8],
    ['2u^2', 8],
    ['u.^3', 8],
    ['2.*u./4', 1],
    ['u³', 8],
    ['u⁻²', 0.25],
    ['−u² × 3', -12],
    ['u^3^2', 512],
    ['-2^-u', -0.25],
    ['2πu', 4 * Math.PI],
    ['u(1-u)(a+λ)', -16],
    ['8/u/2', 2],
    ['1e-1u + .5E1', 5.2],
    ['np.sin(np.pi/u) + math.cos(0)', 2],
    ['4arctan(u - 1)', Math.PI],
    ['np.sinc(u/4)', 2 / Math.PI],
    ['max(1, u, a) + min(u, 0) + heaviside(u - 2) + sign(-u)', 2.5],
    ['ln(e^u)', 2],
  ])('%s at u = 2', (text, value) => {
    expect(ofU(read(text))(2)).toBeCloseTo(value, 14);
  });

  test('a very long sum is no deeper than a short one', () => {
    const sum = read(Array(5000).fill('u').join('+'));
    expect([ofU(sum)(2), ofU(derivative(sum, 'u'))(2)]).toEqual([10000, 5000]);
  });
});

describe('a fault shows its position and cause', () => {
  test.each([
    ['1 + sni(u)', 4, 'Did you mean "sin"'],
    ['sin(u', 3, 'Nothing closes'],
    ['u +', 3, 'missing'],
    ['u)', 1, 'Unexpected ")"'],
    ['0,5*u', 1, 'Decimals take a point'],
    ['sin u', 0, 'parentheses'],
    ['atan2(u)', 0, 'two arguments'],
    ['u*y', 2, 'may use u, a, λ'],
    ['u/2pi', 3, 'ambiguous'],
    ['|u', 0, 'Nothing closes'],
    ['1e999', 0, 'too large'],
    ['process.exit(1)', 7, 'Unexpected'],
    ['constructor', 0, 'Unknown name'],
    [' ', 0, 'empty'],
    [`${'('.repeat(201)}u${')'.repeat(201)}`, 201, '200 levels'],
    [`u${'+1'.repeat(5000)}`, 10000, '10,000 characters'],
  ])('case %#', (text, position, cause) => {
    expect(problemsOf(() => read(text))).toMatchObject([
      { path: '', position, message: expect.stringContaining(cause) },
    ]);
  });

  test('any text gives an expression or a located error', () => {
    const pieces = fc.constantFrom(
      ...'u()+-*/^,.e2²π ',
      '**',
      'sin',
      'max(',
      'np.',
      '1e',
      ...'|[]{}√<&\\_',
      '\\frac',
      '\\sin ',
    );
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces, maxLength: 20 })), (text) => {
        try {
          expect(ofU(derivative(read(text), 'u'))(1)).toBeTypeOf('number');
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.problems[0].position).toBeLessThanOrEqual(text.length);
        }
      }),
      { ...SEEDED, numRuns: 5000 },
    );
  });
});

describe('calculus', () => {
  /** The central difference at u, or null where two step sizes disagree, as near a jump or a pole. */
  function slopeAt(f, u) {
    const [coarse, fine] = [1e-4, 1e-5].map((h) => (f(u + h) - f(u - h)) / (2 * h));
    return Math.abs(coarse - fine) < 1e-6 * (1 + Math.abs(fine)) && Math.abs(f(u)) < 1e3 ? fine : null;
  }
  const anyPoint = fc.integer({ min: -200, max: 200 }).map((n) => n / 100 + 0.00371);

  test('symbolic derivatives agree with finite differences', () => {
    fc.assert(
      fc.property(anyFormula, anyPoint, (text, u) => {
        const expected = slopeAt(ofU(read(text)), u);
        // A formula that passes through infinity, such as atan(u/0), has a value but no chain rule.
        const slope = ofU(derivative(read(text), 'u'))(u);
        fc.pre(expected !== null && !(expected === 0 && Number.isNaN(slope)));
        expect(Math.abs(slope - expected)).toBeLessThan(1e-6 * (1 + Math.abs(expected)));
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  test('a closed-form integral starts at 0 and has the slope f', () => {
    fc.assert(
      fc.property(anyFormula, anyPoint, (text, u) => {
        const [f, integral] = [ofU(read(text)), integralFromZero(read(text))];
        const slope = integral && slopeAt(ofU(integral), u);
        fc.pre(slope !== null);
        expect(Math.abs(ofU(integral)(0))).toBe(0);
        expect(Math.abs(slope - f(u))).toBeLessThan(1e-6 * (1 + Math.abs(slope)));
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  test.each([
    ['u*sqrt(abs(u))', 0],
    ['abs(u)^0.5*u', 0],
    ['abs(u)^2.5', 0],
    ['sinc(u)', 0],
    ['u^1 + u^2', 1],
  ])('%s has the right slope at 0', (text, slope) => {
    expect(ofU(derivative(read(text), 'u'))(0) + 0).toBe(slope);
  });

  test('(sinc z − cos z)/z² does not cancel near 0, and its two branches meet', () => {
    expect(sincMinusCosOverSquare(1e-4)).toBeCloseTo(1 / 3 - 1e-8 / 30, 15);
    expect(sincMinusCosOverSquare(1.4)).toBeCloseTo((Math.sin(1.4) / 1.4 - Math.cos(1.4)) / 1.96, 15);
  });
});

describe('typesetting', () => {
  test.each([
    ['-u^2', '-{u}^{2}'],
    ['(-u)^2', '{\\left(-u\\right)}^{2}'],
    ['1 - (u - kappa_1)', '1 - \\left(u - \\kappa_{1}\\right)'],
    ['2*3/pi', '\\frac{2 \\cdot 3}{\\pi}'],
  ])('%s', (text, tex) => {
    expect(toTex(parseFormula(text, ['u', 'kappa_1']))).toBe(tex);
  });

  test('every formula is valid LaTeX', () => {
    fc.assert(
      fc.property(anyFormula, (text) => {
        expect(katex.renderToString(toTex(parseFormula(`_b_c*${text}`, ['u', 'a', '_b_c'])))).toContain('katex');
      }),
      SEEDED,
    );
  });
});
