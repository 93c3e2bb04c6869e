import { SvelteMap } from 'svelte/reactivity';
import type { Problem } from '../../../src-solver/input-error';
import { isRecord } from '../../../src-solver/study/paths';
import { readStudyText } from '../../../src-solver/study/read';
import { draft } from '../draft.svelte';
import { rewrite } from '../text/rewrite';
import {
  isWithin,
  keysAt,
  keysOf,
  type Path,
  spelledOut,
  valueAt,
  withMoved,
  withoutEmptyGroups,
  withReplaced,
  withValue,
} from './document';
import { shapeOf } from './shape';

function read(text: string): unknown {
  try {
    const { document } = readStudyText(text);
    return isRecord(document) ? spelledOut(document) : text.trim() === '' ? {} : null;
  } catch {
    return null;
  }
}

/** The draft as data: every read comes from its text, and every change goes into it. */
class Form {
  /** Null while the text cannot be read. */
  document = $derived(read(draft.current.text));
  shape = $derived(shapeOf(this.document));
  hasTolerance = $derived(this.has('error.tolerance'));
  problems = $state.raw<Problem[]>([]);
  /** Of the fields on show, by path. */
  labels = new SvelteMap<string, string>();

  get(path: Path): unknown {
    return valueAt(this.document, path);
  }

  /** A keyword, in whatever letter case it was written. */
  word(path: Path, fallback: string): string {
    return String(this.get(path) ?? fallback)
      .trim()
      .toLowerCase();
  }

  /** Whether the key is there, even with nothing after it. */
  has(path: Path): boolean {
    return this.keys(keysOf(path).slice(0, -1)).includes(keysOf(path).at(-1) as string);
  }

  list(path: Path): unknown[] {
    const value = this.get(path);
    return Array.isArray(value) ? value : [];
  }

  keys(path: Path): string[] {
    return keysAt(this.document, path);
  }

  problemsIn(path: Path): Problem[] {
    return this.problems.filter((problem) => isWithin(problem.path, keysOf(path).join('.')));
  }

  /** The label of the field that holds a path, if the form shows one. */
  labelOf(path: string): string | undefined {
    return [...this.labels].findLast(([own]) => isWithin(path, own))?.[1];
  }

  /** Edits in a row at one `place`, as in typing, are undone together. */
  update(edit: (document: unknown) => unknown, place?: string): void {
    draft.write(rewrite(draft.current.text, withoutEmptyGroups(edit(this.document))), place);
  }

  set(path: Path, value: unknown): void {
    this.update((document) => withValue(document, path, value), keysOf(path).join('.'));
  }

  replace(path: Path, value: unknown): void {
    this.update((document) => withReplaced(document, path, value));
  }

  rename(group: Path, from: string, to: string): void {
    const parent = keysOf(group);
    this.update((document) => withMoved(document, [...parent, from], [...parent, to]), parent.join('.'));
  }
}

export const form = new Form();
