import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { BACKEND_IDS } from '../../../src-solver/backends/space';
import { METHODS } from '../../../src-solver/methods/list';
import { Integrator } from '../../../src-solver/run/integrator';
import { pointCount } from '../../../src-solver/spectral/grid';
import { fitOrder } from '../../../src-solver/study/fit';
import { anyDomain, SEEDED } from '../../support/arbitraries';
import { inputsOf, largestGap, simulate, solve, studyWith } from '../../support/solve';

/** A manufactured solution: f is whatever makes u = w cos(2t + 1) solve the equation, with w a mode of wavenumber² k2. */
function manufactured(boundary, w, k2, bounds) {
  const u = `(${w}*cos(2*t + 1))`;
  return {
    equation: { f: `sin(u) - sin(${u}) + (${k2}*1.5^2 + 0.5^2 - 4)*${u}`, mass: 0.5, speed: 1.5 },
    domain: { bounds, boundary, n: 6 },
    initial: {},
    exact: { u },
  };
}

const PROBLEMS = {
  '1D periodic': manufactured('periodic', 'sin(x + 1)', 1, [[0, '2*pi']]),
  '2D Dirichlet': manufactured('dirichlet', 'sin(x)*sin(y/2)', 1.25, [
    [0, 'pi'],
    [0, '2*pi'],
  ]),
  '3D Neumann': manufactured('neumann', 'cos(x)*cos(z/2)', 1.25, [
    [0, 'pi'],
    [0, 4],
    [0, '2*pi'],
  ]),
};

describe.each(METHODS)('$id', (method) => {
  test.each(Object.keys(PROBLEMS))(`has order ${method.order} in %s`, (name) => {
    const steps = method.order === 4 ? [20, 40, 80] : [100, 200, 400];
    const runs = inputsOf(
      studyWith({ ...PROBLEMS[name], methods: [method.id], time: { start: 0.5, end: 1.5, steps } }),
    );
    const { order } = fitOrder(
      runs.map((input) => ({ size: 1 / input.time.steps, error: simulate(input).error.energy })),
    );
    expect(Math.abs(order - method.order)).toBeLessThan(0.05);
  });

  test('does the transforms that it declares', () => {
    let counted = 0;
    const counting = (equation) => {
      const space = BACKENDS.fftjs(equation);
      const tally =
        (name, transforms) =>
        (...args) => ((counted += transforms), space[name](...args));
      return {
        ...space,
        force: tally('force', 2),
        kickForce: tally('kickForce', 2),
        forceAndRate: tally('forceAndRate', 4),
      };
    };
    new Integrator(inputsOf(studyWith({ methods: [method.id] }))[0], counting, {}).advance(10);
    expect(counted).toBe(method.transforms.start + 10 * method.transforms.step);
  });

  test('gives the same on both back ends, on any grid', () => {
    fc.assert(
      fc.property(anyDomain, fc.boolean(), (domain, dealias) => {
        const random = { random: { decay: 2 } };
        const study = {
          equation: { f: 'tanh(u) - u^3 + x*cos(t)', mass: 1 },
          domain: { ...domain, dealias },
          initial: { u: random, v: random },
          time: { end: 0.02, steps: 4 },
          methods: [method.id],
        };
        const [fast, plain] = BACKEND_IDS.map((backend) => solve(study, backend));
        expect(Math.max(largestGap(fast.u, plain.u), largestGap(fast.v, plain.v))).toBeLessThan(1e-11);
      }),
      { ...SEEDED, numRuns: 10 },
    );
  });
});

describe.each(BACKEND_IDS)('on %s', (backend) => {
  const SYMMETRIC = ['ss68', 'hl21', 'd79', 'gss98', 'hl00', 'gh06', 'g15', 'leapfrog', 'bm02'];

  /** Steps forward, turns the velocity round, steps again, and gives the distance from the start. */
  function returnGap(method, domain, seed) {
    const random = { random: { decay: 2, seed } };
    const study = studyWith({
      domain,
      initial: { u: random, v: random },
      time: { end: 0.1, steps: 5 },
      methods: [method],
    });
    const run = new Integrator(inputsOf(study)[0], BACKENDS[backend], {});
    const values = () => {
      const u = new Float64Array(pointCount(run.space.grid));
      run.space.getValues(run.u, u);
      return u;
    };
    const start = values();
    run.advance(5);
    run.restore(
      0,
      run.u.raw().slice(),
      run.v.raw().map((value) => -value),
    );
    run.advance(5);
    const gap =
      largestGap(values(), start) /
      largestGap(
        start,
        start.map(() => 0),
      );
    run.space.dispose();
    return gap;
  }

  test('the symmetric methods are reversible', () => {
    fc.assert(
      fc.property(fc.constantFrom(...SYMMETRIC), anyDomain, fc.nat(), (...args) => {
        expect(returnGap(...args)).toBeLessThan(1e-13);
      }),
      SEEDED,
    );
  });

  test('c_lie is not', () => {
    expect(returnGap('c_lie', { bounds: [[0, 1]], n: 16 }, 1)).toBeGreaterThan(1e-9);
  });

  test('the linear flow conserves energy', () => {
    fc.assert(
      fc.property(anyDomain, fc.nat(), fc.constantFrom(0, 0.7), (domain, seed, mass) => {
        const random = { random: { decay: 0, seed } };
        const { series } = solve(
          { equation: { f: 0, mass, speed: 1.3 }, domain, initial: { u: random, v: random } },
          backend,
        );
        expect(Math.abs(series.energy.at(-1) / series.energy[0] - 1)).toBeLessThan(1e-13);
      }),
      SEEDED,
    );
  });

  test.each([
    ['ss68', { splitting: { kicks: [0, 1, 0], drifts: ['1/2', 0.5] } }],
    ['d79', { splitting: { kicks: [0.5, 0.5], drifts: [1] } }],
    ['gh06', { trigonometric: { phi: 'sin(z)/z', psi1: 'sinc(z)^2' } }],
    ['hl00', { trigonometric: { phi: 1, psi1: 'sinc(z)' } }],
  ])("a user's own spelling of %s gives the same", (id, scheme) => {
    const study = { equation: { f: 'cos(u + t)' }, initial: { u: 'exp(cos(x))' } };
    const [listed, own] = [id, { name: 'mine', ...scheme }].map((method) =>
      solve({ ...study, methods: [method] }, backend),
    );
    expect(largestGap(own.v, listed.v)).toBeLessThan(1e-13);
  });
});
