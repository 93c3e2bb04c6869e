import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { numbersOf, workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';

const convergence = studyWith({
  name: 'Waves',
  time: { end: 1, steps: [20, 40, 80] },
  methods: ['c_lie', 'lie'],
  observe: { centre: { at: [0] } },
});

describe('run', () => {
  test('prints the documented JSON, and show and list find it again', async () => {
    const { run, json } = workspace();
    const study = await run(convergence);
    const number = expect.any(Number);
    expect(study.runs[0]).toMatchObject({
      ...{
        method: 'c_lie',
        n: [16],
        steps: 20,
        step: 0.05,
        sweep: {},
        status: 'done',
        time: 1,
        transforms: 80,
        backend: 'simd',
      },
      error: { energy: number, weak: number, l2: number, max: number },
      energy: { initial: number, final: number },
      observables: { centre: number },
    });
    expect(study.runs.every(({ seconds }) => seconds > 0)).toBe(true);
    expect(study.references[0].method).toBe('bm02');
    expect(study.combinations[0].label).toMatch(/^numerical reference: bm02/);
    expect(study.orders).toMatchObject([
      { method: 'c_lie', sweep: {}, order: expect.closeTo(2, 1) },
      { method: 'lie', sweep: {}, order: expect.closeTo(1, 1) },
    ]);
    expect(study.warnings).toEqual([]);

    const later = await run(studyWith());
    expect(await json('show', study.id)).toEqual(study);
    expect(await json('list')).toMatchObject([
      { id: later.id, name: 'study-1' },
      { id: study.id, name: 'Waves' },
    ]);
    expect(await json('show', study.runs[0].id)).toMatchObject({
      ...study.runs[0],
      input: { equation: { f: 'sin(u)', mass: 0 } },
      provenance: { version: study.version },
    });
  });

  test('prints tables for people, with warnings apart and control characters defused', async () => {
    const { kglab, file } = workspace();
    const { status, stdout, stderr } = await kglab(
      'run',
      file({ ...convergence, name: 'a\u001b[2Jb', initial: { u: 'sin(2.05x)' } }),
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/method +n +steps +step +energy error/);
    expect(stdout).toMatch(/c_lie +time +16 +\d\.\d\d/);
    expect(stdout).not.toContain('\u001b');
    expect(stderr.match(/Warning: initial.u does not fit the periodic boundary/g)).toHaveLength(1);
  });

  test('gives the same bits whatever --jobs is, and nearly the same on the other back end', async () => {
    const { run, statesOf } = workspace();
    const [one, three] = [await run(convergence, '--jobs', '1'), await run(convergence, '--jobs', '3', '--fresh')];
    expect(numbersOf(three)).toEqual(numbersOf(one));
    expect(statesOf(three.id)).toEqual(statesOf(one.id));
    const plain = await run(convergence, '--backend', 'fftjs');
    expect(plain.runs[0]).toMatchObject({
      backend: 'fftjs',
      reused: false,
      error: { l2: expect.closeTo(one.runs[0].error.l2, 12) },
    });
  });

  test('--set changes fields, and takes the place of a rival key or a sweep', async () => {
    const study = studyWith({ parameters: { a: 1 }, sweep: { 'parameters.a': [1, 2] } });
    const { runs, f } = await workspace().run(
      study,
      ...['equation.f=-a*u^3', 'time.step=0.5', 'methods=[lie, ss68]', 'parameters.a=3'].flatMap((each) => [
        '--set',
        each,
      ]),
    );
    expect([f, ...runs.map(({ method, steps }) => `${method} ${steps}`)]).toEqual(['-a*u^3', 'lie 2', 'ss68 2']);
  });

  test('a run that blows up is a result, and the others go on', async () => {
    const study = await workspace().run(
      studyWith({
        methods: ['leapfrog', 'c_lie'],
        time: { end: 100, steps: [100, 4000] },
        domain: { bounds: [[0, 1]], n: 16 },
        initial: { u: 'x*(1-x)' },
      }),
    );
    expect(study.runs.map(({ status, error }) => [status, error !== null])).toEqual([
      ['diverged', false],
      ['done', true],
      ['done', true],
      ['done', true],
    ]);
    expect(study.runs[0].time).toBeLessThan(100);
    expect(study.warnings).toContainEqual(expect.stringContaining('leapfrog is unstable'));
  });
});

describe('bad input', () => {
  test.each([
    [
      studyWith({ equation: { f: 'sni(u)' } }),
      [],
      /^equation\.f \(line 3\): Unknown name "sni" at character 1\. Did you mean "sin"/,
    ],
    [studyWith({ initial: { u: '1/x' } }), [], /^initial\.u .*1\/x divides by 0 at x = 0/],
    [
      studyWith({ parameters: { a: 1 }, initial: { u: 'sqrt(a)' }, sweep: { 'parameters.a': [1, -1] } }),
      [],
      /initial\.u .*sqrt\(-1\) has no finite value.*parameters\.a = -1/,
    ],
    [studyWith({ initial: { u: { file: 'gone.csv' } } }), [], /initial\.u.*gone\.csv/],
    [studyWith({ initial: { u: { run: 'r-none' } } }), [], /initial\.u.*No saved study or run/],
    [studyWith(), ['--set', 'domain.n=2^25'], /^domain\.n: .*limit/],
    [studyWith(), ['--set', 'parameters.b=2'], /no parameter b/],
    [studyWith(), ['--set', 'steps'], /path=value/],
    [studyWith(), ['--jobs', '0'], /--jobs/],
    [studyWith(), ['--backend', 'gpu'], /simd, fftjs/],
    [[1, 2], [], /not a study/],
  ])('case %# exits with 2, shows no stack and saves nothing', async (study, flags, message) => {
    const { kglab, file, query } = workspace();
    const { status, stdout, stderr } = await kglab('run', file(study), ...flags);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(query('SELECT * FROM studies')).toEqual([]);
  });

  test.each([
    [['run', 'paper-ruogh'], 'Did you mean "paper-rough"'],
    [['run', 'missing.yaml'], 'missing.yaml'],
    [['lsit'], 'Did you mean "list"'],
    [['show', 'nothing'], 'No saved study or run'],
    [['resume', 'nothing'], 'No saved study or run'],
    [['compare', 'one'], '2 to 8'],
  ])('kglab %j', async (args, message) => {
    expect(await workspace().kglab(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

test('check counts the runs and saves nothing', async () => {
  const { json, folder } = workspace();
  expect(await json('check', 'paper-rough')).toMatchObject({ runs: 120, references: 2, warnings: [] });
  writeFileSync(
    join(folder, 'a.yaml'),
    'equation: {f: 0}\ndomain: {bounds: [0, 1], n: 4}\ninitial: {u: 0}\ntime: {end: 1, steps: 1}',
  );
  expect(await json('check', 'a.yaml')).toMatchObject({ runs: 1, references: 0 });
  expect(await json('list')).toEqual([]);
});

test('examples and methods list what ships', async () => {
  const { json } = workspace();
  const files = readdirSync(new URL('../../../assets/examples', import.meta.url)).map((name) =>
    name.replace('.jsonc', ''),
  );
  expect((await json('examples')).map(({ id }) => id).sort()).toEqual(files.sort());
  expect((await json('methods')).map(({ id }) => id)).toEqual(
    expect.arrayContaining('bm02 c_lie d79 g15 gh06 gss98 hl00 hl21 leapfrog lie rs21 ss68'.split(' ')),
  );
});

test('delete gives the space back, but keeps what another study reuses', async () => {
  const { run, json, kglab, database, statesOf } = workspace();
  const large = studyWith({ domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 16384 } });
  const [first, second] = [await run(large), await run(large)];
  const [size, states] = [statSync(database).size, statesOf(second.id)];
  await json('delete', first.id);
  expect(statesOf(second.id)).toEqual(states);
  expect((await kglab('delete', second.id, 'nothing')).status).toBe(2);
  expect(await json('list')).toHaveLength(1);
  await json('delete', second.id);
  expect(statSync(database).size).toBeLessThan(size / 10);
});

test('compare gives the inputs that differ and the norms of the difference', async () => {
  const { run, json, kglab } = workspace();
  const free = (n, u) =>
    run(studyWith({ equation: { f: 0 }, domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n }, initial: { u } }));
  const studies = [
    await free(8, 'cos(x)'),
    await free(12, 'cos(x) + 3'),
    await run(studyWith({ time: { end: 2, steps: 10 } })),
  ];
  const ids = studies.map(({ runs }) => runs[0].id);
  const { inputs, differences } = await json('compare', ...ids);
  expect(inputs.map(({ path }) => path)).toEqual(['equation.f', 'domain.n', 'initial.u', 'time.end']);
  expect(differences[0]).toMatchObject({
    interpolated: true,
    norms: { max: expect.closeTo(3, 12), l2: expect.closeTo(3 * Math.sqrt(2 * Math.PI), 12) },
  });
  expect(differences[1]).toMatchObject({ norms: null, reason: 'Their times differ: t = 1 and t = 2.' });
  expect((await kglab('compare', ...ids)).stdout).toContain('3.000e+0');
});
