import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { METHODS } from '../../../src-solver/methods/list';
import { Simulation } from '../../../src-solver/run/simulation';
import { columnsOf } from '../../../src-solver/run/state';
import { studyOfInput } from '../../../src-solver/study/of-input';
import { halvingOrders, inputsOf, largestGap, problemsOf, run } from '../../support/solve';

const RING = { bounds: [[0, '2*pi']], boundary: 'periodic', n: 24 };
const columns = (result) => Object.fromEntries(columnsOf(result));

// With these sources a = cos t · sin x and b = sin 2t · cos x solve the system.
const COUPLED = {
  definitions: { A: 'cos(t)*sin(x)', B: 'sin(2*t)*cos(x)' },
  equation: {
    fields: { a: { f: '-a*b^2 + A*B^2 + A', mass: 1 }, b: { f: '-b*a^2 + B*A^2 - 3.75*B', speed: 0.5 } },
  },
  domain: RING,
  exact: { a: 'A', b: 'B' },
  time: { end: 1 },
};

// A plane wave of a complex field has ω² = k² + m² + |u|².
const PLANE_WAVE = {
  equation: { complex: true, mass: 1, f: '-abs(u)^2*u' },
  domain: RING,
  exact: { u: '0.5*exp(i*(2*x - sqrt(5.25)*t))' },
  time: { end: 1 },
};

describe.each([
  ['two coupled fields', COUPLED],
  ['a complex field', PLANE_WAVE],
])('%s', (_, study) => {
  test.each(METHODS)('keep the order of $id, on both back ends', ({ id: method, order }) => {
    const [found] = halvingOrders([40, 80].map((steps) => run(study, { method, steps }).error.energy));
    expect(found).toBeGreaterThan(order - 0.15);
    const [a, b] = ['simd', 'fftjs'].map((backend) => run(study, { method, steps: 20, backend }));
    expect(Math.max(largestGap(a.u, b.u), largestGap(a.v, b.v))).toBeLessThan(1e-12);
  });
});

test('eight fields that do not meet move as they would alone, in 2D', () => {
  const domain = { bounds: [RING.bounds[0], [0, 1]], boundary: { x: 'periodic', y: 'neumann' }, n: [12, 6] };
  const own = (name, k) => ({ f: `-sin(${name})`, mass: k / 4, speed: 1 + k / 8 });
  const data = (k) => `cos(x+${k})*cos(pi*y)`;
  const names = [...'abcdfghk'];
  const common = { domain, time: { end: 1, steps: 7 }, methods: ['c_lie4'] };
  const together = run({
    ...common,
    equation: { fields: Object.fromEntries(names.map((name, k) => [name, own(name, k)])) },
    initial: Object.fromEntries(names.map((name, k) => [name, data(k)])),
  });
  const apart = names.map((_, k) => run({ ...common, equation: own('u', k), initial: { u: data(k) } }));
  names.forEach((name, k) => {
    expect(largestGap(columns(together)[name], apart[k].u)).toBeLessThan(1e-13);
    expect(largestGap(columns(together)[`${name}_t`], apart[k].v)).toBeLessThan(1e-13);
  });
  expect(together.series.energy[0]).toBeCloseTo(
    apart.reduce((sum, { series }) => sum + series.energy[0], 0),
    11,
  );
});

test('a potential of two fields gives their forces and their energy', () => {
  const common = { domain: RING, initial: { a: 'cos(x)', b: '2', b_t: '1' }, time: { end: 1, steps: 20 } };
  const typed = run({ ...common, equation: { fields: { a: { f: '-a*b^2' }, b: { f: '-b*a^2' } } } });
  const derived = run({ ...common, equation: { fields: { a: {}, b: {} }, potential: '(a*b)^2/2 + 1' } });
  expect(largestGap(typed.u, derived.u)).toBeLessThan(1e-13);
  // ∫ ½sin²x + ½ + 2cos²x, and 1 more under the potential as typed.
  expect(typed.series.energy[0]).toBeCloseTo(3.5 * Math.PI, 12);
  expect(derived.series.energy[0]).toBeCloseTo(5.5 * Math.PI, 12);
});

const COMBINED = {
  'a damped complex field in a sphere': {
    // u = sinc(r)·e^{λt} with λ² + 0.2λ + 1 + 1 = 0, on a radius where the wall value is not 0.
    parameters: { w: 'sqrt(1.99)' },
    equation: { complex: true, f: '-0.2*v', mass: 1 },
    domain: { bounds: [[0, 2]], geometry: 'spherical', boundary: { r: { value: 'exact' } }, n: 128 },
    exact: { u: 'sinc(r)*exp((-0.1+i*w)*t)' },
    time: { end: 2, steps: 200 },
    methods: ['c_lie4'],
  },
  'two fields between walls': {
    ...COUPLED,
    domain: { bounds: [[0.3, 2]], boundary: { x: { value: 'exact' } }, n: 128 },
    time: { end: 2, steps: 200 },
    methods: ['c_lie4'],
  },
};

describe.each(Object.entries(COMBINED))('%s', (_, study) => {
  test.each(['simd', 'fftjs'])('is right on %s', (backend) => {
    expect(run(study, { backend }).error.max).toBeLessThan(1e-7);
  });

  test('goes on from a checkpoint with the same bits', () => {
    const [input] = inputsOf(study);
    const [first, second] = [0, 1].map(() => new Simulation(input, BACKENDS.simd, {}, () => 0));
    while (first.step < 77) first.advance();
    const { bookmark, arrays } = structuredClone(first.checkpoint());
    second.resume(bookmark, arrays);
    for (const simulation of [first, second]) while (!simulation.finished) simulation.advance();
    expect(second.state()).toEqual(first.state());
    expect(second.outcome()).toEqual(first.outcome());
  });

  test('is posed again by the study of its input', () => {
    const [input] = inputsOf(study);
    expect(inputsOf(studyOfInput(input))).toEqual([input]);
  });
});

describe('what cannot be posed is refused by name', () => {
  const fields = (names) => ({ fields: Object.fromEntries([...names].map((name) => [name, {}])) });
  const base = { ...PLANE_WAVE, time: { end: 1, steps: 5 } };
  test.each([
    ['nine fields', { equation: fields('abcdfghkl') }, /^equation\.fields/, /8|eight/],
    ['a field named as a coordinate', { equation: fields('ax') }, /^equation\.fields/, /x/],
    ['f beside fields', { equation: { ...fields('ab'), f: 'a' } }, /^equation/, /field/],
    ['a complex observable', { observe: { q: { integral: 'u^2' } } }, /^observe\.q/, /must be real/],
    ['a complex potential', { equation: { complex: true, potential: 'u^2' } }, /^equation\.potential/, /must be real/],
    [
      'a periodic sphere',
      { domain: { ...RING, geometry: 'spherical' }, exact: { u: 0 } },
      /^domain\.boundary/,
      /sphere/,
    ],
    ['a shell', { domain: { bounds: [[1, 2]], geometry: 'spherical', n: 8 } }, /^domain\.bounds/, /centre/],
  ])('%s', (_, changes, path, message) => {
    const [problem] = problemsOf(() => inputsOf({ ...base, ...changes }));
    expect(problem.path).toMatch(path);
    expect(problem.message).toMatch(message);
  });
});
