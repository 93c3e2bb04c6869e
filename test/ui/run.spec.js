import { openRun, readAt } from './charts.js';
import { button, chart, expect, expectSound, fact, field, show, test } from './fixtures.js';
import { BLOW_UP, STANDING_WAVE } from './studies.js';

test('a 1D run plays, and shows its history, spectrum, energy, observables and error', async ({ page, lab }) => {
  await openRun(page, lab, STANDING_WAVE);
  for (const name of ['u', 'v', 'Error in u']) await expect(chart(page, name)).toHaveAttribute('data-points', '16');
  for (const name of ['Spectrum', 'Energy drift', 'left']) await expect(chart(page, name)).toBeVisible();
  const { x, t, u } = await readAt(page, 'Space–time', 0.4, 0.3);
  expect(u).toBeCloseTo(Math.cos(t) * Math.cos(x), 4);
  await expect(fact(page, 'Version')).toContainText('KG Lab');
  await expectSound(page);

  const time = field(page, 'Time');
  await time.fill('3');
  await expect(time).toHaveAttribute('aria-valuetext', 't = 0.3');
  await field(page, 'Speed').selectOption('4×');
  await button(page, 'Play').click();
  await expect(time).toHaveAttribute('aria-valuetext', 't = 1');
});

test('a 3D run is cut across each axis, and a 2D run is a heat map', async ({ page, lab }) => {
  const side = [0, 'pi'];
  const solid = { bounds: [side, side, side], boundary: 'neumann', n: [8, 10, 12] };
  const wave = { ...STANDING_WAVE, observe: undefined };
  await openRun(page, lab, { ...wave, domain: solid, exact: { u: 'cos(3*t)*cos(x)*cos(2*y)*cos(2*z)' } });
  await field(page, 'Slice of u in y').fill('0');
  const cut = await readAt(page, 'u across y', 0.35, 0.4);
  expect(cut.u).toBeCloseTo(Math.cos(3) * Math.cos(cut.x) * Math.cos(2 * cut.z), 4);
  for (const axis of 'xz') await expect(chart(page, `u across ${axis}`)).toBeVisible();
  await expectSound(page);

  await openRun(page, lab, {
    ...wave,
    domain: { bounds: [side, side], n: 16 },
    exact: { u: 'cos(5*t)*sin(3*x)*sin(4*y)' },
  });
  const { x, y, u } = await readAt(page, 'u', 0.4, 0.35);
  expect(u).toBeCloseTo(Math.cos(5) * Math.sin(3 * x) * Math.sin(4 * y), 4);
});

test('a run that diverged or does not exist says so', async ({ page, lab }) => {
  await openRun(page, lab, BLOW_UP);
  await expect(page.getByText(/diverged after t = (0\.9|1\.0)/)).toBeVisible();
  await expect(chart(page, 'u')).toHaveAttribute('data-points', '16');

  await show(page, 'run', 'nothing');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('This run cannot be shown');
});
