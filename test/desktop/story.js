import { expect } from '@playwright/test';
import { goTo, statusOf } from './desktop.js';

export const chart = (page, name) => page.getByRole('img', { name });

/** One click runs an example, whose charts fill in and are there after a restart. */
export async function firstSession(desktop) {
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

  const { page, quit } = await desktop.open();
  await goTo(page, 'Library');
  await page.getByRole('table', { name: 'Studies' }).getByRole('link', { name }).click();
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '120');
  await expect(page.getByRole('table', { name: 'Fitted orders' })).toHaveText(orders);
  await quit();
}
