import type { Draft, RunOptions } from '../../src-main/api/api';
import { attempt } from '../app/notices.svelte';
import { api } from '../app/service';
import { NEW_STUDY } from './new-study';

const SAVE_DELAY = 300;
/** A draft is saved with its files, so one with large files is saved less often. */
const BYTES_SAVED_A_MILLISECOND = 10_000;

/** The study being written. Its text is the truth, and the form is a view of it. */
class CurrentDraft {
  current = $state.raw<Draft>({ text: NEW_STUDY, files: {} });
  format = $derived(/^\s*[{/]/.test(this.current.text) ? 'json' : 'yaml');
  options = $state<RunOptions>({});
  /** Counts changes to the files, whose contents are too large to compare. */
  filesVersion = $state(0);
  /** Whether it may hold work that exists nowhere else. */
  edited = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  async load(): Promise<void> {
    addEventListener('pagehide', () => this.#save());
    const saved = await api.loadDraft();
    if (!saved) return;
    this.current = saved;
    this.edited = true;
  }

  replace(next: Draft, edited = false): void {
    if (next.files !== this.current.files) this.filesVersion++;
    this.current = next;
    this.edited = edited;
    const attached = Object.values(next.files).reduce((size, { length }) => size + length, 0);
    this.#timer ??= setTimeout(() => this.#save(), SAVE_DELAY + attached / BYTES_SAVED_A_MILLISECOND);
  }

  write(text: string): void {
    if (text !== this.current.text) this.replace({ ...this.current, text }, true);
  }

  /** Keeps the file under the path by which the study names it, such as data/u0.csv, and gives that path. */
  attach(name: string, bytes: Uint8Array): string {
    const named = this.current.text.matchAll(/\bfile["']?\s*:\s*["']?([^"'\n,}#]+)/g);
    const paths = [...named].map(([, path]) => path.trim().replaceAll('\\\\', '\\'));
    const path = paths.find((candidate) => candidate.split(/[/\\]/).at(-1) === name) ?? name;
    this.replace({ ...this.current, files: { ...this.current.files, [path]: bytes } }, true);
    return path;
  }

  detach(path: string): void {
    const files = Object.fromEntries(Object.entries(this.current.files).filter(([other]) => other !== path));
    this.replace({ ...this.current, files }, true);
  }

  #save(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    void attempt(() => api.saveDraft(this.current));
  }
}

export const draft = new CurrentDraft();
