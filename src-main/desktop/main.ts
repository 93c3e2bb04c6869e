import { join } from 'node:path';
import { app, dialog } from 'electron';
import { followCancellations } from '../cluster/cancel';
import { openLab } from '../lab/lab';
import { followActivity } from './activity';
import { readArguments } from './arguments';
import { watchExports } from './files';
import { bridge } from './ipc';
import { installMenus } from './menu';
import { guardQuit } from './quit';
import { followRelay, relay } from './relay';
import { declareSite, HOME_URL, serveSite } from './site';
import { createWindow } from './window';

async function runCommand(args: string[]): Promise<void> {
  app.dock?.hide();
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  app.exit(await relay(process.execPath, [join(__dirname, 'launcher.cjs'), ...args], env).status);
}

async function openApp(database: string | undefined): Promise<void> {
  declareSite();
  await app.whenReady();
  serveSite(join(__dirname, 'renderer'));

  const lab = openLab({ database, solverPath: join(__dirname, 'solver.cjs') });
  followCancellations(lab);
  const window = await createWindow(lab.api);
  installMenus(window, lab.api, bridge(window.webContents, lab));
  watchExports(window);
  followActivity(window, lab);
  guardQuit(window, lab);
  // A failed load shows in the window, and one cut short by quitting is no fault.
  window.loadURL(HOME_URL).catch(console.error);
  // Tells the `kglab` command, if it started the app, that it need not fall back to a browser.
  process.send?.('opened');
}

async function fail(error: Error): Promise<void> {
  console.error(error.message);
  await app.whenReady();
  await dialog.showMessageBox({ type: 'error', message: `${app.name} cannot start.`, detail: error.message });
  app.exit(1);
}

followRelay();
// In a checkout, the first argument names the app.
const args = process.argv.slice(process.defaultApp ? 2 : 1);
const { command, database } = readArguments(args);
(command ? runCommand(args) : openApp(database)).catch(fail);
