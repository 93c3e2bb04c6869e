import type { Draft, RunOptions } from '../../src-main/api/api';
import { draft } from '../editor/draft.svelte';
import { attempt, notify } from './notices.svelte';
import { go, route } from './route.svelte';
import { type Item, selection } from './selection.svelte';
import { api, subscribe } from './service';

/** Planning thousands of runs takes a moment. */
export const launch = $state({ underWay: false });
/** A start that the user has cancelled fails, but that is no news to them. */
let lastCancelled = '';

/** The page of a large study opens while its runs are still being checked. If one is refused, the draft comes back. */
async function startAndShow(study: Draft, options: RunOptions): Promise<void> {
  let opened = '';
  const unsubscribe = subscribe((event) => {
    if (event.type === 'preparing' && event.fraction !== null && !opened) go('study', (opened = event.studyId));
  });
  try {
    const id = await api.start(study, options);
    if (id !== opened) go('study', id);
  } catch (error) {
    if (opened && route.id === opened) {
      go('editor');
      await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
    }
    if (!opened || opened !== lastCancelled) throw error;
  } finally {
    unsubscribe();
  }
}

/** A second click while the first is being answered starts nothing more. */
export async function startStudy(study: Draft, options: RunOptions = {}): Promise<void> {
  if (launch.underWay) return;
  launch.underWay = true;
  await attempt(() => startAndShow(study, options));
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

/** For a destructive button. The second click of a double click was aimed at whatever stood there before. */
export const deliberate =
  (action: () => unknown) =>
  ({ detail }: MouseEvent): void => {
    if (detail <= 1) action();
  };

export function cancel(id: string): Promise<void> {
  lastCancelled = id;
  return attempt(() => api.cancel(id));
}

export const resume = (id: string): Promise<void> => attempt(() => api.resume(id));

export const remove = ({ id, label }: Item, afterwards?: () => void): Promise<void> =>
  attempt(async () => {
    const { undoSeconds } = await api.remove(id);
    selection.forget(id);
    notify({ text: `Deleted “${label}”.`, undo: () => api.restore(id) }, undoSeconds - 1);
    afterwards?.();
  });

export const removeMany = (ids: string[], subject: string, afterwards: () => void): Promise<void> =>
  attempt(async () => {
    const { undoSeconds } = await api.removeMany(ids);
    const compared = selection.items.flatMap(({ id, studyId }) => [id, studyId ?? id]);
    for (const id of compared) if (ids.includes(id)) selection.forget(id);
    notify({ text: `Deleted ${subject}.`, undo: () => api.restoreMany(ids) }, undoSeconds - 1);
    afterwards();
  });
