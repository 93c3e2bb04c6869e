import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { doubtCase, inputsOf, readStudy, run, simulate, solve } from '../../support/solve';

const kinds = ({ doubts }) => doubts.map(({ kind }) => kind);
const messageOf = ({ doubts }, kind) => doubts.find((doubt) => doubt.kind === kind).message;
const line = (n, boundary = 'periodic', bounds = [0, '2*pi']) => ({ bounds: [bounds], boundary, n });

describe('resolution', () => {
  const walls = doubtCase('walls-too-thin.jsonc');

  test('is doubted when walls form that are thinner than a cell', () => {
    const result = run(walls, { steps: 3000 });
    expect(kinds(result)).toEqual(['resolution']);
    expect(messageOf(result, 'resolution')).toMatch(/n = 64.* by t = 0\.5.*Raise domain\.n/);
  });

  test('is not on a grid that gives the right answer', () => {
    const result = run(walls, { n: 1024, steps: 600, method: 'bm02' });
    expect(result.series.observables.c.at(-1)).toBeCloseTo(0.128, 3);
    expect(result.doubts).toEqual([]);
  });

  test('is doubted when smooth data are too fine for the grid', () => {
    const result = solve({ domain: line(32, 'periodic', [-20, 20]), initial: { u: 'exp(-x^2)' } });
    expect(messageOf(result, 'resolution')).toMatch(/from the start/);
  });

  test.each([
    ['random', { random: { regularity: 0.5 } }],
    ['a step', 'sign(x-pi)'],
    ['a hat', 'max(0, 1-abs(x-pi))'],
  ])('is not doubted for data that are rough on purpose: %s', (_, u) => {
    expect(solve({ domain: line(64), initial: { u }, time: { end: 1, steps: 100 } }).doubts).toEqual([]);
  });

  test('is doubted in a small field beside a large one, along the second axis', () => {
    const result = run({
      equation: { fields: { big: { f: 0 }, small: { f: '100*small*(1-1e8*small^2)' } } },
      domain: { bounds: [0, 1].map(() => [0, 20]), boundary: 'periodic', n: [8, 64] },
      initial: { big: 'cos(pi*x/10)', small: '1e-5*sin(pi*y/10)' },
      time: { end: 3, steps: 1000 },
    });
    expect(messageOf(result, 'resolution')).toContain('resolves small');
  });
});

describe('the step', () => {
  test('is doubted in every run that steps over a blow-up', () => {
    for (const input of inputsOf(doubtCase('past-blow-up.jsonc')))
      expect(messageOf(simulate(input), 'step')).toMatch(/too long for the force.*may blow up/);
  });

  test('is doubted past the limit of stability, τ·ω_max = 2 with ω_max = 64π', () => {
    const study = doubtCase('unstable-point.jsonc');
    expect([50, 100, 101].map((steps) => kinds(run(study, { steps })))).toEqual([['step'], ['step'], []]);
  });

  test.each([
    ['a stiff force', '-400*u - v', /for the force from the start: τ·√\|∂f\/∂u\| reaches 2,/],
    ['strong damping', '-18*v', /for the damping from the start: τ·\|∂f\/∂v\| reaches 1\.8,/],
    ['a fast drive', '-u + cos(63*t)/100', /follow the force in time/],
  ])('is doubted under %s, and the steps that are suggested end the doubt', (_, f, fault) => {
    const message = messageOf(solve({ equation: { f } }), 'step');
    expect(message).toMatch(fault);
    const steps = Number(/about (\d+) steps/.exec(message)[1]);
    expect(solve({ equation: { f }, time: { end: 1, steps } }).doubts).toEqual([]);
  });

  test('is doubted under a wall that shakes faster', () => {
    const domain = line(256, { x: [{ value: 'sin(30*t)^3' }, 'dirichlet'] });
    expect(messageOf(solve({ domain, initial: { u: 0 } }), 'step')).toMatch(/wall data/);
  });

  test.each([
    ['a cusp', { equation: { f: '-sign(u)*sqrt(abs(u))' }, domain: line(256), time: { end: 1, steps: 200 } }],
    ['damping that a splitting solves', { equation: { f: '-18*v' }, methods: ['bm02'] }],
    ['a slow ramp', { equation: { f: '-u + t^2' } }],
  ])('is not doubted under %s', (_, changes) => expect(kinds(solve(changes))).not.toContain('step'));
});

describe('a diverged run says whether a smaller step is likely to cure it', () => {
  test.each([
    ['a blow-up', { equation: { f: 'u^3' }, initial: { u: 2 }, time: { end: 2, steps: 2000 } }, /is unlikely/],
    ['exponential growth', { equation: { f: 'u' }, initial: { u: 1 }, time: { end: 400, steps: 4000 } }, /is unlikely/],
    ['a restoring force', { equation: { f: '-u^3' }, initial: { u: 30 }, time: { end: 9, steps: 90 } }, /is likely/],
    ['strong damping', { equation: { f: '-900*v' }, time: { end: 20, steps: 200 } }, /likely|may cure/],
    ['leapfrog', { methods: ['leapfrog'], time: { end: 400, steps: 400 } }, /is likely.*at least 1601 steps/],
  ])('%s', (_, changes, verdict) => {
    const { status, message } = solve(changes);
    expect(status).toBe('diverged');
    expect(message).toMatch(verdict);
  });
});

describe('energy drift', () => {
  const drifting = { ...doubtCase('energy-drift.jsonc'), time: { end: 200, steps: 2000 } };

  test('is doubted, and not once the method is accurate', () => {
    expect(messageOf(run(drifting), 'drift')).toMatch(/from 15\.7\d* to .* by t = /);
    expect(run(drifting, { method: 'bm02' }).doubts).toEqual([]);
  });

  test.each([
    ['a vacuum energy', 'u^4/4 + 1e6'],
    ['a total of zero', 'u^4/4 - 2.5'],
  ])('is not hidden or made by %s', (_, potential) => {
    const study = { ...drifting, equation: { potential } };
    expect(kinds(run(study))).toEqual(['drift']);
    expect(run(study, { method: 'bm02' }).doubts).toEqual([]);
  });

  test.each([
    ['damping', { equation: { f: '-sin(u)-v' } }],
    ['a drive', { equation: { f: '-sin(u)+cos(t)' } }],
    ['a solution at rest', { equation: { f: 'u-u^3' }, initial: { u: 1 } }],
    ['the zero solution', { initial: { u: 0 } }],
    [
      'round-off about a vacuum',
      {
        equation: { potential: '(u^2-2)^2' },
        domain: line(21),
        initial: { u: 'sqrt(2)' },
        time: { end: 9, steps: 900 },
      },
    ],
    ['a wave too faint for its potential', { equation: { potential: '1-cos(u)' }, initial: { u: '1e-8*cos(x)' } }],
    [
      'walls that carry the whole solution',
      {
        equation: { f: '-u^2 - x*cos(t) + x^2*cos(t)^2' },
        domain: line(64, { x: { value: 'exact' } }, [-1, 1]),
        initial: {},
        exact: { u: 'x*cos(t)' },
      },
    ],
  ])('is not doubted under %s', (_, changes) => expect(solve(changes).doubts).toEqual([]));
});

describe('an exact solution', () => {
  const wrong = doubtCase('wrong-exact.jsonc');

  test('that does not solve the equation is doubted', () => {
    // The residual is 2 sin u, whose largest value is 2.
    expect(messageOf(run(wrong, { steps: 50 }), 'residual')).toMatch(/exact\.u does not solve.*residual of (2|1\.9),/);
    expect(run({ ...wrong, equation: { f: '-sin(u)' } }, { steps: 200 }).doubts).toEqual([]);
  });

  test('that is not where the run starts is doubted', () => {
    const result = solve({ equation: { f: 0 }, exact: { u: 'cos(x-t)' }, initial: { u: 'cos(x)', v: 0 } });
    expect(messageOf(result, 'residual')).toMatch(/initial\.v differs/);
  });

  test('is judged by the Laplacian of a sphere', () => {
    const domain = { bounds: [[0, 'pi']], geometry: 'spherical', n: 32 };
    const doubted = (u) => kinds(solve({ equation: { f: 0 }, domain, initial: {}, exact: { u } })).includes('residual');
    expect(['sinc(r)*cos(t)', 'sin(r)*cos(t)'].map(doubted)).toEqual([false, true]);
  });
});

describe('a jump in f', () => {
  test('is doubted under the methods that use its derivative', () => {
    const study = doubtCase('signum-gordon.yaml');
    expect(messageOf(run(study), 'smoothness')).toMatch(/f jumps at u = 0\. c_lie/);
    expect(kinds(run(study, { method: 'ss68' }))).not.toContain('smoothness');
  });

  test.each([
    ['where(t<0.5, 1, 0)', true],
    ['where(t>=0, 1, 0)', false],
    ['where(u>7, 1, 0)', false],
    ['sign(x-3)*sin(u)', false],
    ['-abs(u)', false],
  ])('%s is doubted: %s', (f, expected) => {
    expect(kinds(solve({ equation: { f } })).includes('smoothness')).toBe(expected);
  });
});

const EXAMPLES = readdirSync('assets/examples').filter((file) => file.endsWith('.jsonc') && file !== 'blow-up.jsonc');

test.each(EXAMPLES)('the finest run of each method in %s has no doubt', (file) => {
  const inputs = inputsOf(readStudy(`assets/examples/${file}`));
  for (const input of new Map(inputs.map((each) => [JSON.stringify(each.method), each])).values()) {
    const { doubts, warnings } = simulate({ ...input, frames: Math.min(input.frames, 3) });
    expect([...doubts, ...warnings]).toEqual([]);
  }
});
