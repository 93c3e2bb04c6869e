// Brings a checkout up to date: its packages, its build and Electron's runtime. All it prints goes to standard error.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attemptNode, attemptNpm, root } from './project.mjs';

const BUILD_INPUTS = [
  'src-solver',
  'src-main',
  'src-renderer',
  'assets',
  'docs',
  'README.md',
  'scripts',
  'package.json',
  'package-lock.json',
];
export const BUILD_STAMP = join(root, 'dist/.stamp');

const readIfPresent = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : null);
const packagesIn = (lockFile) => JSON.parse(readIfPresent(join(root, lockFile)) ?? '{}').packages ?? {};

function stop(message) {
  console.error(message);
  process.exit(1);
}

function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

export function ensureInstalled() {
  if (isInstalled()) return;
  console.error('Installing the packages that KG Lab needs.');
  // Only the Node package needs its install script. SQLite's would ask for Python and make, to build nothing.
  const install = ['install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--loglevel=error'];
  if (!attemptNpm(install)) stop('The packages could not be installed; the reason is above.');
  if (!attemptNpm(['rebuild', 'node', '--loglevel=error']))
    stop('Node 24 could not be installed; the reason is above.');
  // npm leaves out the build tools' binaries on a Node too old for them. By now it runs on the project's own.
  if (!attemptNpm(install)) stop('The packages could not be installed; the reason is above.');
}

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name !== 'generated' && !name.startsWith('.'));
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of BUILD_INPUTS.flatMap((input) => filesUnder(join(root, input)))) {
    hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export function ensureBuilt() {
  const sources = fingerprint();
  if (readIfPresent(BUILD_STAMP) === sources) return;
  console.error('Building KG Lab.');
  if (!attemptNode(['scripts/build.mjs'])) stop('The build failed; the reason is above.');
  writeFileSync(BUILD_STAMP, sources);
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** The folder of Electron's runtime, downloaded if need be; null if there is none to be had. */
export function ensureElectron() {
  const directory = process.env.ELECTRON_OVERRIDE_DIST_PATH || join(root, 'node_modules/electron/dist');
  const isPresent = () => existsSync(join(directory, 'version'));
  if (!isPresent()) {
    console.error("Downloading Electron's runtime.");
    const downloaded = attemptNode(['node_modules/electron/install.js'], { stdio: 'ignore', timeout: 600_000 });
    if (!downloaded) console.error('The download failed; "npx install-electron" tries again and shows why.');
  }
  return isPresent() ? directory : null;
}
