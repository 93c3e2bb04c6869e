import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { replaceStudyText } from '../support/study-text.js';
import { Lab } from './lab.js';

export { expect };

/** The window of a real `kglab serve`. A test fails if the page logs an error. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  lab: async ({}, use) => {
    const lab = new Lab();
    await use(lab);
    await lab.dispose();
  },
  page: async ({ page, lab }, use) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.stack));
    await page.goto(await lab.serve());
    await expect(page.getByRole('navigation', { name: 'Main' })).toBeVisible();
    await use(page);
    expect(errors).toEqual([]);
    await page.close();
  },
});

export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const field = (within, name) => within.getByLabel(name, { exact: true });
export const chart = (page, name) => page.getByRole('img', { name, exact: true });
export const tab = (page, name) => page.getByRole('tab', { name, exact: true });
export const rowsOf = (page, name) => page.getByRole('table', { name, exact: true }).locator('tbody tr');
export const status = (page) => page.getByTestId('study-status');

export const visit = (page, name) => page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click();

export const show = (page, kind, id) => page.evaluate((hash) => (location.hash = hash), `#/${kind}/${id}`);

/** The value beside a name in a list of facts. */
export const fact = (within, name) => within.locator(`dt:text-is("${name}") + dd`);

export async function writeStudy(page, study) {
  await visit(page, 'Editor');
  await tab(page, 'Text').click();
  await replaceStudyText(page, typeof study === 'string' ? study : JSON.stringify(study));
}

export async function runStudy(page, study) {
  await writeStudy(page, study);
  await button(page, 'Run').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(study.name);
}

export async function restart(page, lab, signal) {
  await page.goto('about:blank');
  await lab.stop(signal);
  await page.goto(await lab.serve());
}

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

export async function choose(page, opener, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(files.map((file) => ({ mimeType: 'application/octet-stream', ...file })));
}

/** In both themes: axe finds nothing, and the screen fits its window's width. */
export async function expectSound(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
  expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
}

/** Moves the mouse to a share of the width and height within a chart's axes. */
export async function pointAt(page, name, across, down) {
  const canvas = chart(page, name).locator('canvas');
  const { left, top, width, height } = JSON.parse(await canvas.getAttribute('data-area'));
  await canvas.hover({ position: { x: left + across * width, y: top + down * height } });
}
