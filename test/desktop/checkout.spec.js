import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { root } from '../../scripts/project.mjs';
import { ensureElectron } from '../../scripts/setup.mjs';
import { descendantsOf, start, stillAlive } from '../support/hosts.js';
import { test } from './desktop.js';

test.skip(process.platform !== 'linux');

/** A copy of the built checkout, so that it can hold the SQLite binding that the test runtime needs. */
function copyCheckout(copy) {
  for (const path of ['package.json', 'bin', 'dist', 'node_modules/better-sqlite3']) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules/electron'), join(copy, 'node_modules/electron'));
  const addon = process.env.KGLAB_TEST_SQLITE_ADDON;
  if (addon) cpSync(addon, join(copy, 'node_modules/better-sqlite3/prebuilds/linux-x64.node'));
}

/** A runtime taken out of a packaged app lacks the loader that opens a folder, so a copy of it is given one. */
function runtimeForFolders(copy) {
  const runtime = ensureElectron();
  if (existsSync(join(runtime, 'resources/default_app.asar'))) return runtime;
  cpSync(runtime, copy, { recursive: true });
  mkdirSync(join(copy, 'resources/app'), { recursive: true });
  writeFileSync(join(copy, 'resources/app/package.json'), '{ "name": "loader" }');
  writeFileSync(join(copy, 'resources/app/index.js'), 'process.defaultApp = true; require(process.argv[1]);');
  return copy;
}

test('in a checkout a bare kglab opens the app on its database, and the app ends with it', async ({ desktop }) => {
  const { directory, track } = desktop;
  copyCheckout(join(directory, 'checkout'));
  const runtime = runtimeForFolders(join(directory, 'runtime'));
  const options = {
    cwd: directory,
    env: { ...process.env, XDG_CONFIG_HOME: directory, ELECTRON_OVERRIDE_DIST_PATH: runtime },
  };
  const { child, ended } = track(start(process.execPath, ['checkout/bin/kglab.js', '--db', 'mine.db'], options));

  const family = () => descendantsOf(child.pid);
  await expect.poll(() => family().some(({ command }) => command.includes('--type=renderer'))).toBe(true);
  expect(existsSync(join(directory, 'mine.db'))).toBe(true);
  const processes = family();
  child.kill('SIGKILL');
  expect((await ended).stdout).toBe('');
  await expect.poll(() => stillAlive(processes)).toEqual([]);
});
