import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encode } from '@msgpack/msgpack';
import { expect } from '@playwright/test';
import { smallStudy } from '../support/hosts.js';
import { goTo, runStudy, statusOf, test } from './desktop.js';

test('the page has no Node, and cannot open a window or leave', async ({ desktop }) => {
  const { page, inMain } = await desktop.open();
  const preferences = await inMain(({ webContents }) => webContents.getAllWebContents()[0].getLastWebPreferences());
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.kglab)])).toEqual([
    'undefined',
    'undefined',
    ['send', 'listen'],
  ]);
  const policy = await inMain(async ({ net }) =>
    (await net.fetch('kglab://app/')).headers.get('Content-Security-Policy'),
  );
  expect(policy).toContain("default-src 'none'; script-src 'self';");

  expect(await page.evaluate(() => window.open('kglab://app/'))).toBeNull();
  const prevented = await inMain(({ webContents }) => {
    const [contents] = webContents.getAllWebContents();
    void contents.executeJavaScript('location.href = "kglab://app/elsewhere.html"');
    return new Promise((resolve) => contents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
  });
  expect(prevented).toBe(true);
});

test('only the window itself reaches the service', async ({ desktop }) => {
  const { page, inMain } = await desktop.open();
  await runStudy(page, smallStudy('Kept'));
  await expect(statusOf(page)).toHaveText('Done');
  const [{ id }] = JSON.parse((await desktop.command(['list', '--json']).ended).stdout);
  const rename = (name) => [...encode({ id: -1, name: 'annotate', args: [id, { name }] })];

  await page.evaluate((bytes) => window.kglab.send(Uint8Array.from(bytes)), rename('By the window'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('By the window');

  await inMain(async ({ app, BrowserWindow, ipcMain }, bytes) => {
    const other = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${app.getAppPath()}/dist/preload.cjs` },
    });
    await other.loadURL('kglab://app/no-such-page');
    const arrived = new Promise((resolve) =>
      ipcMain.on('kglab', ({ sender }) => sender === other.webContents && resolve()),
    );
    await other.webContents.executeJavaScript(`kglab.send(Uint8Array.of(${bytes}))`);
    await arrived;
    other.destroy();
  }, rename('By another'));
  expect(JSON.parse((await desktop.command(['list', '--json']).ended).stdout)).toMatchObject([
    { name: 'By the window' },
  ]);
});

test('the window opens at the size it was closed at', async ({ desktop }) => {
  const first = await desktop.open();
  await first.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1024, 700));
  await expect.poll(() => first.page.evaluate(() => window.outerWidth)).toBe(1024);
  await first.quit();
  const { inMain } = await desktop.open();
  expect(await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([1024, 700]);
});

test('Open Study and Export start in their last folders after a restart', async ({ desktop }) => {
  const [studies, figures] = ['studies', 'figures'].map((name) => join(desktop.directory, name));
  for (const folder of [studies, figures]) mkdirSync(folder);
  writeFileSync(join(studies, 'study.json'), smallStudy('Remembered'));

  /** Gives the paths that the two dialogs were told to start at. */
  async function openAndExport(name) {
    const { page, inMain, chooseFromMenu, quit } = await desktop.open();
    await inMain(
      ({ dialog, session }, [study, exported]) => {
        dialog.starts = [];
        dialog.showOpenDialog = async (_window, { defaultPath }) => {
          dialog.starts.push(defaultPath || null);
          return { filePaths: [study] };
        };
        session.defaultSession.on('will-download', (_event, item) => {
          const { defaultPath } = item.getSaveDialogOptions();
          item.setSavePath(exported);
          item.once('done', () => dialog.starts.push(defaultPath || null));
        });
      },
      [join(studies, 'study.json'), join(figures, name)],
    );
    await chooseFromMenu('File', 'Open Study…');
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(statusOf(page)).toHaveText('Done');
    await chooseFromMenu('File', 'Export', 'JSON');
    const starts = () => inMain(({ dialog }) => dialog.starts);
    await expect.poll(starts).toHaveLength(2);
    return starts().finally(quit);
  }

  expect(await openAndExport('first.json')).toEqual([null, null]);
  const [opened, exported] = await openAndExport('second.json');
  expect([opened, dirname(exported)]).toEqual([studies, figures]);
});

test('the menus open a study with its data file, run it, export it and import it', async ({ desktop }) => {
  const { page, inMain, chooseFromMenu, answerDialogsWith, dialogsShown } = await desktop.open();
  const [studyFile, dataFile, exported] = ['study.json', 'u0.csv', 'exported'].map((name) =>
    join(desktop.directory, name),
  );
  const study = { ...JSON.parse(smallStudy('From a file')), initial: { u: { file: 'u0.csv' } }, reference: 'none' };
  await inMain(
    ({ dialog, session }, [studyFile, exported]) => {
      dialog.showOpenDialog = async () => ({ filePaths: [studyFile] });
      session.defaultSession.on('will-download', (_event, item) => item.setSavePath(exported));
    },
    [studyFile, exported],
  );

  await answerDialogsWith('OK');
  await chooseFromMenu('File', 'Open Study…');
  await expect.poll(dialogsShown).toEqual([expect.stringContaining('study.json')]);

  writeFileSync(studyFile, JSON.stringify(study));
  writeFileSync(dataFile, ['u', ...Array.from({ length: 33 }, (_, j) => (j * (32 - j)) / 256)].join('\n'));
  await chooseFromMenu('File', 'Open Study…');
  await expect(page.getByRole('button', { name: 'Run', exact: true })).toBeEnabled();
  rmSync(dataFile);
  await chooseFromMenu('Study', 'Run');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('From a file');
  await expect(statusOf(page)).toHaveText('Done');

  await chooseFromMenu('File', 'Export', 'JSON');
  await expect
    .poll(() => existsSync(exported) && readFileSync(exported, 'utf8'))
    .toEqual(expect.stringContaining('ss68'));

  const bundle = join(desktop.directory, 'colleague.bundle');
  writeFileSync(studyFile, smallStudy('From a colleague'));
  const elsewhere = { KGLAB_DB: join(desktop.directory, 'colleague.db') };
  const { id } = JSON.parse((await desktop.command(['run', studyFile, '--json'], elsewhere).ended).stdout);
  await desktop.command(['export', id, '--format', 'bundle', '--out', bundle], elsewhere).ended;
  const chooser = page.waitForEvent('filechooser');
  await chooseFromMenu('File', 'Import Bundle…');
  await (await chooser).setFiles(bundle);
  await goTo(page, 'Start');
  await chooseFromMenu('View', 'Library');
  await expect(page.getByRole('table', { name: 'Studies' })).toContainText('From a colleague');
});

test('the Help menu opens the manual, with its pictures', async ({ desktop }) => {
  const { page, chooseFromMenu } = await desktop.open();
  await chooseFromMenu('Help', 'Manual');
  await expect(page.getByRole('heading', { level: 1 })).toContainText(/first study/i);
  const picture = page.getByRole('main').locator('img').first();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
});
