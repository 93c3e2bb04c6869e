import { join } from 'node:path';
import { app, BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import * as z from 'zod/mini';
import type { Api } from '../api/api';
import { confine } from './site';

const SIZE_PREFERENCE = 'desktop.window';
const savedSize = z.object({ width: z.int(), height: z.int(), maximized: z.boolean() });
type Size = z.infer<typeof savedSize>;

const FIRST_SIZE: Size = { width: 1360, height: 880, maximized: false };
const SMALLEST = { minWidth: 800, minHeight: 560 };

async function recallSize(api: Api): Promise<Size> {
  try {
    return savedSize.parse(JSON.parse((await api.preference(SIZE_PREFERENCE)) ?? ''));
  } catch {
    return FIRST_SIZE;
  }
}

export async function rememberSize(window: BrowserWindow, api: Api): Promise<void> {
  const { width, height } = window.getNormalBounds();
  const size: Size = { width, height, maximized: window.isMaximized() };
  await api.setPreference(SIZE_PREFERENCE, JSON.stringify(size));
}

async function offerReload(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window has stopped working.',
    detail: 'Your studies are saved, and any computation is still going on.',
    buttons: ['Reload', 'Quit'],
  });
  if (response === 0) window.reload();
  else app.quit();
}

/** An empty window of the size it last had, or as much of that as the screen holds. */
export async function createWindow(api: Api): Promise<BrowserWindow> {
  const size = await recallSize(api);
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: app.name,
    icon: join(__dirname, 'icon.png'),
    width: Math.min(size.width, room.width),
    height: Math.min(size.height, room.height),
    ...SMALLEST,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12151b' : '#f5f6f8',
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (size.maximized) window.maximize();
  confine(window.webContents);
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom' || reason === 'killed') void offerReload(window);
  });
  return window;
}
