import type { ExportFormat, LabEvent, MenuCommand } from '../../src-main/api/api';
import { saveChartInView } from '../charts/save';
import { NEW_STUDY } from '../editor/new-study';
import { current, saveOffered } from '../export/offers';
import { cancel, openDraft, runDraft } from './actions.svelte';
import { activity } from './activity.svelte';
import { askForBundle, askForStudy, exportAs } from './files';
import { attempt, notify } from './notices.svelte';
import { go, route } from './route.svelte';
import { selection } from './selection.svelte';
import { theme } from './theme.svelte';

function cancelCurrent(): void {
  const study = activity.progressOf(route.id) ?? activity.queue[0];
  if (study) void cancel(study.studyId);
}

interface Command {
  label: string;
  /** `Ctrl` is ⌘ on a Mac. */
  modifier: 'Alt' | 'Ctrl';
  /** A `KeyboardEvent.code`, since Alt changes the character that a key types. */
  code: string;
  act: () => unknown;
}

export const COMMANDS: Record<MenuCommand | 'open', Command> = {
  start: { label: 'Start', modifier: 'Alt', code: 'Digit1', act: () => go('start') },
  editor: { label: 'Editor', modifier: 'Alt', code: 'Digit2', act: () => go('editor') },
  library: { label: 'Library', modifier: 'Alt', code: 'Digit3', act: () => go('library') },
  compare: { label: 'Compare', modifier: 'Alt', code: 'Digit4', act: () => go('compare') },
  help: { label: 'Help', modifier: 'Alt', code: 'Digit5', act: () => go('help') },
  new: { label: 'New study', modifier: 'Alt', code: 'KeyN', act: () => openDraft({ text: NEW_STUDY, files: {} }) },
  open: { label: 'Open a study file', modifier: 'Alt', code: 'KeyO', act: askForStudy },
  import: { label: 'Import a bundle', modifier: 'Alt', code: 'KeyI', act: askForBundle },
  run: {
    label: 'Run the draft',
    modifier: 'Ctrl',
    code: 'Enter',
    // A draft that is out of sight is shown, not started.
    act: () => (route.screen === 'editor' ? runDraft() : go('editor')),
  },
  cancel: { label: 'Cancel the study', modifier: 'Ctrl', code: 'Period', act: cancelCurrent },
  theme: { label: 'Light or dark theme', modifier: 'Alt', code: 'KeyT', act: () => attempt(() => theme.toggle()) },
};

const onMac = navigator.userAgent.includes('Macintosh');

export function keysOf({ modifier, code }: Command): string {
  const key = code.replace(/^(Digit|Key)/, '').replace('Period', '.');
  return onMac ? `${modifier === 'Alt' ? '⌥' : '⌘'} ${key}` : `${modifier}+${key}`;
}

export function onShortcut(event: KeyboardEvent): void {
  const control = onMac ? event.metaKey : event.ctrlKey;
  if (event.shiftKey || event.repeat || event.altKey === control) return;
  // On a Mac, ⌥ with a key types a character such as # or ~.
  if (onMac && event.altKey && (event.target as Element).closest('input, textarea, [contenteditable]')) return;
  const modifier = control ? 'Ctrl' : 'Alt';
  const command = Object.values(COMMANDS).find((it) => it.modifier === modifier && it.code === event.code);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command.act();
}

function exportInView(format: ExportFormat | 'png' | 'video'): void {
  const formats = current.formats?.();
  if (format === 'png') void attempt(saveChartInView);
  else if (formats) void attempt(() => saveOffered(formats, format));
  else if (format === 'video') notify({ text: 'Open a run or a comparison first, then export its movie.' });
  else if (format === 'bundle' && selection.ids.length > 0) void exportAs(selection.studyIds, format);
  else if (selection.ids.length === 1) void exportAs(selection.ids, format);
  else notify({ text: 'Open a study or a run first, then export it.' });
}

export function onHostEvent(event: LabEvent): void {
  if (event.type === 'command') COMMANDS[event.command].act();
  if (event.type === 'export') exportInView(event.format);
  if (event.type === 'open') openDraft(event.draft);
}
