import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { relay } from './relay';

export type Launch = { opened: true; exitCode: number } | { opened: false; reason: string };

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
  const electron = findElectron(root);
  if (!electron) return { opened: false, reason: 'no Electron runtime is installed' };

  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...(database && { KGLAB_DB: resolve(database) }) };
  // Chromium refuses to start its sandbox as root.
  const args = process.getuid?.() === 0 ? [root, '--no-sandbox'] : [root];
  const { child, status } = relay(electron, args, env, 'pipe');

  // Chromium's log is noise once the window is up; until then it holds the reason for a failure.
  let started = false;
  let log = '';
  child.once('message', () => (started = true));
  child.stderr?.on('data', (text: Buffer) => started || (log += text));
  try {
    const exitCode = await status;
    if (started || child.killed || exitCode === 0) return { opened: true, exitCode };
    return { opened: false, reason: `Electron ended with status ${exitCode}${log && ` (${log.trim()})`}` };
  } catch (error) {
    return { opened: false, reason: `Electron could not be started (${(error as Error).message})` };
  }
}
