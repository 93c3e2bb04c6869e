import { existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { findOnPath } from '../../scripts/project.mjs';
import { smallStudy, solversOf, start } from '../support/hosts.js';
import { largeStudy, steppingThreads } from '../support/threads.js';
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

test('on Windows, kglab.cmd takes arguments after one like a URL, and gives the status @smoke', async ({ desktop }) => {
  test.skip(process.platform !== 'win32');
  const kglab = (line) =>
    start(`"${join(dirname(APP), 'bin/kglab.cmd')}" ${line}`, [], { shell: true, env: desktop.env }).ended;
  expect(JSON.parse((await kglab('list method:c_lie --runs --json')).stdout)).toEqual([]);
  expect((await kglab('run missing.json')).status).toBe(2);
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

  test('a large run works on two threads', async ({ desktop }) => {
    writeFileSync(join(desktop.directory, 'large.json'), JSON.stringify(largeStudy(1e7)));
    const { child, ended } = desktop.command(['run', 'large.json', '--jobs', '2']);
    await expect.poll(() => steppingThreads(solversOf(child.pid)), { timeout: 60_000 }).toBe(2);
    child.kill();
    expect((await ended).stderr).toContain('Interrupted');
  });

  /** As an ordinary user who can make no user namespace: the one that is allowed here is used up. */
  function withoutNamespaces(desktop, args, env) {
    const script = 'echo 1 >/proc/sys/user/max_user_namespaces && exec unshare --map-user=1000 --map-group=1000 "$@"';
    const options = { env: { ...desktop.env, XDG_CONFIG_HOME: desktop.directory, ...env } };
    return desktop.track(start('unshare', ['-r', 'sh', '-c', script, 'sh', APP, ...args], options));
  }

  test('where the sandbox cannot start, it gives the remedy and serves', async ({ desktop }) => {
    const { child, url, ended } = withoutNamespaces(desktop, []);
    expect((await fetch(await url())).status).toBe(200);
    child.kill();
    const { stderr } = await ended;
    expect(stderr).toContain("Chromium's sandbox cannot start");
    expect(stderr).toMatch(/sudo (chmod 4755 '.*chrome-sandbox'|apparmor_parser)/);
  });

  test('an AppImage whose script turned the sandbox off asks before it opens anything', async ({ desktop }) => {
    const { child } = withoutNamespaces(desktop, ['--no-sandbox'], { APPIMAGE: '/home/me/kglab.AppImage' });
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    await expect.poll(() => log).toMatch(/sandbox is off\.\n.*user namespaces/s);
    await sleep(1000);
    expect([child.exitCode, existsSync(desktop.env.KGLAB_DB)]).toEqual([null, false]);
    child.kill('SIGKILL');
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
