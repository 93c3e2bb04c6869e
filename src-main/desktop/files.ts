import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { Api } from '../api/api';
import { readDraft } from '../files/draft';
import type { Tell } from './ipc';

/** Electron's dialogs start in Downloads unless they are told a folder, so the last one of each is kept. */
const FOLDERS = { open: 'desktop.openFolder', export: 'desktop.exportFolder' };

const ifPresent = (folder: string | null): string | undefined => (folder && existsSync(folder) ? folder : undefined);

function remember(api: Api, preference: string, folder: string): void {
  api.setPreference(preference, folder).catch(console.error);
}

function showFailure(window: BrowserWindow, message: string, detail: string): void {
  void dialog.showMessageBox(window, { type: 'error', message, detail });
}

/** Unlike the page's own file chooser, this also reads the data files that the study names. */
export async function openStudyFile(window: BrowserWindow, api: Api, tell: Tell): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open a study',
    defaultPath: ifPresent(await api.preference(FOLDERS.open)),
    properties: ['openFile'],
    filters: [
      { name: 'Studies', extensions: ['json', 'jsonc', 'yaml', 'yml'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  if (filePaths.length === 0) return;
  remember(api, FOLDERS.open, dirname(filePaths[0]));
  try {
    tell({ type: 'open', draft: readDraft(filePaths[0]) });
  } catch (error) {
    showFailure(window, 'The study could not be opened.', (error as Error).message);
  }
}

/** The page exports by downloading. Electron asks where to save, and before it overwrites. */
export async function watchExports(window: BrowserWindow, api: Api): Promise<void> {
  let lastFolder = await api.preference(FOLDERS.export);
  window.webContents.session.on('will-download', (_event, item) => {
    const folder = ifPresent(lastFolder);
    const defaultPath = folder && join(folder, item.getFilename());
    item.setSaveDialogOptions({ title: `Export from ${app.name}`, ...(defaultPath && { defaultPath }) });
    item.once('done', (_event, state) => {
      if (state === 'completed') remember(api, FOLDERS.export, (lastFolder = dirname(item.getSavePath())));
      if (state !== 'interrupted') return;
      showFailure(window, `${item.getFilename()} was not saved.`, 'The disk may be full, or the folder read-only.');
    });
  });
}
