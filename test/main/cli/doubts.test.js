import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../../support/kglab';

const caseFile = (name) => resolve('test/fixtures/doubts', name);

test('a study that steps over a blow-up tells each kind of doubt once, and fits no order', async () => {
  const { kglab, json } = workspace();
  const { status, stdout, stderr } = await kglab('run', caseFile('past-blow-up.jsonc'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/8 of 8 runs, 8 with doubts/);
  expect(stdout.match(/in doubt \(.*step/g)).toHaveLength(8);
  expect(stderr.match(/^Doubt \(\w+\)/gm)).toEqual(['Doubt (resolution)', 'Doubt (step)', 'Doubt (drift)']);
  expect(stderr).toMatch(/The reference is itself in doubt/);

  const again = await json('run', caseFile('past-blow-up.jsonc'));
  expect(again.runs.every(({ reused, doubts }) => reused && doubts.length > 0)).toBe(true);
  expect(again.doubtedCount).toBe(8);
  expect(again.orders.map(({ order }) => order)).toEqual([null, null]);
});

test('unstable runs stay out of the order, with a note', async () => {
  const { orders } = await workspace().json('run', caseFile('unstable-point.jsonc'));
  expect(orders[0].order).toBeCloseTo(2, 2);
  expect(orders[0].note).toMatch(/left out 2 whose step is unstable/);
});

test.each([
  ['wrong-exact.jsonc', /exact\.u does not solve the equation/],
  ['signum-gordon.yaml', /f jumps at u = 0/],
])('check foretells the doubt of %s', async (name, warning) => {
  const { warnings } = await workspace().json('check', caseFile(name));
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('check warns when the finest step is too long for the force, at the end of a sweep too', async () => {
  const { api } = workspace().lab();
  const warningsAt = async (steps) => {
    const study = {
      parameters: { a: 1 },
      equation: { f: '-a^2*sin(u)' },
      domain: { bounds: [[0, 1]], n: 16 },
      initial: { u: 'sin(pi*x)' },
      time: { end: 1, steps },
      sweep: { 'parameters.a': [1, 5, 30] },
    };
    return (await api.check({ text: JSON.stringify(study), files: {} })).warnings;
  };
  expect(await warningsAt([5, 10])).toEqual([expect.stringMatching(/^c_lie with 10 steps: .* reaches 3,/)]);
  expect(await warningsAt([5, 100])).toEqual([]);
});
