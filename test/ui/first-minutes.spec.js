import { button, expect, expectSound, field, runStudy, status, test, visit, writeStudy } from './fixtures.js';
import { STANDING_WAVE } from './studies.js';

const title = (page) => page.getByRole('heading', { level: 1 });

test('Start states the equation, and its citation leads to the manual', async ({ page }) => {
  const statement = page.getByRole('region', { name: 'The equation' });
  await expect(statement).toContainText('utt − Δu = f(u)');
  await expect(statement).toContainText(/Li, Katharina Schratz and Franco Zivcovich.*arXiv:2203\.15539/s);
  await statement.getByRole('link', { name: 'A second-order low-regularity correction' }).click();
  await expect(title(page)).toHaveText('Reproducing the paper');
});

test('Help shows every page with its pictures, and asks no other host', async ({ page }) => {
  const hosts = new Set();
  page.on('request', (request) => hosts.add(new URL(request.url()).host));
  await visit(page, 'Help');
  await expect(title(page)).toHaveText('A first study');
  await expectSound(page);

  let pictures = 0;
  for (const link of await page.getByRole('navigation', { name: 'Manual' }).getByRole('link').all()) {
    await link.click();
    await expect(title(page)).toHaveText((await link.textContent()).trim());
    for (const picture of await page.getByRole('article').getByRole('img').all()) {
      await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
      pictures++;
    }
    expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
  }
  expect(pictures).toBeGreaterThan(1);
  expect([...hosts]).toEqual([new URL(page.url()).host]);
});

test('a search leads to a heading, and Help opens again where it was left', async ({ page }) => {
  await page.keyboard.press('Alt+5');
  await field(page, 'Search the manual').fill('misprints');
  await page.getByRole('link', { name: 'Reproducing the paper: Misprints' }).click();
  const heading = page.getByRole('heading', { name: 'Misprints' });
  await expect(heading).toBeInViewport();
  await visit(page, 'Library');
  await visit(page, 'Help');
  await expect(heading).toBeInViewport();
  await page.goBack();
  await expect(title(page)).toHaveText('Library');
});

test('a notice stays on the page that it is about', async ({ page }) => {
  await visit(page, 'Editor');
  await field(page, 'Name of the study').fill('Mine');
  await visit(page, 'Start');
  await button(page, 'New study').click();
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText('This replaced your earlier draft.');
  await visit(page, 'Library');
  await expect(title(page)).toHaveText('Library');
  expect(await notices.textContent()).toBe('');

  await visit(page, 'Editor');
  await field(page, 'End').fill('-1');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('alert')).toContainText('The end must be after the start');
  await visit(page, 'Start');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('the second click of a double click does nothing on the page that the first one opened', async ({ page }) => {
  await button(page, 'New study').click();
  await button(page, 'Add a parameter').hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await button(page, 'Add a parameter').click();
  await expect(field(page, 'Parameter')).toHaveCount(1);
});

test('where Run was, a running study and a finished one have nothing that stops or deletes', async ({ page }) => {
  await writeStudy(page, { ...STANDING_WAVE, time: { end: 1e6, steps: 1e9 } });
  const { x, y, width, height } = await button(page, 'Run').boundingBox();
  const underRun = () =>
    page.evaluate(
      (points) =>
        points.map((point) =>
          document
            .elementFromPoint(...point)
            .closest('button')
            ?.textContent.trim(),
        ),
      [0.1, 0.5, 0.9].map((share) => [x + share * width, y + height / 2]),
    );
  await button(page, 'Run').click();
  await expect(status(page)).toHaveText('Running');
  expect(await underRun()).toEqual(['Export', 'Export', 'Export']);
  await button(page, 'Cancel').click();

  await runStudy(page, { ...STANDING_WAVE, name: 'Short' });
  await expect(status(page)).toHaveText('Done');
  expect(await underRun()).toEqual(['Export', 'Export', 'Export']);
});
