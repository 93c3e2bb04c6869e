import { mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { findOnPath } from '../../scripts/project.mjs';
import { smallStudy } from '../support/hosts.js';
import { APP, goTo, test } from './desktop.js';

/** Settings under which no Node is to be found: on Linux, only the two programs that the executable's script calls. */
function withoutNode(directory) {
  if (process.platform !== 'linux') return {};
  const PATH = join(directory, 'path');
  mkdirSync(PATH);
  for (const name of ['dirname', 'readlink']) symlinkSync(findOnPath(name), join(PATH, name));
  return { PATH };
}

test('the executable runs a study with no display and no Node, and the open app lists it @smoke', async ({
  desktop,
}) => {
  const { page } = await desktop.open();
  await goTo(page, 'Library');
  writeFileSync(join(desktop.directory, 'a study.json'), smallStudy('From the command line'));
  const run = await desktop.command(['run', 'a study.json', '--json'], withoutNode(desktop.directory)).ended;
  expect(run.status, run.stderr).toBe(0);
  expect(JSON.parse(run.stdout).orders.map(({ order }) => order)).toEqual([expect.closeTo(2, 1), expect.closeTo(2, 1)]);
  await expect(page.getByRole('table', { name: 'Studies' })).toContainText('From the command line');
  expect((await desktop.command(['run', 'missing.json']).ended).status).toBe(2);
});

test('the executable serves the window @smoke', async ({ desktop }) => {
  const response = await fetch(await desktop.command(['serve']).url());
  expect(await response.text()).toContain('KG Lab');
});

test.describe('on Linux', () => {
  test.skip(process.platform !== 'linux');
  const installed = () => dirname(realpathSync(APP));

  test('with no display and no command, it says so and serves', async ({ desktop }) => {
    const { child, url, ended } = desktop.command([]);
    expect((await fetch(await url())).status).toBe(200);
    child.kill();
    expect((await ended).stderr).toContain('no display');
  });

  test('the fuses are set', async () => {
    const wire = await getCurrentFuseWire(join(installed(), 'kglab-electron'));
    const fuse = (name) => String.fromCharCode(wire[FuseV1Options[name]]);
    expect(['RunAsNode', 'OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'].map(fuse)).toEqual([
      '1',
      '1',
      '1',
    ]);
    expect(fuse('EnableNodeOptionsEnvironmentVariable')).toBe('0');
  });

  test('it holds the bundles and one SQLite binary, and nothing else', () => {
    const resources = join(installed(), 'resources');
    const needed =
      /^\/(package\.json$|LICENSE$|dist\b|node_modules(\/better-sqlite3(\/(lib\b.*|prebuilds.*|LICENSE|package\.json))?)?$)/;
    expect(listPackage(join(resources, 'app.asar')).filter((path) => !needed.test(path))).toEqual([]);
    const binaries = readdirSync(join(resources, 'app.asar.unpacked/node_modules/better-sqlite3/prebuilds'));
    expect(binaries).toEqual([`linux-${process.arch}.node`]);
  });
});
