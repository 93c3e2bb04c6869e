import type { Draft, RunOptions } from '../../src-main/api/api';
import { draft } from '../editor/draft.svelte';
import { attempt, notify } from './notices.svelte';
import { go } from './route.svelte';
import { type Item, selection } from './selection.svelte';
import { api } from './service';

/** Planning thousands of runs takes a moment. */
export const launch = $state({ underWay: false });

/** A second click while the first is being answered starts nothing more. */
export async function startStudy(study: Draft, options: RunOptions = {}): Promise<void> {
  if (launch.underWay) return;
  launch.underWay = true;
  await attempt(async () => go('study', await api.start(study, options)));
  launch.underWay = false;
}

export const runDraft = (): Promise<void> => startStudy(draft.current, { ...draft.options });

export function openDraft(next: Draft): void {
  const previous = draft.current;
  if (draft.edited && previous.text !== next.text) {
    notify({ text: 'This replaced your earlier draft.', undo: () => draft.replace(previous, true) }, 12);
  }
  draft.replace(next);
  go('editor');
}

export const openAsDraft = (id: string): Promise<void> => attempt(async () => openDraft(await api.draftOf(id)));

export const cancel = (id: string): Promise<void> => attempt(() => api.cancel(id));

export const resume = (id: string): Promise<void> => attempt(() => api.resume(id));

export const remove = ({ id, label }: Item, afterwards?: () => void): Promise<void> =>
  attempt(async () => {
    const { undoSeconds } = await api.remove(id);
    selection.forget(id);
    notify({ text: `Deleted “${label}”.`, undo: () => api.restore(id) }, undoSeconds - 1);
    afterwards?.();
  });
