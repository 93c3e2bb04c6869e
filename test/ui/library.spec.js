import { unzipSync } from 'fflate';
import { button, choose, downloaded, expect, expectSound, field, rowsOf, tab, test, visit } from './fixtures.js';
import { Lab } from './lab.js';
import { BLOW_UP, CONVERGENCE, STANDING_WAVE } from './studies.js';

/** u = a · cos t · cos x, so the greatest u at the end is a · |cos T|. */
const amplitudes = (to) => ({
  ...STANDING_WAVE,
  name: 'Amplitudes',
  parameters: { a: 1 },
  exact: { u: 'a*cos(t)*cos(x)' },
  observe: { peak: { max: 'u' } },
  sweep: { 'parameters.a': { from: 1, to } },
});

test('studies from the command line appear at once, and can be searched, filtered and sorted', async ({
  page,
  lab,
}) => {
  await visit(page, 'Library');
  await expect(page.getByText('Nothing is saved yet')).toBeVisible();
  for (const study of [CONVERGENCE, BLOW_UP, STANDING_WAVE]) await lab.run(study);
  const studies = rowsOf(page, 'Studies');
  await expect(studies).toHaveText([/Standing wave/, /Blow-up/, /Two methods/]);
  await button(page, 'Name').click();
  await expect(studies).toHaveText([/Blow-up/, /Standing wave/, /Two methods/]);
  const search = field(page, 'Search and filter');
  await search.fill('wave');
  await expect(studies).toHaveText([/Standing wave/]);

  await tab(page, 'Runs').click();
  const runs = rowsOf(page, 'Runs');
  await search.fill('error < 1e6');
  await expect(runs).toHaveCount(7);
  await expect(runs.filter({ hasText: 'Blow-up' })).toHaveCount(0);
  await expectSound(page);
  await field(page, 'Method').selectOption('lie');
  await expect(search).toHaveValue('error < 1e6 method:lie');
  await expect(runs).toHaveCount(3);
  await search.fill('status:diverged');
  await expect(runs).toHaveText([/Blow-up/]);
  await search.fill('error < small');
  await expect(page.getByRole('alert')).toContainText('with a number');
});

test('names, tags and notes stay text, and a deletion can be undone', async ({ page, lab }) => {
  const name = '<b>bold</b> <img src=x>';
  await lab.run(STANDING_WAVE);
  await visit(page, 'Library');
  await button(page, 'Name, tags and notes of Standing wave').click();
  await field(page, 'Name').fill(name);
  await field(page, 'Tags, separated by commas').fill('<i>, for the paper');
  await field(page, 'Notes').fill('<script>alert(1)</script>');
  await expectSound(page);
  await button(page, 'Save').click();

  const studies = rowsOf(page, 'Studies');
  await expect(studies).toContainText('<script>alert(1)</script>');
  await button(page, 'for the paper').click();
  await expect(field(page, 'Search and filter')).toHaveValue('tag:"for the paper"');
  await page.getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);

  await button(page, `Delete ${name}`).click();
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await expect(field(page, 'Notices')).toContainText(name);
  await button(page, 'Undo').click();
  await expect(studies).toHaveCount(1);
});

test('a bundle goes to another library, once', async ({ page, lab }) => {
  await lab.run(CONVERGENCE);
  await visit(page, 'Library');
  await field(page, 'Select Two methods').check();
  await button(page, 'Export…').click();
  const bundle = await downloaded(page, () => page.getByRole('button', { name: /^Bundle/ }).click());

  const other = new Lab();
  try {
    await page.goto(await other.serve());
    await visit(page, 'Library');
    for (const said of ['Imported 1 study', '1 was already in the library']) {
      await choose(page, button(page, 'Import a bundle'), [bundle]);
      await expect(field(page, 'Notices')).toContainText(said);
      await expect(rowsOf(page, 'Studies')).toHaveText([/Two methods/]);
    }
    await choose(page, button(page, 'Import a bundle'), [{ name: 'notes.kglab', buffer: Buffer.from('no bundle') }]);
    await expect(page.getByRole('alert')).toContainText(/bundle|zip/i);
  } finally {
    await page.goto('about:blank');
    await other.dispose();
  }
});

test('rows show a thumbnail, the grid, the end time and what was swept, and filters test any of it', async ({
  page,
  lab,
}) => {
  const square = {
    bounds: [
      [0, '2*pi'],
      [0, '2*pi'],
    ],
    boundary: 'periodic',
    n: [16, 8],
  };
  await lab.run(amplitudes(4));
  await lab.run({ ...STANDING_WAVE, name: 'Plane', domain: square, time: { end: 200, steps: 10 }, observe: {} });
  await visit(page, 'Library');
  const studies = rowsOf(page, 'Studies');
  await expect(studies).toHaveText([
    /2D, f = 0.*n = 16 × 8\s+T = 200/s,
    /sweep of a from 1 to 4.*n = 16\s+T = 1\s*4 runs/s,
  ]);
  await expect(studies.getByRole('img', { name: 'u at t = 200' }).locator('canvas')).toBeVisible();
  const curve = studies.getByRole('img', { name: 'u at t = 1', exact: true }).locator('polyline');
  const heights = (await curve.getAttribute('points')).split(' ').map((point) => Number(point.split(',')[1]));
  heights.forEach((height, j) => expect(height).toBeCloseTo((1 - Math.cos((Math.PI * j) / 8)) / 2, 9));
  await expectSound(page);

  const search = field(page, 'Search and filter');
  await search.fill('end > 100');
  await expect(studies).toHaveText([/Plane/]);
  await tab(page, 'Runs').click();
  await search.fill('peak > 1.2');
  await expect(rowsOf(page, 'Runs')).toHaveText([/a = 4 · n = 16, T = 1/, /a = 3 · n = 16, T = 1/]);
  await search.fill('paek > 1');
  await expect(page.getByRole('alert')).toContainText('called "paek". Did you mean "peak"?');
  await expect(page.getByText('Nothing matches')).toBeHidden();
  await expect(rowsOf(page, 'Runs')).toHaveCount(0);
});

test('many runs are ticked, tagged, exported and deleted at once, apart from the choice for Compare', async ({
  page,
  lab,
}) => {
  await lab.run(amplitudes(60));
  await visit(page, 'Library');
  await tab(page, 'Runs').click();
  const [runs, bar] = [rowsOf(page, 'Runs'), field(page, 'Selection')];
  const compared = runs.getByRole('button', { name: /^Compare/, pressed: true });
  await runs
    .first()
    .getByRole('button', { name: /^Compare/ })
    .click();
  await expect(bar).toBeHidden();
  await runs.nth(1).getByRole('checkbox').click();
  await runs
    .nth(4)
    .getByRole('checkbox')
    .click({ modifiers: ['Shift'] });
  await expect(bar).toContainText('4 runs selected');
  await expect(compared).toHaveCount(1);
  await expectSound(page);

  await button(bar, 'Export…').click();
  await expectSound(page);
  const table = await downloaded(page, () => page.getByRole('button', { name: /^Table/ }).click());
  const [names, ...lines] = table.buffer
    .toString()
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(lines.map((line) => line[names.indexOf('sweep.parameters.a')])).toEqual(['56', '57', '58', '59']);
  await button(bar, 'Export…').click();
  const archive = await downloaded(page, () => page.getByRole('button', { name: /^NumPy/ }).click());
  expect(Object.keys(unzipSync(archive.buffer))).toEqual(new Array(4).fill(expect.stringMatching(/\.npz$/)));

  await button(bar, 'Tag…').click();
  await field(page, 'Tags to add').fill('keep, loud');
  await button(page, 'Save').click();
  await expect(button(runs, 'keep')).toHaveCount(4);

  // A new filter drops the ticks, which it might hide.
  await field(page, 'Search and filter').fill('tag != keep');
  await expect(bar).toBeHidden();
  await expect(button(runs, 'keep')).toHaveCount(0);
  await field(page, 'Select all on this page').check();
  await expect(bar).toContainText('50 runs selected');
  await button(bar, 'Select all pages').click();
  await expect(bar).toContainText('56 runs selected');
  await button(bar, 'Delete').click();
  await expect(page.getByText('Nothing matches')).toBeVisible();
  expect(await lab.command('list', '--runs')).toHaveLength(4);
  await button(page, 'Undo').click();
  await expect(runs).toHaveCount(50);
  expect(await lab.command('list', '--runs')).toHaveLength(60);
});

test('rows that answer an earlier question cannot be clicked', async ({ page, lab }) => {
  await lab.run(STANDING_WAVE);
  await visit(page, 'Library');
  await expect(rowsOf(page, 'Studies')).toHaveCount(1);
  /** Acts, and counts the usable tick boxes before any answer can have come. */
  const usableAfter = (control, act) =>
    control.evaluate(async (element, act) => {
      if (act === 'click') element.click();
      else Object.assign(element, { value: 'wave' }).dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
      return [...document.querySelectorAll('table input')].filter((box) => !box.closest('[inert]')).length;
    }, act);
  expect(await usableAfter(tab(page, 'Runs'), 'click')).toBe(0);
  await expect(rowsOf(page, 'Runs')).toHaveCount(1);
  expect(await usableAfter(field(page, 'Search and filter'), 'type')).toBe(0);
  await rowsOf(page, 'Runs').getByRole('checkbox').check();
});
