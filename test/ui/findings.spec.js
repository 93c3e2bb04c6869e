import { button, chart, expect, expectSound, fact, field, rowsOf, show, status, tab, test, visit } from './fixtures.js';
import { BLOW_UP, STANDING_WAVE } from './studies.js';

/** The walls that form are thinner than a cell, whatever the step. */
const THIN_WALLS = {
  name: 'Thin walls',
  equation: { f: '100*(u-u^3)' },
  domain: { bounds: [[0, 20]], boundary: 'periodic', n: 64 },
  initial: { u: '0.1*sin(pi*x/10)+0.03' },
  time: { end: 3, steps: [750, 1500, 3000] },
};

test('doubts and divergence show in the library, its filter and the study, where like doubts are merged', async ({
  page,
  lab,
}) => {
  for (const study of [STANDING_WAVE, BLOW_UP, THIN_WALLS]) await lab.run(study);
  await visit(page, 'Library');
  const studies = rowsOf(page, 'Studies');
  await expect(studies.locator('.status')).toHaveText(['Done, with doubts', /Done, 1 diverged/, 'Done']);
  await expectSound(page);
  await field(page, 'Search and filter').fill('status:done');
  await field(page, 'Doubts').selectOption('resolution');
  await expect(field(page, 'Search and filter')).toHaveValue('status:done doubt:resolution');
  await expect(studies.filter({ hasText: 'Standing wave' })).toHaveCount(0);
  expect(await lab.command('list', 'doubt:resolution', 'thin')).toMatchObject([{ doubtedCount: 3 }]);

  await page.getByRole('link', { name: 'Thin walls' }).click();
  await expect(status(page)).toHaveText('Done, with doubts');
  await expect(field(page, 'Doubts').getByRole('listitem').filter({ hasText: 'Grid too coarse' })).toHaveText([
    /In 3 of 3 runs, such as c_lie with 3000 steps/,
  ]);
  await button(page, 'List 3 in doubt').click();
  await expect(rowsOf(page, 'Runs')).toHaveText(new Array(3).fill(/Done, with doubts/));
  await expectSound(page);
});

test('the table of orders says that an unstable run was left out', async ({ page, lab }) => {
  // Leapfrog needs τ·ω < 2, and the fastest mode has ω = 64π.
  const { id } = await lab.run({
    equation: { f: '-sin(u)' },
    domain: { bounds: [[0, 1]], boundary: 'periodic', n: 64 },
    initial: { u: 'sin(2*pi*x)' },
    time: { end: 1, steps: [50, 200, 400, 800] },
    methods: ['leapfrog'],
  });
  await show(page, 'study', id);
  await expect(rowsOf(page, 'Fitted orders')).toHaveText([/leapfrog.*?(1\.9|2\.0)\d.*left out 1.*unstable/s]);
  await expectSound(page);
});

test('a sweep plots lifetimes and statistics', async ({ page, lab }) => {
  // u = cos(m t) first falls below −1/2 at t = 2π/(3m).
  const { id } = await lab.run({
    parameters: { m: 1 },
    equation: { f: 0, mass: 'm' },
    domain: STANDING_WAVE.domain,
    initial: { u: 1 },
    time: { end: 3, steps: 3000, stop: 'centre < -0.5' },
    observe: { centre: { at: [0] } },
    sweep: { 'parameters.m': [0.5, 1, 2] },
  });
  await show(page, 'study', id);
  await expect(field(page, 'Result').locator(':checked')).toHaveText('time reached');
  await expect(page.getByText('In 1 run the stop condition did not hold')).toBeVisible();
  await field(page, 'Result').selectOption('sign changes of centre');
  await expect(page.getByText('the stop condition did not hold')).toBeHidden();
  await expect(chart(page, 'Sweep')).toHaveAttribute('data-points', '3');
  await tab(page, 'Runs').click();
  await field(page, 'Filter the runs').fill('stopped = true centre.crossings = 1');
  await expect(rowsOf(page, 'Runs')).toHaveText([/2\.095/, /1\.048/]);
});

test('a row and the details describe a complex field in a sphere', async ({ page, lab }) => {
  await lab.run({
    name: 'Ball',
    equation: { complex: true, potential: 'abs(u)^2/2' },
    domain: { bounds: [[0, 20]], geometry: 'spherical', absorb: { width: 5 }, n: 64 },
    initial: { u: 'exp(-r^2/4)', v: 'i*exp(-r^2/4)' },
    time: { end: 1, steps: 50 },
  });
  await visit(page, 'Library');
  await expect(rowsOf(page, 'Studies')).toContainText('sphere, complex, V = abs(u)^2/2');
  await expect(page.getByRole('img', { name: '|u| at t = 1' })).toBeVisible();
  await page.getByRole('link', { name: 'Ball' }).click();
  await tab(page, 'Details').click();
  await expect(fact(page, 'Boundary')).toHaveText('r: value 0, with an absorbing layer');
});
