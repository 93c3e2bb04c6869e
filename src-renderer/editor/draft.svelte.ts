import type { Draft, RunOptions } from '../../src-main/api/api';
import { attempt } from '../app/notices.svelte';
import { api } from '../app/service';
import { NEW_STUDY } from './new-study';

const SAVE_DELAY = 300;
const UNDO_DEPTH = 100;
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
  /** Earlier texts of this draft, the latest last. */
  history = $state.raw<string[]>([]);
  #lastPlace: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  async load(): Promise<void> {
    addEventListener('pagehide', () => this.#save());
    const saved = await api.loadDraft();
    if (!saved) return;
    this.current = saved;
    this.edited = true;
  }

  /** Opens another draft. */
  replace(next: Draft, edited = false): void {
    [this.history, this.#lastPlace] = [[], undefined];
    this.#change(next, edited);
  }

  #change(next: Draft, edited = true): void {
    if (next.files !== this.current.files) this.filesVersion++;
    this.current = next;
    this.edited = edited;
    const attached = Object.values(next.files).reduce((size, { length }) => size + length, 0);
    this.#timer ??= setTimeout(() => this.#save(), SAVE_DELAY + attached / BYTES_SAVED_A_MILLISECOND);
  }

  /** Changes in a row at one `place` are undone together. */
  write(text: string, place?: string): void {
    if (text === this.current.text) return;
    if (place === undefined || place !== this.#lastPlace) {
      this.history = [...this.history, this.current.text].slice(-UNDO_DEPTH);
    }
    this.#lastPlace = place;
    this.#change({ ...this.current, text });
  }

  undo(): void {
    const text = this.history.at(-1) ?? this.current.text;
    [this.history, this.#lastPlace] = [this.history.slice(0, -1), undefined];
    this.#change({ ...this.current, text });
  }

  /** Keeps the file under the path by which the study names it, such as data/u0.csv, and gives that path. */
  attach(name: string, bytes: Uint8Array): string {
    const named = this.current.text.matchAll(/\bfile["']?\s*:\s*["']?([^"'\n,}#]+)/g);
    const paths = [...named].map(([, path]) => path.trim().replaceAll('\\\\', '\\'));
    const path = paths.find((candidate) => candidate.split(/[/\\]/).at(-1) === name) ?? name;
    this.#change({ ...this.current, files: { ...this.current.files, [path]: bytes } });
    return path;
  }

  detach(path: string): void {
    const files = Object.fromEntries(Object.entries(this.current.files).filter(([other]) => other !== path));
    this.#change({ ...this.current, files });
  }

  #save(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    void attempt(() => api.saveDraft(this.current));
  }
}

export const draft = new CurrentDraft();
