import { expect } from '@playwright/test';
import { smallStudy } from '../support/hosts.js';
import { goTo, runStudy, statusOf, test } from './desktop.js';

const chart = (page, name) => page.getByRole('img', { name });

test('one click runs an example, whose charts fill in and are there after a restart @smoke', async ({ desktop }) => {
  const first = await desktop.open();
  await first.page.locator('[data-example="paper-rough"]').click();
  await expect(statusOf(first.page)).toHaveText('Done', { timeout: 200_000 });
  const name = await first.page.getByRole('heading', { level: 1 }).innerText();
  // Six methods at twenty steps.
  for (const title of ['Convergence', 'Work–precision']) {
    await expect(chart(first.page, title)).toHaveAttribute('data-points', '120');
  }
  const orders = await first.page.getByRole('table', { name: 'Fitted orders' }).textContent();
  await first.quit();

  const { page } = await desktop.open();
  await goTo(page, 'Library');
  await page.getByRole('table', { name: 'Studies' }).getByRole('link', { name }).click();
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '120');
  await expect(page.getByRole('table', { name: 'Fitted orders' })).toHaveText(orders);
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
