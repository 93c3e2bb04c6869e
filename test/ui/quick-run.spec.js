import { estimate } from './editor.js';
import { button, chart, expect, expectSound, field, status, tab, test, writeStudy } from './fixtures.js';

const WAVE = {
  name: 'Wave',
  parameters: { a: 2 },
  equation: { f: 0 },
  domain: { bounds: [[0, '2*pi']], boundary: 'periodic' },
  initial: { u: 'a*cos(x)' },
  time: { end: 1 },
  error: { tolerance: 1e-6 },
  observe: { left: { at: [0] } },
};

test('a slider reruns a small study, and nothing is saved until Run', async ({ page, lab }) => {
  await writeStudy(page, WAVE);
  await tab(page, 'Form').click();
  const drawn = async () => {
    await expect(page.getByTestId('quick-run')).toHaveAttribute('aria-busy', 'false');
    return chart(page, 'left')
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  };
  await field(page, 'Slide a').fill('3');
  await expect(field(page, 'Value of a')).toHaveValue('3');
  await expect(chart(page, 'Space–time')).toBeVisible();
  const first = await drawn();
  await field(page, 'Slide a').fill('4');
  await expect.poll(drawn).not.toBe(first);
  await expect(field(page, 'Slide a')).toHaveAttribute('max', '8');
  await expectSound(page);
  expect(await lab.command('list')).toEqual([]);

  await button(page, 'Run').click();
  await expect(status(page)).toHaveText('Done');
  expect(await lab.command('list')).toHaveLength(1);
});

test('a large study says that it is too large to rerun', async ({ page }) => {
  await writeStudy(page, {
    ...WAVE,
    error: undefined,
    domain: { ...WAVE.domain, n: 4096 },
    time: { end: 1, steps: 1e7 },
  });
  await tab(page, 'Quick run').click();
  await expect(field(page, 'Preview').first()).toContainText('too large to rerun');
  await expect(estimate(page)).toHaveText(/^1 run, /);
});
