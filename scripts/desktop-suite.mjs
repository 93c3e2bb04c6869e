// Packages the app as electron-builder.yml says, and runs test/desktop on it.
import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, attemptNode, findOnPath, projectNode, root } from './project.mjs';
import { ensureElectron, hasDisplay } from './setup.mjs';

const OUTPUT = join(root, 'release/test');
const EXECUTABLES = { linux: 'kglab', darwin: 'KG Lab.app/Contents/MacOS/KG Lab', win32: 'kglab.exe' };

function packageApp(runtime) {
  const version = readFileSync(join(runtime, 'version'), 'utf8').trim().replace(/^v/, '');
  const settings = [`-c.electronDist=${runtime}`, `-c.electronVersion=${version}`, `-c.directories.output=${OUTPUT}`];
  rmSync(OUTPUT, { recursive: true, force: true });
  if (!attemptNode(['node_modules/electron-builder/cli.js', '--dir', '--publish=never', ...settings])) return null;
  const folder = join(
    OUTPUT,
    readdirSync(OUTPUT).find((name) => /^(linux|mac|win)/.test(name)),
  );

  // A runtime too old for the shipped SQLite binary comes with one of its own.
  if (process.env.KGLAB_TEST_SQLITE_ADDON) {
    const addon = join(folder, 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node');
    // It may be a hard link into node_modules.
    rmSync(addon);
    copyFileSync(process.env.KGLAB_TEST_SQLITE_ADDON, addon);
  }
  return join(folder, EXECUTABLES[process.platform]);
}

function skipped(reason) {
  return process.env.KGLAB_REQUIRE_TOOLS ? `FAILED: ${reason}, and KGLAB_REQUIRE_TOOLS is set` : `SKIPPED: ${reason}`;
}

/** Gives the verdict in words. KGLAB_TEST_APP names an installed executable to test instead. */
export function runDesktopSuite(args) {
  const virtualDisplay = findOnPath('xvfb-run');
  if (!virtualDisplay && !hasDisplay()) return skipped('there is no display and no xvfb-run');

  let app = process.env.KGLAB_TEST_APP;
  if (!app) {
    const runtime = ensureElectron();
    if (!runtime) return skipped('no Electron runtime is to be had');
    app = packageApp(runtime);
    if (!app) return 'FAILED: the app could not be packaged';
  }

  const [program, ...rest] = [
    ...(virtualDisplay ? [virtualDisplay, '--auto-servernum', '--server-args=-screen 0 1600x1000x24'] : []),
    ...[projectNode(), 'node_modules/playwright/cli.js', 'test', '--config=test/desktop', ...args],
  ];
  return attempt(program, rest, { stdio: 'inherit', env: { ...process.env, KGLAB_TEST_APP: app } })
    ? 'passed'
    : 'FAILED';
}
