import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { atPoints, difference } from '../../../src-solver/run/difference';
import { NORMS } from '../../../src-solver/spectral/norms';
import { verified } from '../../support/accuracy';
import { KNOWN } from '../../support/known-solutions';
import { largestGap, solve } from '../../support/solve';

const SLOW = { timeout: 60_000 };

const at = (problem, method, n, steps, more) => ({
  ...problem,
  domain: { ...problem.domain, n },
  time: { ...problem.time, steps },
  methods: [method],
  output: { frames: 2 },
  ...more,
});

function expectNear(estimate, truth) {
  expect(estimate / truth).toBeGreaterThan(0.5);
  expect(estimate / truth).toBeLessThan(3);
}

const kinkBetween = (wall) => ({
  ...KNOWN['kink on a ring'],
  domain: { bounds: [[-4, 4]], boundary: { x: { [wall]: 'exact' } } },
  time: { end: 3 },
});
const PROBLEMS = { ...KNOWN, 'kink between values': kinkBetween('value'), 'kink between slopes': kinkBetween('slope') };

describe('the estimate is within 0.5 to 3 times the error, in every norm', SLOW, () => {
  test.each([
    ['time', 'breather', 'c_lie', 384, 400],
    ['time', 'breather', 'lie', 384, 400],
    ['time', 'breather', 'bm02', 384, 100],
    ['time', 'breather', 'c_lie4', 384, 400],
    ['time', 'breather', 'leapfrog', 256, 150],
    ['time', 'breather', 'g15', 384, 40],
    ['time', 'breather', 'hl21', 384, 3],
    ['time', 'damping', 'ss68', 8, 50],
    ['time', 'nonlinear damping', 'c_lie', 16, 100],
    ['time', 'two fields', 'etdrk4', 16, 100],
    ['time', 'sphere', 'ss68', 32, 30],
    ['time', 'wave in 2D', 'c_lie', 12, 50],
    ['time', 'brief kick', 'c_lie', 4, 20],
    ['space', 'breather', 'bm02', 128, 400],
    ['space', 'breather', 'bm02', 24, 400],
    ['space', 'kink on a ring', 'bm02', 200, 300],
    ['space', 'kink and antikink', 'bm02', 250, 400],
    ['space', 'Q-ball', 'bm02', 128, 300],
    ['space', 'narrow breather', 'bm02', 32, 100],
    ['space', 'kink between values', 'c_lie4', 32, 300],
    ['space', 'kink between slopes', 'c_lie4', 32, 300],
  ])('in %s: %s, by %s with n = %i and %i steps', async (part, name, method, n, steps) => {
    const { error, estimate } = await verified(at(PROBLEMS[name], method, n, steps));
    for (const norm of NORMS) expectNear(estimate[part][norm], error[norm]);
  });

  test.each(['c_lie', 'c_lie4', 'bm02', 'hl21', 'g15'])(
    'on rough data, where %s is below its order',
    async (method) => {
      const rough = {
        equation: { f: 'sin(u)' },
        domain: { bounds: [[0, 1]], boundary: 'periodic' },
        initial: { u: { random: { decay: 1 } }, v: { random: { decay: 0 } } },
        time: { end: 1 },
      };
      const run = await verified(at(rough, method, 256, 25));
      const { norms } = difference(solve(at(rough, 'bm02', 256, 3000)), run, [256], BACKENDS.simd);
      for (const norm of NORMS) expectNear(run.estimate.time[norm], norms[norm]);
      expect(run.estimate.notes.join()).toContain('defined on this grid');
    },
  );
});

test.each([
  ['c_lie', 384, 400],
  ['bm02', 384, 100],
  ['bm02', 128, 400],
  ['ss68', 100, 200],
])('so are those of the observables and the energy, by %s with n = %i and %i steps', SLOW, async (method, n, steps) => {
  const observe = { centre: { at: [0] }, flank: { at: [1.3], value: 'v' }, area: { integral: 'sin(u/2)' } };
  const { series, estimate } = await verified(at(KNOWN.breather, method, n, steps, { observe }));
  const [a, rate, s] = [(0.8 / 0.6) * Math.sin(12), 0.8 * Math.cos(12), 1 / Math.cosh(0.8 * 1.3)];
  const truth = {
    centre: 4 * Math.atan(a),
    flank: (4 * rate * s) / (1 + (a * s) ** 2),
    area: (2 * Math.PI * a) / (0.8 * Math.sqrt(1 + a * a)),
  };
  for (const name of Object.keys(observe))
    expectNear(estimate.observables[name], Math.abs(series.observables[name].at(-1) - truth[name]));
  expectNear(estimate.energy, Math.abs(series.energy.at(-1) - 16 * 0.8));
});

test('a run that time.stop ended is judged at that time, and so is the time itself', SLOW, async () => {
  const watched = {
    ...KNOWN['kink on a ring'],
    observe: { ahead: { at: [3] } },
    time: { end: 33, stop: 'ahead < pi' },
  };
  const { time, error, estimate } = await verified(at(watched, 'c_lie', 320, 200));
  expectNear(estimate.time.energy, error.energy);
  expectNear(estimate.stop, Math.abs(time - 3 / 0.6));
});

test('a run that stepped over a blow-up gets a doubt in place of an estimate', SLOW, async () => {
  const problem = {
    equation: { f: '2*u^3' },
    domain: { bounds: [[0, 1]], boundary: 'periodic' },
    initial: { u: 1, v: 1 },
    time: { end: 1.1 },
  };
  const { status, estimate } = await verified(at(problem, 'ss68', 4, 4));
  expect([status, estimate]).toEqual([
    'done',
    { kind: 'step', message: expect.stringMatching(/blows up near t = 1\b/) },
  ]);
});

test('an observable without a value has no estimate, and says why', async () => {
  const { estimate } = await verified(
    at(KNOWN.damping, 'c_lie', 8, 50, { observe: { root: { at: [0], value: 'sqrt(u)' } } }),
  );
  expect(estimate.observables).toEqual({ root: null });
  expect(estimate.notes.join()).toContain('root cannot be estimated');
});

test.each(
  ['periodic', 'dirichlet', 'neumann', ['dirichlet', 'neumann'], ['neumann', 'dirichlet']].map((ends) => [ends]),
)('a state keeps its values at the points of a coarser grid: %s', (ends) => {
  const domain = {
    bounds: [
      [0, 1],
      [0, 2],
    ],
    boundary: { x: ends, y: ends },
    n: [18, 20],
  };
  const random = { random: { decay: 0 } };
  const fine = solve({ domain, initial: { u: random, v: random }, time: { end: 0.1, steps: 1 } });
  const extra = Number(ends !== 'periodic');
  const shared = fine.u.filter(
    (_, index) => Math.floor(index / (20 + extra)) % 3 === 0 && (index % (20 + extra)) % 4 === 0,
  );
  expect(largestGap(atPoints(fine, [6, 5], BACKENDS.simd).u, shared)).toBeLessThan(1e-13);
});
