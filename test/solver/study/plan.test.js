import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { InputError } from '../../../src-solver/input-error';
import { flatten, withPath } from '../../../src-solver/study/paths';
import { planStudy } from '../../../src-solver/study/plan';
import { locateProblems, readStudyText } from '../../../src-solver/study/read';
import { SEEDED } from '../../support/arbitraries';
import { inputsOf, plannedRuns, problemsOf, studyWith } from '../../support/solve';

const changed = (path, value) => withPath(studyWith(), path, value);
const stepsOf = (time) => inputsOf(studyWith({ time })).map((input) => input.time.steps);
const sweptValues = (range) =>
  inputsOf(studyWith({ parameters: { a: 1 }, sweep: { 'parameters.a': range } })).map(({ parameters }) => parameters.a);

describe('steps and ranges', () => {
  test.each([
    [{ end: 1, step: 0.1 }, [10]],
    [{ end: 0.3, step: 0.1 }, [3]],
    [{ end: 1, step: [0.3, 5] }, [4, 1]],
    [{ start: 1000, end: 1000.3, step: 0.1 }, [3]],
    [{ end: 1.0000001, step: 0.1 }, [11]],
    [{ end: 1, step: { from: 0.5, to: 0.1, times: 0.5 } }, [2, 4, 8]],
    [{ end: 1, steps: { from: 10, to: 1000, times: 10 } }, [10, 100, 1000]],
    [{ end: 1, steps: ['10', '2^4', 10] }, [10, 16]],
  ])('%j', (time, steps) => {
    expect(stepsOf(time)).toEqual(steps);
  });

  test('a step of k/1000 to the end mk/1000 is m steps', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1, max: 1e6 }), (k, m) => {
        expect(stepsOf({ end: (m * k) / 1000, step: k / 1000 })).toEqual([m]);
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });

  test.each([
    [{ from: 1, to: 3 }, [1, 2, 3]],
    [{ from: -0.3, to: 0.3, by: 0.1 }, [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
    [{ from: 1, to: 0, by: -0.4 }, [1, 0.6, 0.2]],
    [{ from: 0, to: 1, count: 5 }, [0, 0.25, 0.5, 0.75, 1]],
    [{ from: 2, to: 9, count: 1 }, [2]],
    [{ from: 1e-3, to: 1, times: 10 }, [0.001, 0.01, 0.1, 1]],
  ])('%j', (range, values) => {
    expect(sweptValues(range)).toEqual(values);
  });
});

describe('expansion', () => {
  test('a sweep takes every combination, and later parameters follow the swept ones', () => {
    const inputs = inputsOf(
      studyWith({
        parameters: { a: 1, b: '2a' },
        initial: { u: { random: { regularity: 1 } } },
        sweep: { 'parameters.a': [1, 64], 'initial.u.random.seed': { from: 1, to: 2 }, 'time.step': [0.5] },
      }),
    );
    expect(
      inputs.map(({ parameters, initial, time }) => [
        parameters.b,
        initial.u.random.seed,
        initial.u.random.decay,
        time.steps,
      ]),
    ).toEqual([
      [2, 1, 1.5, 2],
      [2, 2, 1.5, 2],
      [128, 1, 1.5, 2],
      [128, 2, 1.5, 2],
    ]);
  });

  describe('the automatic reference', () => {
    const planned = (changes) =>
      plannedRuns(
        studyWith({ domain: { bounds: [[0, 1]], n: 100 }, time: { end: 1, steps: [10, 20] }, ...changes }),
      ).map(({ role, input }) => [role, input.method.id, input.time.steps]);
    const resolving = Math.ceil((99 * Math.PI) / 2);

    test('is bm02, resolves the fastest mode, and comes with a check at half its steps', () => {
      expect(planned({ methods: ['c_lie4'] })).toEqual([
        ['reference', 'bm02', 2 * resolving],
        ['time-check', 'bm02', resolving],
        ['run', 'c_lie4', 10],
        ['run', 'c_lie4', 20],
      ]);
    });

    test('starts as c_lie4 at half those steps, for methods of low order whose steps are long for the grid', () => {
      expect(planned().slice(0, 2)).toEqual([
        ['reference', 'c_lie4', resolving],
        ['time-check', 'c_lie4', resolving / 2],
      ]);
      expect(planned({ time: { end: 1, steps: [10, 1000] } })[0]).toEqual(['reference', 'bm02', 1200]);
      expect(planned({ error: { over: 'time' } })[0]).toEqual(['reference', 'bm02', 2 * resolving]);
    });
  });

  test.each([
    [{}, 'none'],
    [{ reference: 'Auto' }, 'numerical'],
    [{ exact: { u: 'cos(t)*cos(x)' } }, 'exact'],
    [{ time: { end: 1, steps: [5, 10] }, reference: 'none' }, 'none'],
  ])('with %j the reference is %s', (changes, kind) => {
    expect(planStudy(studyWith(changes)).combination(0).reference).toBe(kind);
  });

  test('leapfrog draws a warning just when τ·ω_max reaches 2', () => {
    const warnings = (steps) =>
      planStudy(studyWith({ methods: ['leapfrog'], time: { end: 1.01, steps } })).combination(0).warnings;
    expect(warnings(4)).toEqual([expect.stringContaining('at least 5 steps')]);
    expect(warnings(5)).toEqual([]);
  });

  test('letter case, quoted numbers and flags, YAML and comments change nothing', () => {
    const yaml = `# A study
equation: {f: sin(u), mass: }
domain: {bounds: [0, 2*pi], boundary: " Periodic", n: "16", dealias: "False"}
initial:
\u00A0\u00A0u:\u00A0cos(x)
time: {end: "1.0", steps: 1e1}
methods: C_Lie`;
    const json = `\uFEFF// A study\r\n${JSON.stringify(studyWith()).replace(/}$/, ', /* the end */ }')}`;
    for (const text of [yaml, json]) expect(inputsOf(readStudyText(text).document)).toEqual(inputsOf(studyWith()));
  });
});

describe('bad input names its field and what to do', () => {
  const splitting = (kicks, drifts) => [{ name: 'mine', splitting: { kicks, drifts } }];
  test.each([
    ['equation', undefined, 'equation', 'missing'],
    ['equation', { F: 'u' }, 'equation.F', 'Did you mean "f"'],
    ['metods', [], 'metods', 'Did you mean "methods"'],
    ['remarks', 'hello', 'remarks', 'among $schema, name, description'],
    ['parameters', { a: null }, 'parameters.a', 'a number or a formula'],
    ['equation.f', 'sin(u) + b', 'equation.f', 'Unknown name "b"'],
    ['equation.f', 'u*y', 'equation.f', 'may use u, v, x, t'],
    ['equation.f', ['u'], 'equation.f', 'a number or a formula'],
    ['equation.mass', -1, 'equation.mass', 'negative'],
    ['parameters', { a: 'b', b: 1 }, 'parameters.a', 'Unknown name'],
    ['parameters', { t: 1 }, 'parameters.t', 'another name'],
    ['parameters', { a: '1/0' }, 'parameters.a', 'finite'],
    ['domain.boundary', 'periodc', 'domain.boundary', 'Did you mean "periodic"'],
    ['domain.bounds', [[1, 0]], 'domain.bounds.0', 'less than'],
    ['domain.bounds', [[0, 1, 2]], 'domain.bounds.0', 'a pair'],
    ['domain.bounds', Array(4).fill([0, 1]), 'domain.bounds', '1, 2 or 3'],
    ['domain.n', 3, 'domain.n', 'from 4'],
    ['domain.n', 8.5, 'domain.n', 'whole number'],
    ['domain.n', [8, 16], 'domain.n', 'domain.refine'],
    ['domain.n', 2 ** 24 + 1, 'domain.n', '2²⁴'],
    ['domain.refine', [8, 16], 'domain.refine', 'not both'],
    ['initial', undefined, 'initial.u', 'missing'],
    ['initial.u', { random: { decay: 1, sed: 2 } }, 'initial.u.random.sed', 'Did you mean "seed"'],
    ['initial.u', { random: {} }, 'initial.u.random', 'decay or regularity'],
    ['time', { start: 1e15, end: 1e15 + 1, steps: 100 }, 'time.start', 'nearer 0'],
    ['time.end', 0, 'time.end', 'after the start'],
    ['time.steps', [10, 0], 'time.steps.1', 'from 1'],
    ['time.steps', 1e9 + 1, 'time.steps', '10⁹'],
    ['time.steps', { from: 10, to: 5 }, 'time.steps', 'never gets'],
    ['time.steps', { from: 1, to: 1e12 }, 'time.steps', '100,000'],
    ['time', { end: 1, step: 1e-300 }, 'time.step', '10⁹'],
    ['time.step', 0.1, 'time.step', 'not both'],
    ['methods', ['clie'], 'methods.0', 'Did you mean "c_lie"'],
    ['methods', [{ method: 'lie', stps: 4 }], 'methods.0.stps', 'Did you mean "step'],
    ['methods', splitting([0.5, 0.4], [1]), 'methods.0.splitting', 'add up to 1'],
    ['methods', splitting([1], [1]), 'methods.0.splitting', 'one more kick'],
    [
      'methods',
      [{ name: 'mine', trigonometric: { phi: 'sin(z)', psi1: 1 } }],
      'methods.0.trigonometric.phi',
      '1 at z = 0',
    ],
    ['reference', 'atuo', 'reference', 'Did you mean "auto"'],
    ['reference', { n: 8 }, 'reference.n', 'at least as fine'],
    ['error', { over: 'time' }, 'error.over', 'nothing to measure against'],
    ['observe', { far: { at: [7] } }, 'observe.far.at', 'outside the box'],
    ['output', { frames: 1e6 }, 'output.frames', '10,000'],
    ['sweep', { 'parameters.q': [1] }, 'sweep.parameters.q', 'no parameter q'],
    ['sweep', { 'equation.mas': [1] }, 'sweep.equation.mas', 'Did you mean "mass"'],
    ['sweep', { 'domain.n': [8, 2 ** 25] }, 'sweep.domain.n', 'at domain.n = 33554432'],
    ['sweep', { '__proto__.polluted': [1] }, 'sweep.__proto__.polluted', 'not a path'],
    [
      'sweep',
      { 'equation.mass': { from: 1, to: 1000 }, 'equation.speed': { from: 1, to: 101 } },
      'sweep',
      '101,000 runs',
    ],
  ])('%s = %j', (field, value, path, advice) => {
    expect(problemsOf(() => inputsOf(changed(field, value)))).toMatchObject([
      { path, message: expect.stringContaining(advice) },
    ]);
  });

  test.each([
    ['{\n"name": "a"\n"time": {}}', 3, 'comma'],
    ['{\n"name": "a",\n"name": "b"}', 3, 'twice'],
    ['name: a\ntime:\n\tend: 1', 3, 'not YAML'],
    ['a: &a [*a]', 1, 'cannot be read'],
    [`{"a":${'['.repeat(100000)}`, 1, 'nest'],
  ])('a fault in the text has its line, case %#', (text, line, cause) => {
    expect(problemsOf(() => readStudyText(text))).toMatchObject([{ line, message: expect.stringContaining(cause) }]);
  });

  test('a study over 1 MB is refused', () => {
    expect(() => readStudyText(`# ${'é'.repeat(2 ** 19)}`)).toThrow('1 MB');
  });

  test.each([(study) => JSON.stringify(study, null, 1), stringify])('a fault in a field has its line too', (write) => {
    const text = write(changed('time.steps', [10, -77]));
    const [{ line }] = locateProblems(
      text,
      problemsOf(() => inputsOf(readStudyText(text).document)),
    );
    expect(text.split('\n')[line - 1]).toContain('-77');
  });
});

describe('fuzzing', () => {
  const rich = studyWith({
    parameters: { a: 2 },
    initial: { u: { random: { decay: 1, seed: 1, l2: 1 } }, v: 'a*x' },
    time: { start: 0, end: 1, steps: { from: 2, to: 4, by: 2 } },
    methods: ['lie', { name: 'mine', splitting: { kicks: [1, 0], drifts: [1] } }],
    reference: { method: 'bm02', steps: 8, n: 32 },
    observe: { centre: { at: [0], value: 'u' } },
    output: { frames: 3 },
    sweep: { 'parameters.a': [1, 2] },
  });

  function expectRunsOrLocatedError(text) {
    try {
      expect(planStudy(readStudyText(text).document).combination(0).runCount).toBeGreaterThan(0);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.problems.length).toBeGreaterThan(0);
      for (const { path, line } of error.problems) expect(path !== '' || line > 0).toBe(true);
    }
  }

  test('any value in any field', () => {
    const paths = flatten(rich).flatMap(([path]) => [path, path.replace(/\.[^.]*$/, '')]);
    const anyPath = fc.constantFrom(
      ...paths.filter((path) => !path.startsWith('sweep.')),
      'methods.1.splitting.kicks',
      'domain.bounds.0',
    );
    const anyValue = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.double(),
      fc.constantFrom('1/0', 'a', 0, -1, [], {}, 1e308),
    );
    fc.assert(
      fc.property(anyPath, anyValue, (path, value) =>
        expectRunsOrLocatedError(JSON.stringify(withPath(rich, path, value))),
      ),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  test('any damage to the text', () => {
    const texts = fc.constantFrom(JSON.stringify(rich, null, 1), stringify(rich), '');
    fc.assert(
      fc.property(
        texts,
        fc.nat(700),
        fc.nat(12),
        fc.oneof(fc.string(), fc.string({ unit: 'binary' })),
        (text, at, cut, inserted) => expectRunsOrLocatedError(text.slice(0, at) + inserted + text.slice(at + cut)),
      ),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});
