import { expect, test } from 'vitest';
import { draftOf, workspace } from '../../support/kglab';

/** u = cos x · cos ωt, with ω² = 1 + m². */
const wave = (changes) => ({
  equation: { f: 0, mass: 2 },
  domain: { bounds: [[0, '2*pi']], boundary: 'periodic' },
  initial: { u: 'cos(x)' },
  time: { end: 3 },
  error: { tolerance: 1e-7 },
  observe: { left: { at: [0] } },
  ...changes,
});
const stepped = (time, changes) => wave({ error: undefined, domain: { ...wave().domain, n: 16 }, time, ...changes });

test('a quick run meets the tolerance in every row of its map, and saves nothing', async () => {
  const { lab, query } = workspace();
  const { spaceTime, series, skips, doubts } = await lab().api.quickRun(draftOf(wave({ equation: { f: '-4*u' } })));
  const [times, xs] = spaceTime.axes;
  expect([times.length, times.at(-1), skips, doubts]).toEqual([101, 3, false, []]);
  const exact = (t, x) => Math.cos(x) * Math.cos(Math.sqrt(5) * t);
  const errors = spaceTime.u.map((u, at) => Math.abs(u - exact(times[Math.floor(at / xs.length)], xs[at % xs.length])));
  expect(Math.max(...errors)).toBeLessThan(1e-7);
  expect(series.observables.left.at(-1)).toBeCloseTo(exact(3, 0), 7);
  expect(query('SELECT seq FROM studies UNION ALL SELECT seq FROM results')).toEqual([]);
});

test('a quick run takes the finest steps of the first method, and says when its map skips oscillations', async () => {
  const study = stepped({ end: 300, steps: [100, 400, 200] }, { methods: ['ss68', 'c_lie'] });
  expect(await workspace().lab().api.quickRun(draftOf(study))).toMatchObject({
    method: 'ss68',
    steps: 400,
    skips: true,
  });
});

test('a quick run reports a blow-up, and refuses a large study', async () => {
  const { api } = workspace().lab();
  const blowUp = stepped({ end: 3, steps: 300 }, { equation: { f: '2*u^3' }, initial: { u: 1, v: 1 } });
  const { status, last } = await api.quickRun(draftOf(blowUp));
  // u = 1/(1 − t)
  expect(status).toBe('diverged');
  expect(Math.abs(last.time - 1)).toBeLessThan(0.1);
  await expect(api.quickRun(draftOf(stepped({ end: 1, steps: 1e9 })))).rejects.toThrow('too large');
});

test('the preview draws the absorbing layer: strength × (depth / width)²', async () => {
  const domain = { bounds: [[0, 8]], n: 8, absorb: { width: 2, strength: 4, sides: 'x+' } };
  const { layer } = await workspace()
    .lab()
    .api.preview(draftOf(stepped({ end: 1, steps: 10 }, { domain })));
  expect([...layer.u]).toEqual([0, 0, 0, 0, 0, 0, 0, 1, 4]);
});
