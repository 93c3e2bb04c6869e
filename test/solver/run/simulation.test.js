import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { BACKEND_IDS } from '../../../src-solver/backends/space';
import { METHODS } from '../../../src-solver/methods/list';
import { Integrator } from '../../../src-solver/run/integrator';
import { Simulation } from '../../../src-solver/run/simulation';
import { coordinates } from '../../../src-solver/spectral/grid';
import { inputsOf, largestGap, simulate, solve, studyWith } from '../../support/solve';

const circle = (n, more) => ({ bounds: [[0, '2*pi']], boundary: 'periodic', n, ...more });
const sampled = ({ grid }, formula) => coordinates(grid)[0].map(formula);

describe.each(BACKEND_IDS)('on %s', (backend) => {
  test('a step of 0.3 to the end 1 is 4 steps that end at 1', () => {
    const run = solve({ equation: { f: 0 }, time: { end: 1, step: 0.3 } }, backend);
    expect([run.input.time.steps, run.time]).toEqual([4, 1]);
    expect(
      largestGap(
        run.u,
        sampled(run, (x) => Math.cos(1) * Math.cos(x)),
      ),
    ).toBeLessThan(1e-14);
  });

  test.each([8, 9, 12])('cos 4x travels rightly on n = %i', (n) => {
    const run = solve({ equation: { f: 0 }, domain: circle(n), initial: { u: 'cos(4x)' } }, backend);
    expect(
      largestGap(
        run.u,
        sampled(run, (x) => Math.cos(4) * Math.cos(4 * x)),
      ),
    ).toBeLessThan(1e-14);
  });

  test.each([
    ['periodic', 'cos(5x)', false],
    ['periodic', 'sin(5y)', false],
    ['periodic', 'cos(3x + 3y)', true],
    ['periodic', 'sin(4x - 4y)', true],
    ['neumann', 'cos(8x/2)', true],
    ['neumann', 'cos(x/2)*cos(9y/2)', false],
    ['dirichlet', 'sin(7x/2)*sin(y/2)', true],
    ['dirichlet', 'sin(8x/2)*sin(y/2)', false],
  ])('dealiasing on a %s 12 × 12 grid: f = %s is kept: %s', (boundary, f, kept) => {
    const domain = {
      bounds: [
        [0, '2*pi'],
        [0, '2*pi'],
      ],
      boundary,
      n: 12,
    };
    const [plain, dealiased] = [false, true].map(
      (dealias) => solve({ equation: { f }, domain: { ...domain, dealias }, initial: { u: 0 } }, backend).u,
    );
    const nothing = plain.map(() => 0);
    expect(largestGap(plain, nothing)).toBeGreaterThan(1e-3);
    expect(largestGap(dealiased, kept ? plain : nothing)).toBeLessThan(1e-14);
  });

  test.each(METHODS)('$id stops a blow-up near t = 1, at its last finite state', ({ id }) => {
    const study = {
      equation: { f: 'u^3' },
      initial: { u: 'sqrt(2)', v: 'sqrt(2)' },
      time: { end: 2, step: 0.001 },
      methods: [id],
    };
    const run = solve(study, backend);
    expect(run).toMatchObject({ status: 'diverged', error: null, message: expect.stringContaining('finite') });
    expect(Math.abs(run.time - 1)).toBeLessThan(0.02);
    expect([...run.u, ...run.v].every(Number.isFinite)).toBe(true);
    expect(Math.abs(run.u[0])).toBeGreaterThan(1000);
    expect([run.frameTimes.at(-1), run.series.times.at(-1)]).toEqual([run.time, run.time]);
  });

  test('an f that is not finite on the data diverges at the start, and says why', () => {
    const run = solve({ equation: { f: 'log(u)' } }, backend);
    expect(run).toMatchObject({
      status: 'diverged',
      time: 0,
      frameTimes: [0],
      message: expect.stringContaining('log(u) needs u > 0'),
    });
  });

  test.each([
    [1000, 101],
    [7, 4],
  ])('with %i steps, each of %i frames carries the time it was taken at', (steps, count) => {
    const { frames } = solve({ equation: { f: 0 }, time: { end: 1, steps }, output: { frames: count } }, backend);
    expect(frames).toHaveLength(count);
    frames.forEach(({ time, u }, index) => {
      expect(Math.abs(time - index / (count - 1))).toBeLessThanOrEqual(0.5 / steps);
      expect(u[0]).toBeCloseTo(Math.cos(time), 12);
    });
  });

  test.each(['c_lie', 'c_lie4', 'etdrk4', 'gh06', 'bm02'])(
    '%s goes on from a checkpoint with the same bits',
    (method) => {
      const study = {
        equation: { f: 'sin(u + t)' },
        methods: [method],
        reference: 'auto',
        error: { over: 'time' },
        output: { frames: 4 },
      };
      const [input] = inputsOf(studyWith(study));
      const [broken, resumed] = [0, 1].map(() => new Simulation(input, BACKENDS[backend], {}, () => 0));
      while (broken.step < 3) broken.advance();
      const { bookmark, arrays } = structuredClone(broken.checkpoint());
      resumed.resume(bookmark, arrays);
      while (!resumed.finished) resumed.advance();
      expect(simulate(input, backend)).toMatchObject({ ...resumed.outcome(), ...structuredClone(resumed.state()) });
    },
  );
});

test.each(BACKEND_IDS)('on %s, a burst of c_lie4 that is taken back leaves the bits of an unbroken run', (backend) => {
  // The first burst to reach t = 0.75 fails, and is taken again step by step. The step is a power of two.
  const study = { methods: ['c_lie4'], output: { frames: 2 } };
  const broken = solve(
    { ...study, equation: { f: 'sin(u) + min(0, sqrt(0.75 - t + 1e-9))' }, time: { end: 8, steps: 512 } },
    backend,
  );
  expect([broken.status, broken.time]).toEqual(['diverged', 0.75]);
  const [input] = inputsOf(studyWith({ ...study, equation: broken.input.equation, time: { end: 0.75, steps: 48 } }));
  const run = new Integrator(input, BACKENDS[backend], {});
  run.advance(48);
  const values = new Float64Array(16);
  run.space.getValues(run.v, values);
  expect(broken.v).toEqual(values);
});

describe('what a run records', () => {
  test('observables of cos t · cos x', () => {
    const observe = {
      off: { at: [0.3] },
      rate: { at: 0.3, value: 'v + t*x' },
      mass: { integral: 'u^2' },
      top: { max: 'u - 5' },
    };
    const { observables } = solve({ equation: { f: 0 }, observe }).series;
    expect(observables.off.at(-1)).toBeCloseTo(Math.cos(1) * Math.cos(0.3), 13);
    expect(observables.rate.at(-1)).toBeCloseTo(0.3 - Math.sin(1) * Math.cos(0.3), 13);
    expect(observables.mass.at(-1)).toBeCloseTo(Math.PI * Math.cos(1) ** 2, 13);
    expect(observables.top.at(-1)).toBeCloseTo(Math.cos(1) - 5, 13);
  });

  test('an exact solution that is not finite at the end gives no error, and a reason', () => {
    expect(solve({ exact: { u: '1/(1 - t)' } })).toMatchObject({
      status: 'done',
      error: null,
      message: expect.stringContaining('1/(1-t) divides by 0'),
    });
  });

  test('an observable that is not finite is null, never 0', () => {
    expect(solve({ observe: { root: { integral: 'sqrt(u)' } } }).series.observables.root[0]).toBeNull();
  });

  test.each([
    ['u - u^3', 3, 9 / 2 - 81 / 4],
    ['64*sin(u/64)', 1e-3, 1e-6 / 2 - 1e-12 / 24 / 4096],
    ['tanh(u)', 30, Math.log(Math.cosh(30))],
    ['u*exp(-u^2)', -2, (1 - Math.exp(-4)) / 2],
    ['u*sqrt(abs(u))', 4, 32 / 2.5],
    ['sin(u)*cos(u)', 40, Math.sin(40) ** 2 / 2],
    ['x', 2, 2 * (7.5 / 16) * 2 * Math.PI],
  ])('the energy for f = %s at u = %d', (f, u, potential) => {
    const { energy } = solve({ equation: { f, mass: 2 }, initial: { u, v: 3 }, time: { end: 1e-3, steps: 1 } }).series;
    expect(energy[0] / (2 * Math.PI * (9 / 2 + 2 * u * u - potential))).toBeCloseTo(1, 11);
  });

  test.each([
    ['an exact solution', { exact: { u: 'cos(t)*cos(x)' } }],
    ['a numerical reference', { reference: 'auto' }],
  ])('the largest error over time against %s', (_, reference) => {
    // Leapfrog turns the mode by θ a step, with cos θ = 1 − τ²/2. At t = 2π the error in u all but vanishes.
    const [steps, tau] = [40, Math.PI / 20];
    const gaps = Array.from({ length: steps + 1 }, (_, i) =>
      Math.abs(Math.cos(i * Math.acos(1 - tau ** 2 / 2)) - Math.cos(i * tau)),
    );
    const study = {
      equation: { f: 0 },
      methods: ['leapfrog'],
      time: { end: '2*pi', steps },
      error: { over: 'time' },
      ...reference,
    };
    expect(solve(study).error.max).toBeCloseTo(Math.max(...gaps), 12);
    expect(Math.max(...gaps)).toBeGreaterThan(100 * gaps.at(-1));
  });

  test('in a study in space the data are projected, not sampled', () => {
    const [coarse] = inputsOf(
      studyWith({ domain: circle(undefined, { refine: [8, 16] }), initial: { u: 'cos(x) + cos(7x)' } }),
    );
    const [start] = simulate(coarse).frames;
    expect(largestGap(start.u, sampled(start, Math.cos))).toBeLessThan(1e-14);
  });
});
