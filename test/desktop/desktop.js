// Starts the packaged app, which `npm run test:desktop` builds and names in KGLAB_TEST_APP.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { start, withoutDisplay } from '../support/hosts.js';
import { replaceStudyText } from '../support/study-text.js';

export const APP = process.env.KGLAB_TEST_APP;

async function launch(executablePath, directory, env, track, faults) {
  const args = ['--disable-gpu', `--user-data-dir=${join(directory, 'profile')}`];
  const app = await _electron.launch({ executablePath, args, env, timeout: 60_000 });
  const child = app.process();
  const ended = once(child, 'exit').then(([status]) => status);
  track({ child, ended });
  const page = await app.firstWindow();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.getByRole('navigation', { name: 'Main' }).waitFor();

  // On Electron 25, Playwright does not find the module by itself.
  const electron = await app.evaluateHandle((found) => (found?.app ? found : process.mainModule.require('electron')));
  const inMain = (action, argument) => electron.evaluate(action, argument);
  // After this has answered, since the process may end at once.
  const closeWindow = () =>
    inMain(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close(), 100));

  return {
    page,
    child,
    ended,
    inMain,
    closeWindow,
    async quit() {
      await closeWindow();
      expect(await ended).toBe(0);
    },
    chooseFromMenu: (...labels) =>
      inMain(({ Menu }, labels) => {
        const choose = (item, label) => item.submenu.items.find((entry) => entry.label.replace('&', '') === label);
        labels.reduce(choose, { submenu: Menu.getApplicationMenu() }).click();
      }, labels),
    /** Playwright cannot reach native dialogs. This presses the named button of each, and keeps their messages. */
    answerDialogsWith: (button) =>
      inMain(({ dialog }, button) => {
        dialog.asked = [];
        dialog.showMessageBox = async (_window, { message, detail, buttons = ['OK'] }) => {
          dialog.asked.push(`${message} ${detail}`);
          return { response: buttons.indexOf(button) };
        };
      }, button),
    dialogsShown: () => inMain(({ dialog }) => dialog.asked),
  };
}

export const test = base.extend({
  executable: [APP, { option: true }],
  /** A new user's machine: `open()` starts the app, and `command()` its executable without a display. */
  desktop: async ({ executable }, use) => {
    const directory = mkdtempSync(join(tmpdir(), 'kglab-desktop-'));
    const env = { ...process.env, KGLAB_DB: join(directory, 'lab.db') };
    const started = [];
    const faults = [];
    const track = (running) => started.push(running) && running;
    await use({
      directory,
      env,
      track,
      open: () => launch(executable, directory, env, track, faults),
      command: (args, more) =>
        track(start(executable, args, { cwd: directory, env: { ...withoutDisplay(env), ...more } })),
    });
    for (const { child } of started) child.kill();
    await Promise.all(started.map(({ ended }) => ended));
    rmSync(directory, { recursive: true, maxRetries: 5 });
    expect(faults).toEqual([]);
  },
});

export const goTo = (page, screen) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: screen }).click();

export async function runStudy(page, text) {
  await goTo(page, 'Editor');
  await page.getByRole('tab', { name: 'Text' }).click();
  await replaceStudyText(page, text);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(JSON.parse(text).name);
}

export const statusOf = (page) => page.getByTestId('study-status');
