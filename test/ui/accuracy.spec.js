import { KNOWN } from '../support/known-solutions.js';
import { openRun } from './charts.js';
import { button, chart, expect, expectSound, fact, field, runStudy, status, tab, test } from './fixtures.js';

const { damping, breather } = KNOWN;
const observe = { centre: { at: [0] } };
const damped = (steps) => ({
  ...damping,
  name: 'Damped',
  domain: { ...damping.domain, n: 16 },
  time: { end: 10, steps },
  observe,
});
const estimate = (page) => page.getByRole('region', { name: 'Estimated error' });
const result = (page) => page.getByRole('region', { name: 'Result' });

test('Verify estimates the error, and leaves only the digits that hold', async ({ page, lab }) => {
  await openRun(page, lab, damped(200));
  await expect(fact(result(page), 'centre')).toHaveText(/^−0\.\d{8,}$/);
  await button(page, 'Verify').click();
  await expect(estimate(page)).toContainText(/About \d\.\de-\d in H¹ × L²/);
  const shown = await fact(result(page), 'centre').textContent();
  expect(shown).toMatch(/^−0\.\d{2,4}$/);
  const truth = Math.exp(-1.5) * Math.cos(10 * Math.sqrt(1 - 0.15 ** 2));
  expect(Math.abs(shown.replace('−', '-') - truth)).toBeLessThan(1.5 * 10 ** (3 - shown.length));
  await expectSound(page);
});

test('verifying shows its progress, also after a reload, and can be cancelled', async ({ page, lab }) => {
  await openRun(page, lab, damped(1e6));
  await button(page, 'Verify').click();
  await expect(field(page, 'Progress of the verification')).toBeVisible();
  await page.reload();
  await button(page, 'Cancel verifying').click();
  await expect(estimate(page)).toContainText('Not known yet');
});

test('a study with a tolerance shows its estimate and its trials', async ({ page }) => {
  await runStudy(page, { ...breather, name: 'Sought', observe, error: { tolerance: 1e-6 } });
  await expect(status(page)).toHaveText('Done');
  await expect(estimate(page)).toContainText(/About \d\.\de-[78] in H¹ × L²/);
  await expect(fact(result(page), 'centre')).toHaveText(
    new RegExp(`^−${(-4 * Math.atan((0.8 / 0.6) * Math.sin(12))).toFixed(9).slice(0, 7)}\\d{1,4}$`),
  );
  await tab(page, 'Details').click();
  await expect(page.getByRole('heading', { name: 'Trials of the search' })).toBeVisible();
});

test('a long search shows the trial that it is at', async ({ page }) => {
  await runStudy(page, { ...breather, name: 'Long search', time: { end: 1e5 }, error: { tolerance: 1e-3 } });
  await expect(chart(page, 'Live u')).toBeVisible();
  await expect(field(page, 'Live u chart')).toContainText(/(bm02|c_lie4), trial with \d+ steps, n = \d+/);
  await expect(page.getByRole('region', { name: 'Progress' })).toContainText('automatic');
  await button(page, 'Cancel').click();
  await expect(status(page)).toHaveText('Cancelled');
});
