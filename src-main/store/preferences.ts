import type { Draft } from '../api/api';
import type { Store } from './store';

const [SETTING, DRAFT_TEXT, DRAFT_FILE] = ['setting:', 'draft', 'draft-file:'];

const read = (store: Store, key: string): string | null =>
  store.get<{ value: Buffer }>('SELECT value FROM preferences WHERE key = ?', key)?.value.toString() ?? null;

function put(store: Store, key: string, value: Uint8Array): void {
  store.run(
    'INSERT INTO preferences VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value WHERE value != excluded.value',
    key,
    value,
  );
}

export const preference = (store: Store, key: string): string | null => read(store, SETTING + key);

export const setPreference = (store: Store, key: string, value: string): void =>
  put(store, SETTING + key, Buffer.from(value));

export function loadDraft(store: Store): Draft | null {
  const text = read(store, DRAFT_TEXT);
  const files = store.all<{ key: string; value: Buffer }>(
    'SELECT * FROM preferences WHERE key GLOB ?',
    `${DRAFT_FILE}*`,
  );
  return text === null
    ? null
    : { text, files: Object.fromEntries(files.map(({ key, value }) => [key.slice(DRAFT_FILE.length), value])) };
}

export function saveDraft(store: Store, { text, files }: Draft): void {
  const keys = Object.keys(files).map((name) => DRAFT_FILE + name);
  store.write(() => {
    put(store, DRAFT_TEXT, Buffer.from(text));
    store.run(
      'DELETE FROM preferences WHERE key GLOB ? AND key NOT IN (SELECT value FROM json_each(?))',
      `${DRAFT_FILE}*`,
      JSON.stringify(keys),
    );
    Object.values(files).forEach((bytes, index) => put(store, keys[index], bytes));
  });
}
