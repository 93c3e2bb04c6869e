import {
  button,
  chart,
  expect,
  expectSound,
  fact,
  field,
  pointAt,
  rowsOf,
  runStudy,
  show,
  status,
  tab,
  test,
} from './fixtures.js';
import { BLOW_UP, CONVERGENCE, STANDING_WAVE } from './studies.js';

test('a convergence study shows its orders, zooms, lists its runs, and is reused', async ({ page }) => {
  await runStudy(page, CONVERGENCE);
  await expect(status(page)).toHaveText('Done');
  await expect(rowsOf(page, 'Fitted orders')).toHaveText([/c_lie.*?(1\.9|2\.0)\d/, /lie.*?(0\.9|1\.0)\d/]);
  await expect(page.getByText(/numerical reference.*floor/s)).toBeVisible();
  await field(page, 'Norm').selectOption('Maximum of u');
  await field(page, 'Work').selectOption('by transforms');
  await expectSound(page);

  const figure = field(page, 'Convergence chart');
  await pointAt(page, 'Convergence', 0.3, 0.2);
  await page.mouse.down();
  await pointAt(page, 'Convergence', 0.7, 0.6);
  await page.mouse.up();
  await button(figure, 'Reset zoom').click();
  await figure.getByRole('group').press('+');
  await expect(button(figure, 'Reset zoom')).toBeVisible();
  await figure.getByRole('button', { name: /^lie/ }).click();
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '3');

  await button(page, 'Open as draft').click();
  await button(page, 'Run').click();
  await tab(page, 'Runs').click();
  await expect(rowsOf(page, 'Runs')).toHaveText(new Array(6).fill(/Done\s+Reused/));
  await page.getByRole('button', { name: /^Error/ }).click();
  await expect(rowsOf(page, 'Runs').first()).toHaveText(/c_lie\s*16\s*80/);
  await expectSound(page);
  await tab(page, 'Runs').press('ArrowRight');
  await expect(fact(page, 'Back end')).toHaveText('simd');
});

test('diverged runs and zero errors are not plotted as numbers', async ({ page, lab }) => {
  const time = { end: 2, steps: [100, 200] };
  const still = await lab.run({ ...STANDING_WAVE, exact: { u: '0' }, time });
  const burst = await lab.run({ ...BLOW_UP, exact: { u: 'sqrt(2)/(1-t)' }, time });
  for (const [{ id, name }, marks] of [
    [still, 'zero zero'],
    [burst, 'diverged diverged'],
  ]) {
    await show(page, 'study', id);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    await expect(chart(page, 'Convergence')).toHaveAttribute('data-marks', marks);
    await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '0');
  }
});
