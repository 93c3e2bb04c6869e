import { expect } from '@playwright/test';
import { smallStudy } from '../support/hosts.js';
import { goTo, runStudy, statusOf, test } from './desktop.js';
import { chart, firstSession } from './story.js';

test('one click runs an example, whose charts fill in and are there after a restart @smoke', async ({ desktop }) => {
  await firstSession(desktop);
});

test('a study from before a restart is compared with one from after', async ({ desktop }) => {
  const first = await desktop.open();
  await runStudy(first.page, smallStudy('Monday', 'sin(u)'));
  await expect(statusOf(first.page)).toHaveText('Done');
  await first.quit();

  const { page } = await desktop.open();
  await runStudy(page, smallStudy('Tuesday', 'u-u^3'));
  await expect(statusOf(page)).toHaveText('Done');
  await goTo(page, 'Library');
  for (const name of ['Monday', 'Tuesday']) await page.getByRole('checkbox', { name: `Select ${name}` }).check();
  await page.getByRole('button', { name: 'Compare selected' }).click();

  const inputs = page.getByRole('table', { name: 'Inputs that differ' });
  await expect(inputs.getByRole('row', { name: 'equation.f' })).toContainText('sin(u)');
  await expect(inputs.getByRole('row', { name: 'equation.f' })).toContainText('u-u^3');
  await expect(inputs).not.toContainText('domain');
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '12');
});
