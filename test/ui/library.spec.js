import { button, choose, downloaded, expect, expectSound, field, rowsOf, tab, test, visit } from './fixtures.js';
import { Lab } from './lab.js';
import { BLOW_UP, CONVERGENCE, STANDING_WAVE } from './studies.js';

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
  const bundle = await downloaded(page, () => button(page, 'Export as a bundle').click());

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
