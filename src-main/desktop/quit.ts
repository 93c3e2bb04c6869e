import { app, dialog, type BrowserWindow } from 'electron';
import type { Lab } from '../lab/lab';
import { STOP_SIGNALS } from './relay';
import { rememberSize } from './window';

const INTERRUPTED = 130;

async function agreesToStop(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    title: app.name,
    message: 'A study is still running. Stop it and quit?',
    detail: 'Finished runs are saved, and you can resume the rest the next time you open KG Lab.',
    buttons: ['Keep Running', 'Stop and Quit'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/** Every way out stops the solver processes first. Closing mid-run asks; a signal does not. */
export function guardQuit(window: BrowserWindow, lab: Lab): void {
  let asking = false;
  let quitting = false;

  async function quit(status: number): Promise<void> {
    if (quitting) return;
    quitting = true;
    await rememberSize(window, lab.api).catch(console.error);
    window.destroy();
    await lab.close().catch(console.error);
    app.exit(status);
  }

  // Quitting from a menu closes the window, and so comes here too.
  window.on('close', async (event) => {
    event.preventDefault();
    if (asking) return;
    asking = true;
    if (!lab.busy() || (await agreesToStop(window))) await quit(0);
    asking = false;
  });
  // Without a listener Electron would quit before the service has closed.
  app.on('window-all-closed', () => {});
  for (const signal of STOP_SIGNALS) process.on(signal, () => void quit(lab.busy() ? INTERRUPTED : 0));
}
