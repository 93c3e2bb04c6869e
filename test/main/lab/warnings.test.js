// What a user is told of formulas and data files, before a run and by it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { planStudy } from '../../../src-solver/study/plan';
import { draftOf, workspace } from '../../support/kglab';
import { inputsOf, simulate, solve, studyWith } from '../../support/solve';

const fixture = (name) => fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url));
const caseIn = (name) => parse(readFileSync(fixture(`formulas/${name}.yaml`), 'utf8'));
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const warningsOf = (changes) => planStudy(studyWith(changes)).warnings();
const line = (boundary) => ({ bounds: [[0, 1]], boundary, n: 16 });

test('the terminal names what a data file holds beside the field, once', async () => {
  const { stderr, status } = await workspace().kglab('run', fixture('files/t_x_u.csv.study.json'));
  expect(status).toBe(0);
  expect(stderr.match(/also holds column "t"/g)).toHaveLength(1);
});

test('the check warns, and the saved study keeps the warning', async () => {
  const lab = workspace().lab({ jobs: 1 });
  for (const [study, pattern] of [
    [caseIn('matlab-power-chain'), /^initial\.u: .*MATLAB/],
    [caseIn('unused-parameter'), /^parameters\.m is swept, but no formula uses it.*equation\.mass/],
    [caseIn('sqrt-t'), /^equation\.f has an infinite derivative in t at t = 0\./],
    [caseIn('fractional-power'), /equation\.f: u\^1\.5 needs u ≥ 0, but u = −\S+e-1\d at x = .*write abs\(u\)\^1\.5/],
    [studyWith({ equation: { f: 'sqrt(abs(u))' } }), /^equation\.f has an infinite derivative in u at u = /],
    [
      studyWith({ equation: { potential: 'sqrt(u)' }, initial: { u: -2 } }),
      /equation\.potential: sqrt\(u\) needs u ≥ 0/,
    ],
    [
      studyWith({ equation: { f: 0 }, exact: { u: 'cos(x-t)+where(t>0.5, sqrt(0.5-t), 0)' }, initial: {} }),
      /^No error can be measured\. exact\.u: sqrt\(0\.5-t\)/,
    ],
  ]) {
    expect((await lab.api.check(draftOf(study))).warnings).toEqual(matching(pattern));
    expect((await lab.run(study)).warnings).toEqual(matching(pattern));
  }
});

test('a formula with a root or a divisor, but a finite derivative, gets no warning', async () => {
  const lab = workspace().lab({ jobs: 1 });
  for (const f of ['-abs(u)^1.5', '-u/sqrt(1+u^2)', '-sqrt(u^4)', '-tanh(1000*u)/(1+x)'])
    expect((await lab.run(studyWith({ equation: { f } }))).warnings).toEqual([]);
});

test.each(['simd', 'fftjs'])('a run on %s warns of an infinite derivative that it meets midway', async (backend) => {
  const lab = workspace().lab({ jobs: 1 });
  const study = studyWith({ equation: { f: 'cbrt(t-0.5)' } });
  expect((await lab.api.check(draftOf(study))).warnings).toEqual([]);
  expect((await lab.run(study, { backend })).warnings).toEqual(matching(/infinite derivative in t at t = 0\.5\./));
});

test.each(['c_lie', 'c_lie4', 'etdrk4', 'ss68', 'bm02', 'leapfrog'])('%s says why f has no value midway', (method) => {
  // u = cos t, until it turns negative at π/2.
  const changes = { equation: { f: '-(u^1.5)^(2/3)' }, initial: { u: 1 }, time: { end: 2, steps: 100 } };
  const { status, time, message, u } = solve({ ...changes, methods: [method] });
  expect(status).toBe('diverged');
  expect(Math.abs(time - Math.PI / 2)).toBeLessThan(0.021);
  expect(u[0]).toBeCloseTo(Math.cos(time), 3);
  expect(message).toMatch(/equation\.f: u\^1\.5 needs u ≥ 0, but u = −0\.0\d+ at x = 0, t = 1\.5\d+; write abs/);
});

test.each([
  [{ equation: { f: 'exp(1000*x)' } }, /equation\.f: exp\(1000\*x\) is too large/],
  [
    { equation: { fields: { a: {}, b: { f: 'log(a)' } } }, initial: { a: 0.25, a_t: -1, b: 0 } },
    /equation\.fields\.b\.f: log\(a\) needs a > 0, but a = −0\.05 at x = 0, t = 0\.3/,
  ],
  [
    { equation: { potential: 'u^2.5' }, initial: { u: 0.25, v: -1 } },
    /equation\.potential: u\^2\.5 needs u ≥ 0, but u = −0\.0/,
  ],
  [
    { equation: { f: 'sqrt(1.05-r-t)' }, domain: { bounds: [[0, 1]], geometry: 'spherical', n: 4 }, initial: { u: 0 } },
    /sqrt\(1\.05-r-t\) needs .* at r = 0\.75, t = 0\.4/,
  ],
  [
    { equation: { f: 0 }, domain: line({ x: [{ value: '1/(t-0.5)' }, 'dirichlet'] }), initial: { u: '-2*(1-x)' } },
    /domain\.boundary: 1\/\(t-0\.5\) divides by 0 at t = 0\.5/,
  ],
  [
    { equation: { f: 0 }, initial: {}, exact: { u: '1/(t-0.5)' }, error: { over: 'time' } },
    /^Its error cannot be measured\. exact\.u: 1\/\(t-0\.5\) divides by 0 at x = 0, t = 0\.5/,
  ],
])('the run of %j explains itself', (changes, pattern) => expect(solve(changes).message).toMatch(pattern));

test('a negative base is explained, and a blow-up is not blamed on a formula', () => {
  expect(simulate(inputsOf(caseIn('odd-root'))[0]).message).toContain('write sign(u)*abs(u)^(7/3) for the real root');
  const { message } = solve({ equation: { f: 'u^3' }, initial: { u: 9 }, time: { end: 1, steps: 100 } });
  expect(message).not.toContain('equation.f');
});

test('initial data and walls without a value are refused with the cause', async () => {
  const { api } = workspace().lab({ jobs: 1 });
  for (const [changes, path, pattern] of [
    [{ initial: { u: 'sqrt(1-x)' } }, 'initial.u', /^sqrt\(1-x\) needs 1-x ≥ 0, but 1-x = −0\.178\d* at x = 1\.178/],
    [{ initial: {}, exact: { u: 'log(x-t)' } }, /^(exact|initial)\.u$/, /^log\(x-t\) needs x-t > 0/],
    [{ domain: line({ x: { value: 'sqrt(0.5-t)' } }) }, 'domain.boundary', /sqrt\(0\.5-t\) needs 0\.5-t ≥ 0/],
  ]) {
    const { problems } = await api.check(draftOf(studyWith(changes)));
    expect(problems[0].path).toMatch(path);
    expect(problems[0].message).toMatch(pattern);
  }
});

test.each([
  [{ equation: { potential: 'u^2^2' } }, /^equation\.potential: /],
  [{ exact: { u: 'e^2x' } }, /^exact\.u: /],
  [{ domain: line({ x: [{ value: 't^2^2' }, 'neumann'] }) }, /^domain\.boundary\.x\.0\.value: /],
  [{ parameters: { a: '2^3^2' }, initial: { u: 'a' } }, /^parameters\.a: /],
  [{ definitions: { 'g(s)': 's^2^2' }, initial: { u: 'g(x)', v: 'g(1)' } }, /^In the definition of g: /],
  [{ sweep: { 'equation.f': ['u', 'u^2^2'] } }, /^equation\.f: /],
])('an ambiguous formula is named: %j', (changes, pattern) => expect(warningsOf(changes)).toEqual(matching(pattern)));

test.each([
  [{ parameters: { a: 1, b: 'a' }, name: 'a b' }, ['a', 'b']],
  [{ parameters: { a: 1, b: '2a' }, time: { end: 'b', steps: 2 } }, []],
  [{ parameters: { a: 1, s: 1 }, definitions: { 'g(s)': 'a*s' }, initial: { u: 'g(x)' } }, ['s']],
  [{ parameters: { a: 1 }, definitions: { g: 'a' } }, ['a']],
  [{ parameters: { a: 1 }, sweep: { 'equation.f': ['u', 'a*u'] } }, []],
  [{ parameters: { a: 2 }, sweep: { 'time.end': { from: 1, to: 'a' } } }, []],
  [{ parameters: { a: 2 }, initial: { u: { random: { decay: 'a' } } } }, []],
  [{ parameters: { λ: 2 }, equation: { f: '\\lambda u' } }, []],
])('the unused parameters of %j are %j', (changes, names) =>
  expect(warningsOf(changes).map((warning) => /^parameters\.(\S+)/.exec(warning)[1])).toEqual(names),
);

test('a file without its walls is judged by its inner points', async () => {
  const lab = workspace().lab({ jobs: 1 });
  const inner = Array.from({ length: 15 }, (_, j) => (j + 1) / 16);
  async function warnings(boundary, values, bounds = [[0, 1]]) {
    const study = studyWith({ domain: { bounds, boundary, n: 16 }, initial: { u: { file: 'u.txt' } } });
    const draft = { ...draftOf(study), files: { 'u.txt': Buffer.from(values.join('\n')) } };
    return (await lab.api.check(draft)).warnings;
  }
  const held = { x: [{ value: 1 }, { value: 3 }] };
  const bump = inner.map((x) => Math.sin(Math.PI * x));
  const ramp = inner.map((x, j) => 1 + 2 * x + bump[j]);
  expect(await warnings(held, ramp)).toEqual([]);
  expect(await warnings('dirichlet', bump)).toEqual([]);
  expect(
    await warnings(
      'dirichlet',
      inner.map(Math.sqrt).map((root, j) => root * (1 - inner[j])),
    ),
  ).toEqual([]);
  expect(await warnings(held, bump)).toEqual(matching(/^initial\.u does not fit the walls in x/));
  expect(await warnings('dirichlet', ramp)).toEqual(matching(/^initial\.u does not fit the Dirichlet boundary/));

  const square = [
    [0, 1],
    [0, 1],
  ];
  const raised = bump.flatMap((a) => bump.map((b) => 2 + a * b));
  expect(await warnings({ x: { value: 2 }, y: { value: 2 } }, raised, square)).toEqual([]);
  expect(await warnings('dirichlet', raised, square)).toEqual(matching(/does not fit the Dirichlet boundary/));
});
