// What the scripts share. It imports no package, since it runs before any is installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const executableName = (name) => (process.platform === 'win32' ? `${name}.exe` : name);

/** The Node 24 among the project's packages, or this one until that is installed. */
export function projectNode() {
  const bundled = join(root, 'node_modules/node/bin', executableName('node'));
  return existsSync(bundled) ? bundled : process.execPath;
}

export function findOnPath(name) {
  const directories = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return directories.map((directory) => join(directory, executableName(name))).find((path) => existsSync(path));
}

/** Runs a preparatory step in the project's root, with all its output on standard error. Gives whether it succeeded. */
export function attempt(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

export function attemptNode(args, options) {
  return attempt(projectNode(), args, options);
}

/** Uses the npm that started this script where there is one: on Windows, `npm` itself needs a shell. */
export function attemptNpm(args, options) {
  const npm = process.env.npm_execpath;
  return npm ? attemptNode([npm, ...args], options) : attempt('npm', args, options);
}
