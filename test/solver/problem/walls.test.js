import { describe, expect, test } from 'vitest';
import { BACKEND_IDS } from '../../../src-solver/backends/space';
import { BACKENDS } from '../../../src-solver/backends/list';
import { dataWarnings } from '../../../src-solver/run/data-warnings';
import { halvingOrders, inputsOf, largestGap, problemsOf, run } from '../../support/solve';

const [VALUE, SLOPE] = [{ value: 'exact' }, { slope: 'exact' }];
const kink = (ends) => ({
  equation: { f: '-sin(u)' },
  domain: { bounds: [[-2, 3]], boundary: { x: ends }, n: 64 },
  exact: { u: '4*atan(exp((x-0.6*t)/0.8))' },
  time: { end: 2, steps: 400 },
  methods: ['c_lie4'],
});
const inSpace = (study, sizes) => halvingOrders(sizes.map((n) => run(study, { n }).error.l2));

describe('a kink that crosses a short box', () => {
  test('has order 4 in space between wall values', () => {
    for (const order of inSpace(kink([VALUE, VALUE]), [32, 64, 128])) expect(order).toBeGreaterThan(3.8);
  });

  test('keeps c_lie4 at order 4 in time there', () => {
    const fine = run(kink([VALUE, VALUE]), { n: 512, steps: 1600 });
    const errors = [10, 20, 40].map((steps) => largestGap(run(kink([VALUE, VALUE]), { n: 512, steps }).u, fine.u));
    for (const order of halvingOrders(errors)) expect(order).toBeGreaterThan(3.8);
  });

  test.each([
    ['slopes', [SLOPE, SLOPE]],
    ['a value and a slope', [VALUE, SLOPE]],
    ['a slope and a value', [SLOPE, VALUE]],
  ])('has at least order 2 in space between %s', (_, ends) => {
    for (const order of inSpace(kink(ends), [32, 64, 128])) expect(order).toBeGreaterThan(1.9);
  });

  test('is driven by the walls alone, not by the interior of the exact solution', () => {
    const typed = ['-2', '3'].map((x) => ({ value: `4*atan(exp((${x}-0.6*t)/0.8))` }));
    expect(largestGap(run(kink(typed)).u, run(kink([VALUE, VALUE])).u)).toBeLessThan(1e-12);
  });

  test('has the energy of its formula', () => {
    // ∫ 2(γ²(1 + s²) + 1) sech²(γ(x − st)) dx, with γ = 1.25.
    const part = (x) => Math.tanh((x - 1.2) / 0.8);
    expect(run(kink([VALUE, VALUE]), { n: 256 }).series.energy.at(-1)).toBeCloseTo(5 * (part(3) - part(-2)), 5);
  });
});

describe('an oblique kink', () => {
  const oblique = (boundary, direction) => ({
    equation: { f: '-sin(u)' },
    domain: { bounds: Object.keys(boundary).map(() => [-1, 1.5]), boundary },
    exact: { u: `4*atan(exp((${direction}-0.6*t)/0.8))` },
    time: { end: 1, steps: 40 },
    methods: ['c_lie4'],
  });

  test.each([
    ['values', { x: VALUE, y: VALUE }],
    ['slopes', { x: SLOPE, y: SLOPE }],
    ['each kind', { x: [VALUE, SLOPE], y: [SLOPE, VALUE] }],
  ])('has at least order 2 in 2D between %s', (_, boundary) => {
    for (const order of inSpace(oblique(boundary, '0.6*x+0.8*y'), [16, 32, 64])) expect(order).toBeGreaterThan(1.85);
  });

  test('and in 3D', () => {
    const study = oblique({ x: VALUE, y: [SLOPE, VALUE], z: SLOPE }, '(x+2*y+2*z)/3');
    for (const order of inSpace(study, [12, 24])) expect(order).toBeGreaterThan(1.85);
  });
});

describe.each(BACKEND_IDS)('on %s', (backend) => {
  test('each axis and end has its own modes', () => {
    const { error } = run(
      {
        equation: { f: '-u' },
        domain: {
          bounds: [0, 1, 2].map(() => [0, 'pi']),
          boundary: { x: ['dirichlet', 'neumann'], y: 'periodic', z: ['neumann', 'dirichlet'] },
          n: [6, 8, 5],
        },
        exact: { u: 'sin(1.5*x)*sin(2*y+1)*cos(2.5*z)*cos(sqrt(13.5)*t)' },
        time: { end: 1, steps: 200 },
        methods: ['bm02'],
      },
      { backend },
    );
    expect(error.energy).toBeLessThan(1e-10);
  });

  test('a ring with a jump is spectrally accurate', () => {
    const study = { ...kink({ jump: '2*pi' }), time: { end: 2, steps: 200 }, methods: ['bm02'] };
    study.domain.bounds = [[-24, 24]];
    const { error, series } = run(study, { n: 384, backend });
    expect(error.energy).toBeLessThan(1e-8);
    expect(series.energy.at(-1)).toBeCloseTo(10, 8);
  });
});

describe('data that do not fit the walls', () => {
  const warningsOf = (study) => dataWarnings(inputsOf(study)[0], BACKENDS.simd, {});
  const box = (boundary, bounds = [[-20, 20]]) => ({ bounds, boundary, n: 256 });
  const base = { equation: { f: '-sin(u)' }, time: { end: 1, steps: 10 } };

  test.each([
    ['a kink on a ring', { domain: box('periodic'), initial: { u: '4*atan(exp(x))' } }, /jump/],
    ['a kink between zeros', { domain: box('dirichlet'), initial: { u: '4*atan(exp(x))' } }, /value/],
    ['a ramp between flat ends', { domain: box('neumann'), initial: { u: 'x/10' } }, /slope/],
    ['an exact solution', { domain: box('dirichlet', [[-2, 3]]), exact: kink().exact }, /exact/],
  ])('%s is given a boundary to paste, which ends the warning', (_, changes, kind) => {
    const study = { ...base, ...changes };
    const [text] = warningsOf(study)
      .join(' ')
      .match(/\{"x".*\}/);
    expect(text).toMatch(kind);
    expect(warningsOf({ ...study, domain: { ...study.domain, boundary: JSON.parse(text) } })).toEqual([]);
  });
});

describe('walls that cannot be met are refused', () => {
  test.each([
    ['a jump in time', { x: [{ value: 'where(t<1,0,1)' }, 'dirichlet'] }, /jump at t = 1/],
    ['no exact solution', { x: VALUE }, /exact/],
    ['an axis that the box lacks', { x: 'neumann', y: 'periodic' }, /y/],
    ['the field itself', { x: { value: 'u' } }, /"u"|u /],
  ])('%s', (_, boundary, message) => {
    const study = { ...kink(), exact: undefined, initial: { u: 0 }, domain: { bounds: [[0, 1]], boundary, n: 8 } };
    const [problem] = problemsOf(() => inputsOf(study));
    expect(problem.path).toMatch(/^domain\.boundary/);
    expect(problem.message).toMatch(message);
  });
});
