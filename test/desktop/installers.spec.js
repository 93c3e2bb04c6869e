// Makes the deb and the tar.gz of the packaged app, and installs, uses and removes them.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { root } from '../../scripts/project.mjs';
import { smallStudy, start, withoutDisplay } from '../support/hosts.js';
import { APP, test } from './desktop.js';
import { firstSession } from './story.js';

test.skip(!process.env.KGLAB_TEST_INSTALLERS, 'These install a package as root; set KGLAB_TEST_INSTALLERS=1.');
test.use({ executable: '/usr/bin/kglab' });

const ENTRY = '/usr/share/applications/kglab.desktop';
const GTK_FINDS_ICON = `
from ctypes import CDLL, c_void_p
gtk = CDLL('libgtk-3.so.0')
gtk.gtk_icon_theme_new.restype = c_void_p
print(gtk.gtk_icon_theme_has_icon(c_void_p(gtk.gtk_icon_theme_new()), b'kglab'))`;

const call = (program, args, options) => execFileSync(program, args, { encoding: 'utf8', ...options }).trim();
let output;
const built = (ending) =>
  join(
    output,
    readdirSync(output).find((name) => name.endsWith(ending)),
  );

test.beforeAll(() => {
  output = mkdtempSync(join(tmpdir(), 'kglab-installers-'));
  const builder = ['node_modules/electron-builder/cli.js', '--publish=never', `-c.directories.output=${output}`];
  const env = { ...process.env, ELECTRON_BUILDER_COMPRESSION_LEVEL: '1' };
  call(process.execPath, [...builder, '--prepackaged', dirname(APP), '--linux', 'deb', 'tar.gz'], { cwd: root, env });
});
test.afterAll(() => rmSync(output, { recursive: true }));

test("the deb installs, opens, runs a command, and goes without the user's data", async ({ desktop }) => {
  expect(spawnSync('dpkg', ['--status', 'kglab']).status, 'kglab is installed, and would be removed').not.toBe(0);
  Object.assign(desktop.env, { HOME: desktop.directory, XDG_DATA_HOME: '', KGLAB_DB: '' });
  const database = join(desktop.directory, '.local/share/kglab/kglab.sqlite');
  let saved;
  try {
    call('dpkg', ['--install', built('.deb')]);
    expect(call('desktop-file-validate', [ENTRY])).not.toContain('error');
    expect(readFileSync(ENTRY, 'utf8').split('\n')).toEqual(
      expect.arrayContaining(['Icon=kglab', 'StartupWMClass=kglab']),
    );
    expect(call('python3', ['-c', GTK_FINDS_ICON])).toBe('1');

    await firstSession(desktop);
    const { stdout } = await desktop.command(['doctor', '--json']).ended;
    expect(JSON.parse(stdout)).toMatchObject({ healthy: true, database: { path: database, studies: 1 } });
    saved = readFileSync(database);
  } finally {
    call('dpkg', ['--purge', 'kglab']);
  }
  expect(['/usr/bin/kglab', '/etc/alternatives/kglab', '/opt/KG Lab', ENTRY].filter(existsSync)).toEqual([]);
  expect(call('python3', ['-c', GTK_FINDS_ICON])).toBe('0');
  expect(readFileSync(database).equals(saved)).toBe(true);
});

test('the tar.gz runs a study wherever it is unpacked', async ({ desktop }) => {
  const cwd = mkdtempSync(join(desktop.directory, 'my programs '));
  call('tar', ['-xzf', built('.tar.gz'), '--strip-components=1'], { cwd });
  writeFileSync(join(cwd, 'study.json'), smallStudy('Unpacked'));
  const options = { cwd, env: withoutDisplay(desktop.env) };
  const { stdout } = await start(join(cwd, 'kglab'), ['run', 'study.json', '--json'], options).ended;
  expect(JSON.parse(stdout).orders.map(({ order }) => order)).toEqual([expect.closeTo(2, 1), expect.closeTo(2, 1)]);
});
