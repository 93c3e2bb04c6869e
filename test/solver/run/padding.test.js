import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { METHODS } from '../../../src-solver/methods/list';
import { bytesOf, workOf } from '../../../src-solver/run/cost';
import { inputsOf, largestGap, problemsOf, simulate, solve, studyWith } from '../../support/solve';

const caseIn = (name) => parse(readFileSync(new URL(`../../fixtures/dealias/${name}.yaml`, import.meta.url), 'utf8'));
const rough = (seed) => ({ random: { decay: 0.5, seed } });

describe.each(['simd', 'fftjs'])('on %s', (backend) => {
  test.each([
    ['cubic', 2, 0, 1e-14],
    ['edge', 2, 0.6967136, 1e-7],
    ['edge', 1.5, 0.6967136, 1e-7],
    ['state', 2, 0, 1e-14],
    ['state', 1.5, 0, 1e-14],
  ])('the case %s is right with padding by %s', (name, dealias, value, tolerance) => {
    const study = caseIn(name);
    const { series } = simulate(inputsOf({ ...study, domain: { ...study.domain, dealias } })[0], backend);
    expect(Math.abs(series.observables.mode.at(-1) - value)).toBeLessThan(tolerance);
  });

  // On so few points only this mode is left of u³, whose amplitude then solves a″ + a = −¾a³.
  test.each([
    ['periodic', '2*pi', 'cos(x)', 4],
    ['dirichlet', '3*pi', 'sin(x)', 4],
    ['neumann', '3*pi', 'cos(x)', 4],
    [{ x: ['dirichlet', 'neumann'] }, '3.5*pi', 'sin(x)', 4],
  ])('one mode with %j ends follows its Duffing equation', (boundary, side, mode, n) => {
    const { series } = solve(
      {
        equation: { f: '-u^3' },
        domain: { bounds: [[0, side]], boundary, n, dealias: 2 },
        initial: { u: mode },
        time: { end: 1, steps: 200 },
        methods: ['bm02'],
        observe: { gap: { at: [0.7], value: `u/${mode}-cn(sqrt(7/4)*t, 3/14)` } },
      },
      backend,
    );
    expect(Math.abs(series.observables.gap.at(-1))).toBeLessThan(1e-9);
  });
});

test('the energy is free of aliasing too', () => {
  // ∫ ½(8 sin 8x)² + ¼cos⁴ 8x, where 32 points would give cos⁴ the mean 1/2 in place of 3/8.
  const domain = { bounds: [[0, '2*pi']], boundary: 'periodic', n: 32, dealias: 2 };
  const changes = { equation: { f: '-u^3' }, initial: { u: 'cos(8*x)' }, time: { end: 1, steps: 400 } };
  const { series } = solve({ ...changes, domain, methods: ['bm02'] });
  for (const energy of series.energy) expect(energy).toBeCloseTo((32 + 3 / 16) * Math.PI, 8);
});

/** If nothing aliases, more padding changes nothing. */
function expectExact({ domain, ...rest }) {
  const run = (dealias, backend) =>
    solve({ equation: { f: '-u^3' }, time: { end: 0.1, steps: 8 }, ...rest, domain: { ...domain, dealias } }, backend);
  const { v } = run(2);
  expect(largestGap(v, run(3.3).v)).toBeLessThan(1e-11);
  expect(largestGap(v, run(2, 'fftjs').v)).toBeLessThan(1e-11);
  expect(largestGap(v, run(1.5).v)).toBeGreaterThan(1e-7);
}

const initial = { u: rough(1), v: rough(2) };
const box = (boundary, ...n) => ({ bounds: n.map(() => [0, 3]), boundary, n });

test.each(METHODS.map(({ id }) => id))('padding by 2 is exact for a cubic under %s', (method) =>
  expectExact({ domain: box('periodic', 16), initial, methods: [method] }),
);

test.each([
  box('periodic', 13),
  box('dirichlet', 12),
  box('neumann', 11),
  box({ x: ['neumann', 'dirichlet'] }, 10),
  box({ x: 'periodic', y: ['dirichlet', 'neumann'] }, 8, 7),
  box({ x: 'neumann', y: 'dirichlet', z: 'periodic' }, 5, 6, 6),
])('and with $boundary ends on $n intervals', (domain) => expectExact({ domain, initial }));

test('and for damped complex fields of different speeds', () =>
  expectExact({
    equation: { complex: true, fields: { a: { f: '-abs(b)^2*a-a_t' }, b: { f: '-abs(a)^2*b', speed: 0.5 } } },
    domain: box('periodic', 12),
    initial: { a: rough(1), b: rough(2) },
    methods: ['c_lie4'],
  }));

test.each([
  [{ bounds: [[-1, 1]], boundary: { x: { value: 'exact' } } }, '-u^2-x*cos(t)+x^2*cos(t)^2', 'x*cos(t)'],
  [{ bounds: [[0, 'pi']], geometry: 'spherical' }, 'u^3-(sinc(r)*cos(t))^3', 'sinc(r)*cos(t)'],
])('wall data and a sphere keep their solutions: %j', (domain, f, u) => {
  const { error } = solve({
    equation: { f },
    domain: { ...domain, n: 16, dealias: 2 },
    initial: {},
    exact: { u },
    time: { end: 1, steps: 100 },
    methods: ['c_lie4'],
  });
  expect(error.max).toBeLessThan(1e-8);
});

test.each([box('periodic', 16), box('periodic', 13), box('neumann', 8, 6), box('periodic', 8, 10)])(
  'leapfrog stays stable at steps too long for the padded grid: $boundary, $n',
  (domain) => {
    const fastest = Math.hypot(...domain.n.map((n) => (Math.PI * n) / 3));
    const changes = { equation: { f: '-u^3/100' }, initial, methods: ['leapfrog'] };
    const { u } = solve({ ...changes, domain: { ...domain, dealias: 3 }, time: { end: 600 / fastest, steps: 400 } });
    expect(Math.max(...u.map(Math.abs))).toBeLessThan(20);
  },
);

test('the estimates of time and memory, and the limit on cells, count the padded grid', () => {
  const inputOf = (n, dealias) =>
    inputsOf(studyWith({ domain: { ...box('periodic', n, n), dealias }, time: { end: 1, steps: 100 } }))[0];
  expect(workOf(inputOf(512, 2))).toBe(workOf(inputOf(1024, false)));
  expect(bytesOf(inputOf(512, 2))).toBeGreaterThan(bytesOf(inputOf(1024, false)));
  expect(problemsOf(() => inputOf(4096, 1.5))[0].path).toBe('domain.dealias');
});
