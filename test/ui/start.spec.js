import { button, chart, choose, expect, expectSound, field, restart, rowsOf, status, test } from './fixtures.js';
import { STANDING_WAVE } from './studies.js';

test('one click gives the paper’s figure, and the study is there after a restart', async ({ page, lab }) => {
  const examples = await lab.command('examples');
  await expect(page.getByRole('list', { name: 'Examples' }).locator('img')).toHaveCount(examples.length);
  await expectSound(page);

  await page.locator('[data-example="paper-rough"]').click();
  await expect(status(page)).toHaveText('Done', { timeout: 150_000 });
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '120');
  const order = rowsOf(page, 'Fitted orders').filter({ hasText: 'c_lie' }).getByRole('cell').first();
  expect(Math.abs(Number(await order.textContent()) - 2)).toBeLessThan(0.1);

  await field(page, 'Show the published points').check();
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '240');
  await expect(button(page, 'Published by Li, Schratz and Zivcovich')).toBeVisible();

  await restart(page, lab);
  await page.getByRole('list', { name: 'Recent studies' }).getByRole('link').click();
  await expect(chart(page, 'Work–precision')).toHaveAttribute('data-points', '120');
});

test('a study file opens by the button or by dropping it, and a replaced draft comes back', async ({ page }) => {
  const utf16 = Buffer.from(`\uFEFF${JSON.stringify({ ...STANDING_WAVE, name: 'Größe' })}`, 'utf16le');
  await choose(page, button(page, 'Open a file'), [{ name: 'wave.json', buffer: utf16 }]);
  await expect(field(page, 'Name of the study')).toHaveValue('Größe');
  await field(page, 'Name of the study').fill('Edited');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['name: Dropped'], 'dropped.yaml'));
    return transfer;
  });
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(field(page, 'Name of the study')).toHaveValue('Dropped');
  await button(page, 'Undo').click();
  await expect(field(page, 'Name of the study')).toHaveValue('Edited');
});

test('the keyboard reaches every screen, and the theme is remembered', async ({ page, lab }) => {
  for (const [key, title] of ['3 Library', '4 Compare', '2 Editor'].map((pair) => pair.split(' '))) {
    await page.keyboard.press(`Alt+${key}`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  }
  await button(page, 'Shortcuts').press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Run the draft');
  await page.keyboard.press('Escape');

  await page.keyboard.press('Alt+t');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(status(page)).toHaveText('Done');
  await restart(page, lab);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
