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
  writeStudy,
} from './fixtures.js';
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

const LARGE = { ...STANDING_WAVE, name: 'Large', parameters: { a: 1 }, exact: { u: 'a*cos(t)*cos(x)' } };

test('a large sweep has one count while it runs, and then a whole chart and sorted pages', async ({ page }) => {
  await runStudy(page, { ...LARGE, sweep: { 'parameters.a': { from: 1, to: 3000 } } });
  const counts = () =>
    page.evaluate(() =>
      ['[data-testid=study-count]', '[aria-label=Progress] li'].map(
        (place) => /([\d,]+)(?: of |\/)3,000/.exec(document.querySelector(place)?.textContent)?.[1],
      ),
    );
  const seen = [];
  while ((await status(page).textContent()).trim() !== 'Done') seen.push(await counts());
  const paired = seen.filter((pair) => pair.every(Boolean));
  expect(new Set(paired.map(([header]) => header)).size).toBeGreaterThan(1);
  expect(paired.filter(([header, queue]) => header !== queue)).toEqual([]);

  await expect(page.getByText('the lowest and the highest of each stretch')).toBeVisible();
  await expect(chart(page, 'Sweep')).toHaveAttribute('data-points', '2000');
  await tab(page, 'Runs').click();
  await button(page, 'left').click();
  await button(page, 'left').click();
  await expect(rowsOf(page, 'Runs').first()).toContainText(/3000.*1621/s);
  await field(page, 'Filter the runs').fill('left < 54.5');
  await expect(page.getByText('1–50 of 100')).toBeVisible();
  await expectSound(page);
  await tab(page, 'Solution').click();
  await field(page, 'a').fill('2499');
  await expect(fact(page, 'Parameters')).toHaveText('a = 2500');
});

test('the page of a large sweep opens while its runs are checked, and one bad run brings the draft back', async ({
  page,
  lab,
}) => {
  const sweep = { 'parameters.a': { from: 1, to: 20_000 } };
  await writeStudy(page, { ...LARGE, equation: { f: 0, mass: 'abs(a - 19997) - 0.5' }, sweep });
  await expect(page.getByTestId('estimate')).toContainText('20,000 runs');
  await button(page, 'Run').click();
  await expect(field(page, 'Runs checked and saved')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Large');
  await expect(page.getByRole('alert').filter({ hasText: 'a = 19997' })).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Editor');
  expect(await lab.command('list')).toEqual([]);
});

test('a large sweep can be cancelled while its runs are checked', async ({ page, lab }) => {
  await writeStudy(page, { ...LARGE, sweep: { 'parameters.a': { from: 1, to: 100_000 } } });
  await expect(page.getByTestId('estimate')).toContainText('100,000 runs');
  await button(page, 'Run').click();
  await expect(field(page, 'Runs checked and saved')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Editor');
  await expect(button(page, 'Run')).toBeEnabled();
  await expect(page.getByRole('alert').filter({ hasText: /\S/ })).toHaveCount(0);
  expect(await lab.command('list')).toEqual([]);
});
