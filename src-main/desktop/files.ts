import { app, dialog, type BrowserWindow } from 'electron';
import { readDraft } from '../files/draft';
import type { Tell } from './ipc';

function showFailure(window: BrowserWindow, message: string, detail: string): void {
  void dialog.showMessageBox(window, { type: 'error', message, detail });
}

/** Unlike the page's own file chooser, this also reads the data files that the study names. */
export async function openStudyFile(window: BrowserWindow, tell: Tell): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open a study',
    properties: ['openFile'],
    filters: [
      { name: 'Studies', extensions: ['json', 'jsonc', 'yaml', 'yml'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  if (filePaths.length === 0) return;
  try {
    tell({ type: 'open', draft: readDraft(filePaths[0]) });
  } catch (error) {
    showFailure(window, 'The study could not be opened.', (error as Error).message);
  }
}

/** The page exports by downloading. Electron asks where to save, and before it overwrites. */
export function watchExports(window: BrowserWindow): void {
  window.webContents.session.on('will-download', (_event, item) => {
    item.setSaveDialogOptions({ title: `Export from ${app.name}` });
    item.once('done', (_event, state) => {
      if (state !== 'interrupted') return;
      showFailure(window, `${item.getFilename()} was not saved.`, 'The disk may be full, or the folder read-only.');
    });
  });
}
