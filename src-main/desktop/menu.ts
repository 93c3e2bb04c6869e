import { app, dialog, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { Api, ExportFormat, MenuCommand } from '../api/api';
import { openStudyFile } from './files';
import type { Tell } from './ipc';

const EXPORT_LABELS: Record<ExportFormat | 'png' | 'video', string> = {
  csv: 'CSV',
  json: 'JSON',
  npz: 'NumPy (.npz)',
  mat: 'MATLAB (.mat)',
  series: 'Time Series (.csv)',
  vtk: 'VTK (.vti)',
  pdf: 'Charts as PDF',
  svg: 'Charts as SVG',
  png: 'Chart as PNG',
  pgfplots: 'Figures for pgfplots',
  gif: 'Movie as GIF',
  video: 'Movie as Video',
  latex: 'Table for LaTeX',
  study: 'Study File',
  bundle: 'Bundle with Results',
};

const SEPARATOR: Item = { type: 'separator' };
const onMac = process.platform === 'darwin';

async function showAbout(window: BrowserWindow, api: Api): Promise<void> {
  const { version, database, jobs } = await api.about();
  await dialog.showMessageBox(window, {
    title: `About ${app.name}`,
    message: `${app.name} ${version}`,
    detail: [
      'The corrected Lie splitting is by Buyang Li, Katharina Schratz and Franco Zivcovich (arXiv:2203.15539).',
      `Database: ${database}`,
      `Electron ${process.versions.electron}, ${jobs} solver processes. MIT licence.`,
    ].join('\n\n'),
  });
}

export function installMenus(window: BrowserWindow, api: Api, tell: Tell): void {
  const { webContents } = window;

  /** A choice from a menu counts as a gesture in the page, which may then show a file chooser or download. */
  const item = (label: string, event: Parameters<Tell>[0], accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => void webContents.executeJavaScript('', true).then(() => tell(event)),
  });
  const command = (label: string, name: MenuCommand, accelerator?: string): Item =>
    item(label, { type: 'command', command: name }, accelerator);
  const formats = Object.keys(EXPORT_LABELS) as (keyof typeof EXPORT_LABELS)[];

  const file: Item[] = [
    command('New Study', 'new', 'CmdOrCtrl+N'),
    { label: 'Open Study…', accelerator: 'CmdOrCtrl+O', click: () => void openStudyFile(window, api, tell) },
    SEPARATOR,
    command('Import Bundle…', 'import'),
    { label: 'Export', submenu: formats.map((format) => item(EXPORT_LABELS[format], { type: 'export', format })) },
    SEPARATOR,
    { role: onMac ? 'close' : 'quit' },
  ];
  const view: Item[] = [
    command('Start', 'start', 'CmdOrCtrl+1'),
    command('Editor', 'editor', 'CmdOrCtrl+2'),
    command('Library', 'library', 'CmdOrCtrl+3'),
    command('Compare', 'compare', 'CmdOrCtrl+4'),
    SEPARATOR,
    command('Switch Theme', 'theme', 'CmdOrCtrl+Shift+T'),
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
  ];
  const study: Item[] = [command('Run', 'run', 'CmdOrCtrl+Enter'), command('Cancel', 'cancel', 'CmdOrCtrl+.')];
  const help: Item[] = [
    command('Manual', 'help', 'F1'),
    { label: `About ${app.name}`, click: () => void showAbout(window, api) },
    { role: 'toggleDevTools' },
  ];

  const menus: Item[] = [
    { label: '&File', submenu: file },
    { role: 'editMenu' },
    { label: '&View', submenu: view },
    { label: '&Study', submenu: study },
    { role: 'windowMenu' },
    { role: 'help', submenu: help },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(onMac ? [{ role: 'appMenu' }, ...menus] : menus));

  webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles: Item['role'][] = isEditable ? ['cut', 'copy', 'paste', 'selectAll'] : selectionText ? ['copy'] : [];
    if (roles.length > 0) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}
