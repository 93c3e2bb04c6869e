import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/project.mjs';
import { appArmorRemedy } from '../../../src-main/desktop/sandbox';
import { descendantsOf, ENDLESS_STUDY, KGLAB, solversOf, start, stillAlive, withoutDisplay } from '../../support/hosts';

const directory = mkdtempSync(join(tmpdir(), 'kglab-launcher-'));
afterAll(() => rmSync(directory, { recursive: true }));

// test/install has the launcher on a real Node 20.
const OLD_NODE = join(directory, 'old-node.cjs');
writeFileSync(OLD_NODE, "Object.defineProperty(process.versions, 'napi', { value: '9' });");
writeFileSync(join(directory, 'endless.json'), ENDLESS_STUDY);

function onOldNode(args, { launcher = KGLAB, env = process.env } = {}) {
  const database = join(mkdtempSync(join(directory, 'db-')), 'lab.db');
  const options = { cwd: directory, env: { ...env, KGLAB_DB: database } };
  const started = start(process.execPath, ['--require', OLD_NODE, launcher, ...args], options);
  onTestFinished(() => started.child.kill('SIGKILL'));
  return started;
}

test('arguments, output and the exit status pass through', async () => {
  const listed = await onOldNode(['list', '--json']).ended;
  expect([listed.status, JSON.parse(listed.stdout)]).toEqual([0, []]);
  const refused = await onOldNode(['run', 'no such $file.json']).ended;
  expect(refused).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('no such $file.json') });
});

test.skipIf(process.platform === 'win32').each([
  ['SIGINT', { status: 130 }],
  ['SIGKILL', { signal: 'SIGKILL' }],
])('after %s to the launcher alone, no process lives on', async (signal, outcome) => {
  const { child, ended } = onOldNode(['run', 'endless.json']);
  await expect.poll(() => solversOf(child.pid), { timeout: 60_000 }).not.toEqual([]);
  const family = descendantsOf(child.pid);
  expect(family[0].command).toContain('launcher.cjs');

  child.kill(signal);
  expect(await ended).toMatchObject(outcome);
  await expect.poll(() => stillAlive(family), { timeout: 30_000 }).toEqual([]);
});

test('without its own Node, it says what to install', async () => {
  for (const path of ['bin', 'dist/launcher.cjs'])
    cpSync(join(root, path), join(directory, 'bare', path), { recursive: true });
  const { status, stderr } = await onOldNode(['list'], { launcher: join(directory, 'bare/bin/kglab.js') }).ended;
  expect(status).toBe(1);
  expect(stderr).toContain('Install Node 24');
});

test("with Windows' folders, deleting the cache leaves the database", async () => {
  const LOCALAPPDATA = mkdtempSync(join(directory, 'local-'));
  const KGLAB_DB = join(LOCALAPPDATA, 'kglab/Data/kglab.sqlite');
  const env = { ...process.env, XDG_CACHE_HOME: '', NODE_COMPILE_CACHE: undefined, LOCALAPPDATA, KGLAB_DB };
  await start(process.execPath, [KGLAB, 'list'], { env }).ended;
  expect(readdirSync(join(LOCALAPPDATA, 'kglab')).sort()).toEqual(['Cache', 'Data']);
  rmSync(join(LOCALAPPDATA, 'kglab/Cache'), { recursive: true });
  expect(existsSync(KGLAB_DB)).toBe(true);
});

test.runIf(process.platform === 'linux')("AppArmor's remedy writes a profile for any path", () => {
  const [, command] = /(printf .*) \| sudo tee/.exec(appArmorRemedy(`/home/o'brien/$x [1]/electron`));
  expect(String(execSync(command))).toContain(
    String.raw`"/home/o'brien/$x \[1\]/electron" flags=(unconfined) { userns, }`,
  );
});

const withRuntimeIn = (path) => ({ ...process.env, DISPLAY: ':none', ELECTRON_OVERRIDE_DIST_PATH: path });
writeFileSync(join(directory, 'electron'), '#!/bin/sh\necho "libgtk-3.so.0 is missing" >&2\nexit 127\n', {
  mode: 0o755,
});

test.runIf(process.platform === 'linux').each([
  ['there is no display', withoutDisplay()],
  ['no Electron runtime is installed', withRuntimeIn(join(directory, 'nothing'))],
  ['libgtk-3.so.0 is missing', withRuntimeIn(directory)],
])('a bare kglab says that %s, and serves instead', async (reason, env) => {
  const { child, url, ended } = onOldNode([], { env });
  expect((await fetch(await url())).status).toBe(200);
  child.kill();
  expect((await ended).stderr).toContain(reason);
});
