// Installs KG Lab outside the checkout, with the machine's own Node and npm. The git cases take the last commit.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, expect, test } from '@playwright/test';
import { browserLaunchOptions } from '../../scripts/browser.mjs';
import { projectNode, root } from '../../scripts/project.mjs';
import { smallStudy, start, withoutDisplay } from '../support/hosts.js';

let directory, env;

test.beforeEach(() => {
  directory = mkdtempSync(join(tmpdir(), 'kglab-install-'));
  writeFileSync(join(directory, 'study.json'), smallStudy('Installed'));
  // A user's shell: none of what `npm run` adds, such as the project's own Node.
  const own = Object.entries(withoutDisplay()).filter(([name]) => !/^(npm_|NODE$|INIT_CWD$)/.test(name));
  const PATH = process.env.PATH.split(delimiter).filter((entry) => !entry.includes('node_modules'));
  env = { ...Object.fromEntries(own), PATH: PATH.join(delimiter), KGLAB_DB: join(directory, 'lab.db') };
});
test.afterEach(() => rmSync(directory, { recursive: true }));

async function succeed(program, args, cwd = directory) {
  const { status, stdout, stderr } = await start(program, args, { cwd, env }).ended;
  expect(status, stderr).toBe(0);
  return stdout;
}

/** `run` gives the orders, and `serve` (or a bare start, with no display) shows that study in a browser. */
async function expectToWork(program, prefix, serveArguments) {
  const { orders } = JSON.parse(await succeed(program, [...prefix, 'run', 'study.json', '--json']));
  expect(orders.map(({ order }) => order)).toEqual([expect.closeTo(2, 1), expect.closeTo(2, 1)]);

  const browser = await chromium.launch(await browserLaunchOptions());
  const server = start(program, [...prefix, ...serveArguments], { cwd: directory, env, detached: true });
  try {
    const page = await browser.newPage();
    await page.goto(await server.url());
    await page.getByRole('link', { name: 'Library', exact: true }).click();
    await page.getByRole('table', { name: 'Studies' }).getByRole('link', { name: 'Installed' }).waitFor();
  } finally {
    await browser.close();
    // As Ctrl-C does, to the whole group.
    process.kill(-server.child.pid, 'SIGINT');
    await server.ended;
  }
}

test('from npm pack, installed globally', async () => {
  console.log(`The machine's Node is ${(await succeed('node', ['--version'])).trim()}.`);
  await succeed('npm', ['pack', '--pack-destination', directory], root);
  const tarball = readdirSync(directory).find((name) => name.endsWith('.tgz'));
  await succeed('npm', ['install', '--global', '--prefix', join(directory, 'prefix'), `./${tarball}`]);
  await expectToWork(join(directory, 'prefix/bin/kglab'), [], ['serve']);
});

test('from a git URL, installed in a project by npm 12', async () => {
  const project = join(directory, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await succeed('npm', ['install', '--prefix', 'npm', 'npm@12']);
  // That npm needs a recent Node.
  env.PATH = [join(directory, 'npm/node_modules/.bin'), dirname(projectNode()), env.PATH].join(delimiter);
  expect(await succeed('npm', ['--version'])).toMatch(/^12\./);
  await succeed('npm', ['install', '--allow-git=root', `git+${pathToFileURL(root)}`], project);
  await expectToWork(join(project, 'node_modules/.bin/kglab'), [], ['serve']);
});

test('in a fresh clone by a git that prefers CRLF, npm start installs, builds and runs', async () => {
  await succeed('git', ['clone', '--quiet', '--config', 'core.autocrlf=true', root, 'clone']);
  const endings = await succeed('git', ['-C', 'clone', 'ls-files', '--eol', ':!test/fixtures']);
  expect(endings.match(/w\/crlf.*/g)).toEqual([expect.stringContaining('kglab.cmd')]);
  await expectToWork('npm', ['--prefix', 'clone', '--silent', 'start', '--'], []);
});
