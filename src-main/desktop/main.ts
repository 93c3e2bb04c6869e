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
import { appArmorRemedy, isRestrictedByAppArmor, isRoot, ROOT_NOTICE } from './sandbox';
import { declareSite, HOME_URL, serveSite } from './site';
import { createWindow } from './window';

async function runCommand(args: string[]): Promise<void> {
  app.dock?.hide();
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  app.exit(await relay(process.execPath, [join(__dirname, 'launcher.cjs'), ...args], env).status);
}

/** An AppImage's own start-up script turns the sandbox off, unasked, where there are no user namespaces. */
async function acceptsSandbox(): Promise<boolean> {
  if (!app.commandLine.hasSwitch('no-sandbox')) return true;
  console.error(isRoot() ? ROOT_NOTICE : "Chromium's sandbox is off.");
  const image = process.env.APPIMAGE;
  if (!image || isRoot()) return true;
  const detail = isRestrictedByAppArmor()
    ? appArmorRemedy(image)
    : 'An AppImage can use it only on a system that allows user namespaces. The deb does not need them.';
  console.error(detail);
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    title: app.name,
    message: "Chromium's sandbox is off.",
    detail,
    buttons: ['Quit', 'Open Without the Sandbox'],
    cancelId: 0,
  });
  return response === 1;
}

async function openApp(database: string | undefined): Promise<void> {
  declareSite();
  await app.whenReady();
  if (!(await acceptsSandbox())) return app.exit(1);
  serveSite(join(__dirname, 'renderer'));

  const lab = openLab({ database, solverPath: join(__dirname, 'solver.cjs') });
  followCancellations(lab);
  const window = await createWindow(lab.api);
  installMenus(window, lab.api, bridge(window.webContents, lab));
  await watchExports(window, lab.api);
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
