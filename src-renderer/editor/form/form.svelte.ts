import type { Problem } from '../../../src-solver/input-error';
import { isRecord } from '../../../src-solver/study/paths';
import { readStudyText } from '../../../src-solver/study/read';
import { draft } from '../draft.svelte';
import { rewrite } from '../text/rewrite';
import {
  isWithin,
  keysOf,
  type Path,
  spelledOut,
  valueAt,
  withKeyRenamed,
  withoutEmptyGroups,
  withValue,
} from './document';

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
  problems = $state.raw<Problem[]>([]);

  get(path: Path): unknown {
    return valueAt(this.document, path);
  }

  /** A keyword, in whatever letter case it was written. */
  word(path: Path, fallback: string): string {
    return String(this.get(path) ?? fallback)
      .trim()
      .toLowerCase();
  }

  list(path: Path): unknown[] {
    const value = this.get(path);
    return Array.isArray(value) ? value : [];
  }

  keys(path: Path): string[] {
    const value = this.get(path);
    return isRecord(value) ? Object.keys(value) : [];
  }

  problemsIn(path: Path): Problem[] {
    return this.problems.filter((problem) => isWithin(problem.path, keysOf(path).join('.')));
  }

  set(path: Path, value: unknown): void {
    draft.write(rewrite(draft.current.text, withoutEmptyGroups(withValue(this.document, path, value))));
  }

  /** Puts something of another kind in a place, which ends the sweeps over what was there. */
  replace(path: Path, value: unknown): void {
    this.#moveSweeps(keysOf(path).join('.'), null);
    this.set(path, value);
  }

  rename(group: Path, from: string, to: string): void {
    const prefix = keysOf(group).join('.');
    this.#moveSweeps(`${prefix}.${from}`, `${prefix}.${to}`);
    this.set(group, withKeyRenamed(this.get(group), from, to));
  }

  #moveSweeps(from: string, to: string | null): void {
    for (const swept of this.keys('sweep').filter((path) => isWithin(path, from))) {
      if (to === null) this.set(['sweep', swept], undefined);
      else this.set('sweep', withKeyRenamed(this.get('sweep'), swept, to + swept.slice(from.length)));
    }
  }
}

export const form = new Form();
