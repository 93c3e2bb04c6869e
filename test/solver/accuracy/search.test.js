import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { SECONDS_PER_WORK, workOf } from '../../../src-solver/run/cost';
import { difference } from '../../../src-solver/run/difference';
import { seek } from '../../support/accuracy';
import { KNOWN } from '../../support/known-solutions';
import { simulate, solve } from '../../support/solve';

const SLOW = { timeout: 60_000 };
const ring = { bounds: [[0, '2*pi']], boundary: 'periodic' };
const asking = (problem, tolerance, more) => ({ output: { frames: 2 }, ...problem, error: { tolerance, ...more } });
const messages = ({ doubts }) => doubts.map(({ kind, message }) => `${kind}: ${message}`).join('\n');
const totalOf = ({ estimate }, norm = 'energy') => estimate.time[norm] + estimate.space[norm];

describe.each(Object.entries(KNOWN))('%s', SLOW, (name, problem) => {
  // Over 15 periods the breather amplifies round-off to about 1e-9.
  test.each([1e-3, 1e-6, name.includes('periods') ? 1e-7 : 1e-9])(
    'is within %s, for at most 6 runs',
    async (tolerance) => {
      const run = await seek(asking(problem, tolerance));
      expect(messages(run)).toBe('');
      expect(run.error.energy).toBeLessThan(tolerance);
      expect(totalOf(run)).toBeLessThan(tolerance);
      expect(totalOf(run) + run.roundOff.energy).toBeGreaterThan(run.error.energy / 2);
      expect(run.ratio).toBeLessThan(6);
    },
  );
});

describe('the choices', SLOW, () => {
  test.each(['weak', 'l2', 'max'])('follow the norm %s', async (norm) => {
    const { error } = await seek(asking(KNOWN['narrow breather'], 1e-5, { norm }));
    expect(error[norm]).toBeLessThan(1e-5);
  });

  test('do not rest on the exact solution', async () => {
    const { exact, ...problem } = KNOWN['two fields'];
    const initial = { a: 'cos(2*x)', a_t: 'sqrt(5)*sin(2*x)', b: 'sin(2*x)', b_t: '-sqrt(5)*cos(2*x)' };
    const blind = await seek(asking({ ...problem, initial, exact: { a: 0, b: 0 } }, 1e-8));
    expect(simulate({ ...blind.input, exact }).error.energy).toBeLessThan(1e-8);
  });

  test('are bm02 for smooth data and c_lie4 for rough, each the cheaper', async () => {
    const rough = {
      equation: { f: '64*sin(u/64)' },
      domain: { bounds: [[0, 1]], boundary: 'periodic', n: 1024 },
      initial: { u: { random: { decay: 1 } }, v: { random: { decay: 0 } } },
      time: { end: 1 },
    };
    for (const [problem, best, other] of [
      [KNOWN['Duffing wave'], 'bm02', 'c_lie4'],
      [rough, 'c_lie4', 'bm02'],
    ]) {
      const [chosen, forced] = [
        await seek(asking(problem, 1e-6)),
        await seek(asking({ ...problem, methods: [other] }, 1e-6)),
      ];
      expect([chosen.input.method.id, messages(chosen)]).toEqual([best, '']);
      expect(chosen.transforms).toBeLessThan(forced.transforms);
    }
  });

  test('do not drop bm02 for the low order of its first trials', async () => {
    const { input } = await seek(asking({ ...KNOWN['narrow breather'], time: { end: 0.4 } }, 1e-9));
    expect(input.method.id).toBe('bm02');
  });

  test('meet the tolerance on rough data, by a run that resolves every mode', async () => {
    const problem = {
      equation: { f: 'sin(u)' },
      domain: { bounds: [[0, 1]], n: 256 },
      initial: { u: { random: { regularity: 1 } }, v: { random: { regularity: 0 } } },
    };
    const truth = solve({ ...problem, methods: ['bm02'], time: { end: 1, steps: 4000 }, output: { frames: 2 } });
    for (const tolerance of [1e-4, 1e-6, 1e-8]) {
      const { input } = await seek(asking({ ...problem, time: { end: 1 } }, tolerance));
      expect(difference(truth, simulate(input), [256], BACKENDS.simd).norms.energy).toBeLessThan(tolerance);
    }
  });

  test('allow for wall data, with which the error falls only like a power of n', async () => {
    const domain = { bounds: [[-4, 4]], boundary: { x: { value: 'exact' } } };
    const run = await seek(asking({ ...KNOWN['kink on a ring'], domain, time: { end: 3 } }, 1e-6));
    expect(run.error.energy).toBeLessThan(1e-6);
    expect(run.ratio).toBeLessThan(6);
  });

  test('hold until time.stop ends the run', async () => {
    const watched = {
      ...KNOWN['kink on a ring'],
      observe: { ahead: { at: [3] } },
      time: { end: 1000, stop: 'ahead < pi' },
    };
    const run = await seek(asking(watched, 1e-7));
    expect(messages(run)).toBe('');
    expect(Math.abs(run.time - 5)).toBeLessThanOrEqual(1000 / run.input.time.steps + 1e-9);
    expect(run.error.energy).toBeLessThan(1e-7);
    expect(run.ratio).toBeLessThan(6);
  });

  test('are not misled by two trials whose long steps damp the solution away', async () => {
    const wave = { equation: { f: '-u' }, domain: { ...ring, n: 4 }, exact: { u: 'cos(x)*cos(sqrt(2)*t)' } };
    const run = await seek(asking({ ...wave, methods: ['c_lie4'], time: { end: 1e5 } }, 1e-2, { budget: 2 }));
    expect(run.trials.filter(({ outcome }) => outcome.series.energy.at(-1) < 1e-20).length).toBeGreaterThan(1);
    expect(messages(run)).toContain('The tolerance 1e-2 was not reached');
  });

  test('see a narrow well that only the force has', async () => {
    // The bound state sech(x/w) of a Pöschl–Teller well, at a size that the first grid need not hold.
    const problem = {
      parameters: { w: 0.02 },
      equation: { mass: 'sqrt(1 + 1/w^2)', f: '2/w^2*sech((x - 0.3)/w)^2*u' },
      domain: { bounds: [[-2, 2]], boundary: 'periodic' },
      exact: { u: '1e-4*sech((x - 0.3)/w)*cos(t)' },
      time: { end: 1 },
    };
    expect((await seek(asking(problem, 1e-5))).error.energy).toBeLessThan(1e-5);
  });

  test.each(['c_lie', 'leapfrog', 'lie'])('suit the order of %s', async (method) => {
    const { error, input, ratio } = await seek(asking({ ...KNOWN['two fields'], methods: [method] }, 1e-2));
    expect(input.method.id).toBe(method);
    expect(error.energy).toBeLessThan(1e-2);
    expect(error.energy).toBeGreaterThan(1e-4);
    expect(ratio).toBeLessThan(6);
  });

  test('keep a given grid, and take at least the given steps', async () => {
    const { domain, time } = KNOWN.damping;
    const { input } = await seek(
      asking({ ...KNOWN.damping, domain: { ...domain, n: 14 }, time: { ...time, steps: 777 } }, 1e-3),
    );
    expect([input.domain.n, input.time.steps]).toEqual([[14], 777]);
  });
});

describe('a tolerance out of reach is doubted, with the best that was reached', SLOW, () => {
  const expectHonest = (run) => {
    expect(totalOf(run)).toBeGreaterThan(run.error.energy / 2);
  };

  test('on a given grid that is too coarse', async () => {
    const run = await seek(asking({ ...KNOWN.breather, domain: { ...KNOWN.breather.domain, n: 96 } }, 1e-6));
    expect(messages(run)).toMatch(/^resolution: The tolerance 1e-6 was not reached: with n = 96 .* Raise domain.n/);
    expectHonest(run);
  });

  test('under round-off', async () => {
    const run = await seek(asking(KNOWN['two fields'], 1e-17));
    expect(messages(run)).toMatch(/^step: .* because of round-off/);
    expect(run.error.energy).toBeLessThan(1e-11);
  });

  test('within a budget', async () => {
    const run = await seek(asking(KNOWN['breather, 15 periods'], 1e-9, { budget: 0.05 }));
    expect(messages(run)).toMatch(/^step: .* within the budget: .* Raise error.budget from 0.05 s/);
    const work = [run, ...run.trials].reduce(
      (sum, { input }) => sum + workOf(input) - workOf({ ...input, time: { steps: 0 } }),
      0,
    );
    expect(work * SECONDS_PER_WORK).toBeLessThan(0.05);
    expect(run.error.energy).toBeLessThan(1e-3);
    expectHonest(run);
  });

  test('past a blow-up, which 1/(1 − t) has at t = 1', async () => {
    const run = await seek(
      asking({ equation: { f: '2*u^3' }, domain: ring, initial: { u: 1, v: 1 }, time: { end: 2 } }, 1e-6),
    );
    expect(run).toMatchObject({ status: 'diverged', time: expect.closeTo(1, 1.7), estimate: null });
    expect(messages(run)).toMatch(/stops being finite near t = (1|0\.99\d*|1\.00\d*), .* Until t = 0\.9/);
  });

  test('in chaos', async () => {
    const problem = {
      equation: { fields: { a: { f: '-a*b^2' }, b: { f: '-b*a^2' } } },
      domain: { ...ring, n: 4 },
      initial: { a: 1, b: 0.7, a_t: 0.3 },
      time: { end: 200 },
    };
    const run = await seek(asking(problem, 1e-6, { budget: 0.3 }));
    expect(messages(run)).toMatch(/^step: .* as in a chaotic or unstable solution.* [Uu]ntil t = \d+/);
    expect(totalOf(run)).toBeGreaterThan(0.01);
  });

  test('for data that do not fit the walls', async () => {
    const problem = {
      equation: { f: '-sin(u)' },
      domain: { bounds: [[-2, 2]] },
      initial: { u: 'exp(-x^2)' },
      time: { end: 5 },
    };
    expect(messages(await seek(asking(problem, 1e-6, { budget: 0.1 })))).toMatch(/resolution: .* do not fit the walls/);
  });
});

test('a search that is resumed from any of its checkpoints ends the same', SLOW, async () => {
  const study = asking(KNOWN['φ⁴ kink'], 1e-7);
  const checkpoints = [];
  const slots = new Map();
  const whole = await seek(study, { checkpointSeconds: 0 }, async ({ entries }) => {
    for (const { kind, slot, part, bytes, checkpoint } of structuredClone(entries)) {
      if (kind === 'chunk') slots.set(slot, [...(part > 0 ? slots.get(slot) : []), new Float64Array(bytes.buffer)]);
      if (kind === 'checkpoint')
        checkpoints.push({
          checkpoint: JSON.parse(JSON.stringify(checkpoint)),
          arrays: slots.get(checkpoint.slot) ?? [],
        });
    }
  });
  const numbers = ({ input, error, estimate, trials }) => ({
    input,
    error,
    estimate,
    trials: trials.map((trial) => trial.input),
  });
  const [between, within] = [false, true].map((has) =>
    checkpoints.filter(({ checkpoint }) => !!checkpoint.bookmark === has),
  );
  expect(Math.min(between.length - 4, within.length)).toBeGreaterThan(0);
  for (const from of [between[2], between.at(-1), within.at(-1)])
    expect(numbers(await seek(study, { from }))).toEqual(numbers(whole));
});
