import { describe, expect, test } from 'vitest';
import { BACKEND_IDS } from '../../../src-solver/backends/space';
import { run } from '../../support/solve';

const RING = { bounds: [[0, '2*pi']], boundary: 'periodic', n: 16 };
const spreadOf = (values) => Math.max(...values) - Math.min(...values);

describe.each(BACKEND_IDS)('on %s', (backend) => {
  test('a damped wave decays as e^(−γt/2)', () => {
    const study = {
      parameters: { g: 0.3, w: 'sqrt(1-g^2/4)' },
      equation: { f: '-g*v' },
      domain: RING,
      exact: { u: 'exp(-g*t/2)*cos(w*t)*cos(x)' },
      time: { end: 5, steps: 200 },
    };
    for (const method of ['c_lie4', 'etdrk4', 'bm02'])
      expect(run(study, { method, backend }).error.energy, method).toBeLessThan(1e-8);
  });

  test('a wave in an expanding universe is sin(t)/t', () => {
    const study = {
      equation: { f: '-2*u_t/t' },
      domain: RING,
      exact: { u: 'cos(x)*sin(t)/t' },
      time: { start: 1, end: 6, steps: 400 },
    };
    for (const method of ['c_lie4', 'etdrk4', 'bm02'])
      expect(run(study, { method, backend }).error.energy, method).toBeLessThan(1e-8);
  });

  test('walls that move give u = x cos t', () => {
    const study = {
      equation: { f: '-u^2 - x*cos(t) + x^2*cos(t)^2' },
      domain: { bounds: [[-1, 1]], boundary: { x: [{ value: '-cos(t)' }, { value: 'cos(t)' }] }, n: 16 },
      initial: { u: 'x' },
      time: { end: 3, steps: 30 },
    };
    const { u, v } = run(study, { backend });
    expect(u).toHaveLength(17);
    u.forEach((value, j) => expect(value).toBeCloseTo((j / 8 - 1) * Math.cos(3), 12));
    v.forEach((value, j) => expect(value).toBeCloseTo(-(j / 8 - 1) * Math.sin(3), 12));
  });

  test('the lowest mode of a sphere is sinc(r) cos t', () => {
    const study = {
      equation: { f: 0 },
      domain: { bounds: [[0, 'pi']], geometry: 'spherical', n: 16 },
      initial: { u: 'sinc(r)' },
      time: { end: 2, steps: 5 },
      observe: { centre: { at: 0 }, mass: { integral: 'u^2' }, slope: { at: 1, value: 'u_r' } },
    };
    const { u, series } = run(study, { backend });
    u.forEach((value, j) => {
      const r = (j * Math.PI) / 16;
      expect(value).toBeCloseTo((j === 0 ? 1 : Math.sin(r) / r) * Math.cos(2), 13);
    });
    expect(series.observables.centre.at(-1)).toBeCloseTo(Math.cos(2), 13);
    expect(series.observables.slope.at(-1)).toBeCloseTo((Math.cos(1) - Math.sin(1)) * Math.cos(2), 13);
    // ∫ 4π sin²r dr = 2π², and the energy is ½ω² times that.
    expect(series.observables.mass[0]).toBeCloseTo(2 * Math.PI ** 2, 3);
    expect(series.energy.at(-1)).toBeCloseTo(Math.PI ** 2, 12);
  });
});

test('a driven and damped fluxon on a ring reaches the speed 0.61825', () => {
  // The kink's motion changes ∫u by −2π times its speed.
  const { series } = run({
    equation: { f: '-sin(u) - 0.1*v + 0.1' },
    domain: { bounds: [[-20, 20]], boundary: { x: { jump: '2*pi' } }, n: 256 },
    initial: { u: '4*atan(exp(x)) + asin(0.1)' },
    time: { end: 200, steps: 2000 },
    methods: ['c_lie4'],
    observe: { speed: { integral: 'v/(2*pi)' } },
  });
  expect(Math.abs(series.observables.speed.at(-1))).toBeCloseTo(0.61825, 4);
});

test('a Q-ball turns in place and keeps its charge', () => {
  const [beta, w] = [0.5, 0.8];
  const study = {
    parameters: { beta, w, k: 'sqrt(1-w^2)' },
    equation: { complex: true, mass: 1, f: '2*abs(u)^2*u - 3*beta*abs(u)^4*u' },
    domain: { bounds: [[-40, 40]], boundary: 'periodic', n: 512 },
    exact: { u: 'exp(i*w*t)*sqrt(2*k^2/(1+sqrt(1-4*beta*k^2)*cosh(2*k*x)))' },
    time: { end: 10, steps: 400 },
    methods: ['bm02'],
    observe: { charge: { integral: 'im(conj(u)*v)' } },
  };
  const { error, series } = run(study);
  expect(error.energy).toBeLessThan(1e-7);
  // ∫ 2κ²/(1 + a cosh 2κx) dx = 2κ·artanh(√(1 − a²))/√(1 − a²), with 1 − a² = 4βκ².
  const root = 2 * Math.sqrt(beta * (1 - w * w));
  expect(series.observables.charge[0]).toBeCloseTo((w * Math.atanh(root)) / Math.sqrt(beta), 9);
  expect(spreadOf(series.observables.charge)).toBeLessThan(1e-11);

  const byPotential = run({ ...study, equation: { complex: true, mass: 1, potential: '-abs(u)^4/2+beta*abs(u)^6/2' } });
  expect(byPotential.error.energy).toBeLessThan(1e-7);
  expect(byPotential.series.energy[0]).toBeCloseTo(series.energy[0], 11);
});

describe('the φ⁴ kink has the energy 2√2/3', () => {
  test.each([
    ['slopes', 'neumann', 12],
    ['values', { x: [{ value: -1 }, { value: 1 }] }, 7],
    ['a slope and a value', { x: ['neumann', { value: 1 }] }, 7],
  ])('between %s', (_, boundary, digits) => {
    const { series } = run({
      definitions: { 'kink(s)': 'tanh(s/sqrt(2))' },
      equation: { potential: '(u^2-1)^2/4' },
      domain: { bounds: [[-25, 25]], boundary, n: 256 },
      initial: { u: 'kink(x)' },
      time: { end: 1, steps: 50 },
      methods: ['c_lie4'],
      observe: { mass: { integral: 'energy_density' } },
    });
    for (const energy of [series.energy[0], series.energy.at(-1), series.observables.mass.at(-1)])
      expect(energy).toBeCloseTo((2 * Math.SQRT2) / 3, digits);
  });
});

describe('the spherical oscillon', () => {
  const oscillon = {
    equation: { potential: '(u^2-1)^2/4' },
    domain: { bounds: [[0, 40]], geometry: 'spherical', boundary: { r: { value: -1 } }, n: 256 },
    initial: { u: '-1+2*exp(-r^2/2.86^2)' },
    time: { end: 30, steps: 600 },
    methods: ['bm02'],
    observe: { centre: { at: 0 } },
  };

  test('is the solution of w = r(u + 1) on a line, with 4π times its energy', () => {
    const sphere = run(oscillon);
    const line = run({
      equation: { f: '3*u^2/x-u^3/x^2', mass: 'sqrt(2)' },
      domain: { bounds: [[0, 40]], n: 256 },
      initial: { u: '2*x*exp(-x^2/2.86^2)' },
      time: { end: 30, steps: 2400 },
      methods: ['bm02'],
    });
    for (let j = 1; j <= 256; j++) expect(sphere.u[j]).toBeCloseTo(line.u[j] / ((j * 40) / 256) - 1, 4);
    // By quadrature.
    expect(sphere.series.energy[0] / (4 * Math.PI)).toBeCloseTo(6.571612, 5);
  });

  test('lives 7.4e3 within an absorbing layer', () => {
    // Copeland, Gleiser and Müller, hep-ph/9503217.
    const { series } = run({
      ...oscillon,
      domain: { ...oscillon.domain, bounds: [[0, 60]], n: 192, absorb: { width: 30 } },
      time: { end: 8000, steps: 32000 },
      observe: { core: { integral: 'energy_density*(r<10)' } },
    });
    const death = series.times[series.observables.core.findIndex((energy) => energy < 20)];
    expect(death).toBeGreaterThan(7300);
    expect(death).toBeLessThan(7600);
  });
});

describe('a φ⁴ kink and antikink', () => {
  /** When the centre is near +1, which is while they overlap. Half of the box will do, and no radiation returns. */
  function overlaps(speed, end) {
    const { series } = run({
      parameters: { s: speed, g: '1/sqrt(2*(1-s^2))' },
      equation: { potential: '(u^2-1)^2/4' },
      domain: { bounds: [[0, end / 2]], boundary: 'neumann', n: 1.6 * end },
      exact: { u: '1-tanh(g*(x+10-s*t))+tanh(g*(x-10+s*t))' },
      reference: 'none',
      time: { end, steps: 5 * end },
      methods: ['bm02'],
      observe: { centre: { at: 0 } },
    });
    return series.times.filter((_, i) => series.observables.centre[i] > 0);
  }

  test('escape after two bounces at the speeds from 0.1926 to 0.2034', () => {
    const escapes = (speed) => overlaps(speed, 320).at(-1) < 150;
    expect([0.1921, 0.1931, 0.2029, 0.2039].map(escapes)).toEqual([false, true, true, false]);
  });

  test('meet again at the speed 0.2600, and not at 0.2601', () => {
    expect([0.26, 0.2601].map((speed) => overlaps(speed, 1280).at(-1) > 50)).toEqual([true, false]);
  });
});
