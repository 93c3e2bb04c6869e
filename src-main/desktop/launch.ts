import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { relay } from './relay';
import { isRoot, lacksSandbox, ROOT_NOTICE, sandboxRemedy } from './sandbox';

export type Launch = { opened: true; exitCode: number } | { opened: false; reason: string; remedy?: string };

const LOG_MILLISECONDS = 1000;

function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Reads what the `electron` package reads. Loading that package would start a download instead. */
function findElectron(root: string): string | null {
  let directory: string;
  try {
    directory = dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
  } catch {
    return null;
  }
  const pathFile = join(directory, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const executable = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(directory, 'dist'), name);
  return existsSync(executable) ? executable : null;
}

/** Opens the desktop app of the package at `root` and waits until it is closed, or says why it did not open. */
export async function launchDesktop({ root, database }: { root: string; database?: string }): Promise<Launch> {
  if (!hasDisplay()) return { opened: false, reason: 'there is no display' };
  // An installed app's commands run on its own Electron, which needs no folder to open.
  const isInstalled = root.endsWith('.asar');
  const electron = isInstalled ? process.execPath : findElectron(root);
  if (!electron) return { opened: false, reason: 'no Electron runtime is installed' };

  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...(database && { KGLAB_DB: resolve(database) }) };
  if (isRoot()) console.error(ROOT_NOTICE);
  const args = [...(isInstalled ? [] : [root]), ...(isRoot() ? ['--no-sandbox'] : [])];
  const { child, status } = relay(electron, args, env, 'pipe');

  // Chromium's log is noise once the window is up; until then it holds the reason for a failure.
  let started = false;
  let log = '';
  child.once('message', () => (started = true));
  child.stderr?.on('data', (text: Buffer) => started || (log += text));
  try {
    const exitCode = await status;
    if (started || child.killed || exitCode === 0) return { opened: true, exitCode };
    // The last of the log may come after the exit.
    if (child.stderr) await Promise.race([finished(child.stderr), sleep(LOG_MILLISECONDS, null, { ref: false })]);
    if (lacksSandbox(log))
      return { opened: false, reason: "Chromium's sandbox cannot start", remedy: sandboxRemedy(electron) };
    return { opened: false, reason: `Electron ended with status ${exitCode}${log && ` (${log.trim()})`}` };
  } catch (error) {
    return { opened: false, reason: `Electron could not be started (${(error as Error).message})` };
  }
}
