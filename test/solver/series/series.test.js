import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { strongestFrequency } from '../../../src-solver/series/frequency';
import { doubtCase, inputsOf, problemsOf, run, solve, studyWith } from '../../support/solve';

// u = cos x · cos 3t.
const wave = (changes) => ({
  equation: { f: 0, speed: 3 },
  time: { end: 100, steps: 4000 },
  observe: { c: { at: 0 } },
  ...changes,
});

describe('by default the samples', () => {
  test('follow 200 oscillations', () => {
    const { series, statistics, warnings } = run(doubtCase('long-oscillation.yaml'));
    const { centre } = series.observables;
    const maxima = centre.filter((u, i) => u > centre[i - 1] && u > centre[i + 1]).length;
    expect(maxima).toBeGreaterThan(190);
    expect(maxima).toBeLessThan(210);
    expect(Math.abs((statistics.centre.frequency * 1000) / (2 * Math.PI) - maxima)).toBeLessThan(3);
    expect(warnings).toEqual([]);
  });

  test('are few where the observables are slow, and bounded where they are fast', () => {
    const count = (end) => solve(wave({ time: { end, steps: 300_000 } })).series.times.length;
    expect(count(2)).toBeLessThanOrEqual(402);
    expect(count(1000)).toBeGreaterThan(3000);
    expect(count(1000)).toBeLessThanOrEqual(20_001);
  });
});

describe('output.samples', () => {
  test('sets their number', () => {
    const { series } = solve(wave({ output: { samples: 401 } }));
    expect(series.times).toEqual(Array.from({ length: 401 }, (_, i) => i / 4));
    series.times.forEach((t, i) => expect(series.observables.c[i]).toBeCloseTo(Math.cos(3 * t), 9));
  });

  test('is taken from the frames when no fields are kept', () => {
    expect(run(doubtCase('series-without-fields.yaml')).series.times).toHaveLength(1001);
  });

  // With 49 samples each lies almost a period after the last, so that they draw one slow wave.
  test.each([49, 101])('of %i, which skip oscillations, say so and give no frequency', (samples) => {
    const { warnings, statistics } = solve(wave({ output: { samples } }));
    expect(warnings).toEqual([expect.stringMatching(/samples of c skip oscillations.*output\.samples/)]);
    expect(statistics.c).toMatchObject({ frequency: null, crossings: null });
  });

  test.each([1, 1e7])('of %i is refused', (samples) => {
    expect(problemsOf(() => solve(wave({ output: { samples } })))[0].path).toBe('output.samples');
  });
});

describe('statistics', () => {
  test('are those of the wave', () => {
    const observe = {
      c: { at: 0 },
      square: { at: 0, value: 'u^2' },
      ramp: { at: 0, value: 't' },
      zero: { integral: 'u' },
    };
    const { c, square, ramp, zero } = solve(wave({ observe, output: { samples: 4001 } })).statistics;
    expect(c.frequency).toBeCloseTo(3, 8);
    expect(c.crossings).toBe(Math.floor(300 / Math.PI + 0.5));
    expect(c.mean).toBeCloseTo(Math.sin(300) / 300, 5);
    expect([c.min, c.max].map((value) => value.toFixed(4))).toEqual(['-1.0000', '1.0000']);
    expect(square.frequency).toBeCloseTo(6, 8);
    expect(ramp).toMatchObject({ min: 0, max: 100, frequency: null, crossings: 0 });
    expect(zero).toMatchObject({ frequency: null, crossings: 0 });
  });

  const within = (min, max) => fc.double({ min, max, noNaN: true });
  const holds = (check) => fc.assert(fc.property(within(0.3, 6), within(0, 6), within(-50, 50), check), { seed: 12 });

  test('find the frequency of a sine at uneven times', () => {
    const times = Array.from({ length: 500 }, (_, i) => Math.round(1.37 * i) / 6.84);
    holds((omega, phase, level) => {
      const values = times.map((t) => level + Math.cos(omega * t + phase));
      expect(strongestFrequency(times, values)).toBeCloseTo(omega, 7);
    });
  });

  test('find the stronger of two frequencies', () => {
    const times = Array.from({ length: 500 }, (_, i) => i / 5);
    holds((omega, phase, level) => {
      const values = times.map((t) => level + Math.cos(omega * t + phase) + 0.4 * Math.sin((omega + 1.5) * t));
      expect(strongestFrequency(times, values)).toBeCloseTo(omega, 4);
    });
  });
});

describe('time.stop', () => {
  const stopped = (stop, changes) => solve(wave({ time: { end: 100, steps: 100_000, stop }, ...changes }));

  test('ends the run at the first step where it holds, however briefly', () => {
    const { status, series, frameTimes, u, transforms } = stopped('c < -0.9999');
    const time = Math.ceil((1000 * Math.acos(-0.9999)) / 3) / 1000;
    expect([status, series.times.at(-1), frameTimes.at(-1)]).toEqual(['done', time, time]);
    expect(u[0]).toBeCloseTo(Math.cos(3 * time), 11);
    expect(transforms).toBe(4000 * time);
  });

  test('may use t, the energy and parameters', () => {
    // Under −2γv a constant rate has the energy π·e^(−4γt).
    const decay = { parameters: { g: 0.25 }, equation: { f: '-2*g*v' }, initial: { u: 0, v: 1 }, methods: ['bm02'] };
    expect(stopped('energy < pi*g', decay).time).toBe(Math.ceil(1000 * Math.log(4)) / 1000);
    expect(stopped('(t > 2)*(c > 0.5)').time).toBe(2.001);
  });

  test('may hold at once, or never', () => {
    expect(stopped('c > 0')).toMatchObject({ status: 'done', time: 0, frameTimes: [0] });
    expect(solve(wave({ time: { end: 1, steps: 10, stop: 'c > 2' } })).time).toBe(1);
  });

  test.each([
    ['core < 5', /core/],
    ['c', /condition/],
    ['1 < 2', /never changes/],
  ])('%s is refused', (stop, message) => {
    const [problem] = problemsOf(() => stopped(stop));
    expect(problem).toMatchObject({ path: 'time.stop', message: expect.stringMatching(message) });
  });
});

describe('observables', () => {
  test('take slopes and the energy density', () => {
    const { series } = solve({
      equation: { f: 0 },
      domain: { bounds: [0, 1].map(() => [0, 'pi']), boundary: { x: 'dirichlet', y: 'neumann' }, n: 16 },
      initial: { u: 'sin(x)*cos(2*y)' },
      observe: {
        slope: { at: [0.3, 0.4], value: 'u_y' },
        least: { min: 'u_x' },
        density: { at: [0, 0], value: 'energy_density' },
        whole: { integral: 'energy_density' },
      },
    });
    const first = Object.values(series.observables).map(([value]) => value);
    [-2 * Math.sin(0.3) * Math.sin(0.8), -1, 0.5, (5 * Math.PI ** 2) / 8].forEach((value, i) =>
      expect(first[i]).toBeCloseTo(value, 12),
    );
  });

  test('that are 0/0 on a wall take their limit there', () => {
    const { series, warnings } = run(doubtCase('radial-energy.yaml'));
    expect(series.energy[0]).toBeCloseTo(6.571612, 6);
    expect(series.observables.peak[0]).toBeCloseTo(2, 5);
    expect(warnings).toEqual([]);
  });

  test('that have no value say why', () => {
    const { series, warnings } = solve({ observe: { root: { integral: 'sqrt(u)' }, pole: { at: 0, value: '1/x' } } });
    expect(series.observables.root[0]).toBeNull();
    expect(warnings).toEqual([
      expect.stringMatching(/^observe\.root has no value at t = 0: sqrt\(u\) needs u ≥ 0/),
      expect.stringMatching(/^observe\.pole has no value at t = 0/),
    ]);
  });
});

test('the runs of a sweep share a budget for frames', () => {
  const framesOf = (count) => {
    const sweep = { 'parameters.a': { from: 1, to: count } };
    return inputsOf(studyWith({ parameters: { a: 1 }, time: { end: 1, steps: 200 }, sweep }))[0].frames;
  };
  expect([20, 300, 1000, 2000].map(framesOf)).toEqual([101, 51, 11, 2]);
});
