import { button, chart, expect, expectSound, fact, field, pointAt, rowsOf, show, tab, test } from './fixtures.js';
import { STANDING_WAVE } from './studies.js';

test('a sweep is a heat map or a curve, and a click opens a run', async ({ page, lab }) => {
  const sweep = { 'parameters.a': { from: 1, to: 11 }, 'time.end': { from: 1, to: 5 } };
  const { id } = await lab.run({ ...STANDING_WAVE, parameters: { a: 1 }, exact: { u: 'a*cos(t)*cos(x)' }, sweep });
  await show(page, 'study', id);
  await expectSound(page);
  await pointAt(page, 'Sweep', 0.5, 0.5);
  await expect(chart(page, 'Sweep')).toHaveText(
    `a: 6 time.end: 3 left at the end: −${(-6 * Math.cos(3)).toPrecision(6)}`,
  );
  await page.mouse.down();
  await page.mouse.up();
  await expect(fact(page, 'Parameters')).toHaveText('a = 6');

  await page.goBack();
  await field(page, 'And against').selectOption('nothing: a curve');
  await field(page, 'time.end').selectOption('2');
  await expect(chart(page, 'Sweep')).toHaveAttribute('data-points', '11');
  // The result is linear in a, so the middle point is in the middle of the axes.
  await pointAt(page, 'Sweep', 0.5, 0.5);
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('a = 6, time.end = 2');

  await page.goBack();
  await tab(page, 'Runs').click();
  await expect(rowsOf(page, 'Runs')).toHaveCount(50);
  await button(page, 'Next page').click();
  await expect(rowsOf(page, 'Runs')).toHaveCount(5);
});

test('seeds are shown as a median with a band', async ({ page, lab }) => {
  const sweep = { 'equation.mass': [0, 1, 2], 'initial.u.random.seed': { from: 1, to: 5 } };
  const { id } = await lab.run({ ...STANDING_WAVE, exact: undefined, initial: { u: { random: { decay: 2 } } }, sweep });
  await show(page, 'study', id);
  await expect(chart(page, 'Sweep')).toHaveAttribute('data-points', '3');
  await expect(page.getByText('The median across seeds, in a band')).toBeVisible();
  await field(page, 'Against').selectOption('initial.u.random.seed');
  await field(page, 'And against').selectOption('nothing: a curve');
  await expect(chart(page, 'Sweep')).toHaveAttribute('data-points', '5');
});
