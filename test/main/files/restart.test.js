// Every kind of problem starts again from its own exports and from its saved run.
import { expect, test } from 'vitest';
import { openDataSources } from '../../../src-main/lab/data-sources';
import { workspace } from '../../support/kglab';
import { distance, gridOf, loaded, runDraft, sampled, stateOf } from './support';

const box = (boundary, ...n) => ({ bounds: n.map(() => [0, 2]), boundary, n });
const PROBLEMS = {
  'named fields': {
    equation: { potential: 'a^2*φ^2', fields: { a: {}, φ: { speed: 0.5 }, A: {} } },
    domain: box('periodic', 8, 8),
    initial: { a: 'sin(pi*x)', φ: 'cos(pi*y)', φ_t: 1, A: 2 },
  },
  'complex fields': {
    equation: { complex: true, potential: 'abs(p*q)^2', fields: { p: {}, q: {} } },
    domain: box('periodic', 8),
    initial: { p: 'exp(i*pi*x)', q: '2-i', q_t: 'i' },
  },
  'a complex u': { equation: { complex: true, f: '-u' }, domain: box('neumann', 6, 4), initial: { u: 'i+cos(pi*x)' } },
  'mixed walls with data': {
    equation: { f: '-u^3' },
    domain: box({ x: [{ value: 1 }, 'neumann'], y: 'periodic' }, 8, 8),
    initial: { u: '1+sin(pi*x/4)*cos(pi*y)' },
  },
  'a sphere': {
    equation: { f: 'u-u^3' },
    domain: { ...box({ r: { value: -1 } }, 16), geometry: 'spherical' },
    initial: { u: 'sinc(pi*r/2)-1' },
  },
};

test.each(Object.entries(PROBLEMS))('%s', async (_, problem) => {
  const lab = workspace().lab({ jobs: 1 });
  const study = { ...problem, time: { end: 0.3, steps: 3 } };
  const { id } = (await lab.run(study)).runs[0];
  const last = stateOf(lab, id);
  const names = problem.equation.fields
    ? Object.keys(problem.equation.fields).flatMap((name) => [name, `${name}_t`])
    : ['u', 'v'];
  for (const format of ['run', 'csv', 'json', 'npz', 'mat']) {
    const files = format === 'run' ? {} : { state: (await lab.api.exportFile([id], format)).bytes };
    const initial = Object.fromEntries(names.map((name) => [name, format === 'run' ? { run: id } : { file: 'state' }]));
    const { runs, warnings } = await runDraft(lab, { text: JSON.stringify({ ...study, initial }), files });
    const first = stateOf(lab, runs[0].id, 0);
    expect(Math.max(distance(first.u, last.u), distance(first.v, last.v)), format).toBeLessThan(1e-13);
    const expected = format === 'run' || format === 'csv' ? [] : [expect.stringMatching(/^state also holds/)];
    expect(warnings, format).toEqual(expected);
  }
});

test('a saved run is not taken for one whose axes have other walls, nor a line for a sphere', async () => {
  const lab = workspace().lab({ jobs: 1 });
  const sources = await openDataSources(lab.store, {});
  const idOf = async (domain) =>
    (await lab.run({ equation: { f: 0 }, domain, initial: { u: 0 }, time: { end: 1, steps: 1 } })).runs[0].id;
  const [cube, line] = [await idOf(box({ x: 'periodic', y: 'periodic' }, 4, 4, 4)), await idOf(box('dirichlet', 4))];
  const load = (run, grid) => () => sources.load({ run }, 'u', grid);
  expect(load(cube, box(['periodic', 'dirichlet', 'periodic'], 4, 4, 4))).toThrow(/another grid/);
  expect(load(line, { ...box('dirichlet', 4), geometry: 'spherical' })).toThrow(/another grid.*a sphere/);
});

test('data on a ring with a jump may have their right end, and are interpolated across the seam', async () => {
  const exact = (x) => 3 * x + Math.sin(2 * Math.PI * x);
  const table = ['x,u', ...sampled(gridOf('neumann', 8), (x) => `${x},${exact(x)}`)].join('\n');
  for (const n of [8, 20]) {
    const grid = { ...gridOf('periodic', n), jumps: [3] };
    const { u, warnings } = await loaded(table, grid, { u: { interpolate: n !== 8 } });
    expect(distance(u, sampled(grid, exact))).toBeLessThan(1e-14);
    expect(warnings).toEqual([]);
  }
  const lab = workspace().lab({ jobs: 1 });
  const check = (jump) => {
    const domain = { bounds: [[0, 1]], boundary: { x: { jump } }, n: 8 };
    const study = { equation: { f: 0 }, domain, initial: { u: { file: 'u' } }, time: { end: 1, steps: 1 } };
    return lab.api.check({ text: JSON.stringify(study), files: { u: Buffer.from(table) } });
  };
  expect(await check(3)).toMatchObject({ valid: true, warnings: [] });
  expect((await check(2)).problems[0].message).toMatch(/but for the jump/);
});
