import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src-solver/methods/list';
import { halvingOrders, inputsOf, largestGap, plannedRuns, problemsOf, run } from '../../support/solve';

// A source term makes cos 2t · sin x a solution for any g.
const manufactured = (force) => ({
  definitions: { 'g(a, b)': force },
  equation: { f: 'g(u, v) - g(cos(2*t)*sin(x), -2*sin(2*t)*sin(x)) - 3*cos(2*t)*sin(x)' },
  domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 48 },
  exact: { u: 'cos(2*t)*sin(x)' },
  time: { end: 2 },
});
const LINEAR = manufactured('-sin(a) - (1+cos(x)*sin(t)/2)*b');
const CUBIC = manufactured('-sin(a) - b^3/4');
const ids = (takes) => METHODS.filter(({ damping }) => takes.includes(damping?.takes)).map(({ id }) => id);

describe.each([
  ['linear in v', LINEAR, ids(['linear', 'any'])],
  ['cubic in v', CUBIC, ids(['any'])],
])('a force that is %s', (_, study, methods) => {
  test.each(methods)('leaves %s its order', (method) => {
    const { order } = METHODS.find(({ id }) => id === method);
    const [found] = halvingOrders([80, 160].map((steps) => run(study, { method, steps }).error.energy));
    expect(Math.abs(found - order)).toBeLessThan(0.2);
  });

  test('gives the same on both back ends', () => {
    for (const method of methods) {
      const [a, b] = ['simd', 'fftjs'].map((backend) => run(study, { method, steps: 9, backend }));
      expect(Math.max(largestGap(a.u, b.u), largestGap(a.v, b.v)), method).toBeLessThan(1e-12);
    }
  });

  test('refuses every other method by name, with those that would do', () => {
    for (const { id } of METHODS.filter(({ id }) => !methods.includes(id))) {
      const [{ message }] = problemsOf(() => run(study, { method: id, steps: 9 }));
      expect(message).toContain(`${id} cannot take`);
      expect(message).toContain(methods.join(', '));
    }
  });

  test('has an automatic reference of order 4', () => {
    const unknown = { ...study, exact: undefined, initial: { u: 'sin(x)' }, time: { end: 2, steps: [10, 20] } };
    const { input } = plannedRuns(unknown).find(({ role }) => role === 'reference');
    expect(METHODS.find(({ id }) => id === input.method.id).order).toBe(4);
    expect(methods).toContain(input.method.id);
  });
});

test('the methods that take any force are the exponential ones', () => {
  expect(ids(['any']).sort()).toEqual(['c_lie', 'c_lie4', 'etdrk4']);
  expect(ids(['linear'])).toEqual(expect.arrayContaining(['lie', 'ss68', 'bm02']));
});

describe('an absorbing layer', () => {
  const packet = (k, absorb) => ({
    parameters: { k, w: 'sqrt(1+k^2)' },
    equation: { f: 0, mass: 1 },
    domain: { bounds: [[-60, 60]], boundary: 'dirichlet', n: 512, absorb },
    initial: { u: 'exp(-x^2/100)*cos(k*x)' },
    time: { end: 180, steps: 1800 },
    methods: ['bm02'],
  });
  const left = (study) => {
    const { energy } = run(study).series;
    return energy.at(-1) / energy[0];
  };

  test('takes a wave packet out of the box at its default strength', () => {
    expect(left(packet(1, { width: 20 }))).toBeLessThan(1e-4);
    expect(left(packet(2, { width: 20 }))).toBeLessThan(1e-9);
  });

  test('on one side takes the half that goes there', () => {
    const study = { ...packet(2, { width: 20, sides: 'x+' }), time: { end: 130, steps: 1300 } };
    expect(left(study)).toBeCloseTo(0.5, 4);
  });

  test.each([
    [{ width: 60 }, 'width', /would fill/],
    [{ width: 5, sides: 'y' }, 'sides', /not a side/],
    [{ width: 5, strength: -1 }, 'strength', /negative/],
  ])('%j is refused', (absorb, key, message) => {
    expect(problemsOf(() => inputsOf(packet(1, absorb)))).toEqual([
      expect.objectContaining({ path: `domain.absorb.${key}`, message: expect.stringMatching(message) }),
    ]);
  });
});
