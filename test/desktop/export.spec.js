import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { hasReaders, readMovie, readPdf } from '../support/readers.js';
import { STANDING_WAVE } from '../ui/studies.js';
import { test } from './desktop.js';

test.skip(!hasReaders() && !process.env.KGLAB_REQUIRE_TOOLS, 'poppler or ffmpeg is missing.');

test('the packaged app makes PDFs and movies, from its command line and from its menu', async ({ desktop }) => {
  const path = (name) => join(desktop.directory, name);
  writeFileSync(path('wave.json'), JSON.stringify({ ...STANDING_WAVE, output: { frames: 3 } }));
  const [{ id }] = JSON.parse((await desktop.command(['run', 'wave.json', '--json']).ended).stdout).runs;
  for (const name of ['command.pdf', 'command.gif']) {
    const { status, stderr } = await desktop.command(['export', id, '--out', name]).ended;
    expect(status, stderr).toBe(0);
  }
  expect(readPdf(readFileSync(path('command.pdf'))).text).toContain('u at t = 1');
  expect(readMovie(readFileSync(path('command.gif'))).times).toHaveLength(3);

  const { page, inMain, chooseFromMenu } = await desktop.open();
  await page.evaluate((hash) => (location.hash = hash), `#/run/${id}`);
  await page.getByLabel('Speed', { exact: true }).selectOption('4×');
  await page.getByLabel('Time', { exact: true }).fill('1');
  await expect(page.getByLabel('u chart', { exact: true })).toContainText('t = 0.5');
  async function saved(label) {
    await inMain(({ session }, target) => {
      session.saved = new Promise((resolve) =>
        session.defaultSession.once('will-download', (_event, item) => {
          item.setSavePath(target);
          item.once('done', (_event, state) => resolve(state));
        }),
      );
    }, path(label));
    await chooseFromMenu('File', 'Export', label);
    expect(await inMain(({ session }) => session.saved)).toBe('completed');
    return readFileSync(path(label));
  }
  expect(readPdf(await saved('Charts as PDF')).text).toContain('u at t = 0.5');
  expect(readMovie(await saved('Movie as GIF')).times).toHaveLength(3);
  expect(readMovie(await saved('Movie as Video')).seconds).toBeCloseTo(2.5, 1);
});
