import { stringify } from 'yaml';
import { readStudyText } from '../../../src-solver/study/read';
import { changes } from './changes';
import { changeJson } from './json';
import { changeYaml } from './yaml';

/** The text of `next`, which keeps the comments and layout of the text given wherever they still apply. */
export function rewrite(text: string, next: unknown): string {
  const { document, format } = readStudyText(text);
  try {
    const edited = changes(document, next).reduce(format === 'json' ? changeJson : changeYaml, text);
    if (changes(readStudyText(edited).document, next).length === 0) return edited;
  } catch {
    // A YAML alias or merge has no text of its own to edit, so the study is written afresh.
  }
  return format === 'json' ? JSON.stringify(next, null, 2) : stringify(next, { aliasDuplicateObjects: false });
}
