import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, type Problem } from '../../src-solver/input-error';
import { LIMITS } from '../../src-solver/limits';
import { getPath } from '../../src-solver/study/paths';
import { locateProblems, readStudyText } from '../../src-solver/study/read';
import type { Draft } from '../api/api';
import { readBytes } from './disk';
import { FILE_LIMITS, tooLarge } from './limits';
import { embeddedFiles, type Mention, mentionsOf } from './sources';
import { decodeText } from './text';

export const readStudyFile = (path: string): string => decodeText(readBytes(path, LIMITS.studyBytes));

function readDataFile(directory: string, name: string): Uint8Array {
  // A study written on Windows may part its folders with backslashes.
  const paths = [name, name.replaceAll('\\', '/')].map((path) => resolve(directory, path));
  const path = paths.find(existsSync) ?? paths[0];
  if (existsSync(path) && !statSync(path).isFile()) throw new InputError(`${path} is not a file.`);
  return readBytes(path, FILE_LIMITS.data);
}

/** Whether a sweep always puts something else in the place of a name. */
function isSweptAway(document: unknown, { keys }: Mention): boolean {
  const swept = Object.keys(getPath(document, 'sweep') ?? {});
  return swept.some((path) => `${keys.join('.')}.`.startsWith(`${path}.`));
}

/** The faults of a text that is not JSON or YAML are for whoever checks the study. */
function documentOf(text: string): unknown {
  try {
    return readStudyText(text).document;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function gather(text: string, directory: string): { draft: Draft; problems: Problem[] } {
  const document = documentOf(text);
  const seen = new Set(Object.keys(embeddedFiles(document)));
  const [files, problems]: [[string, Uint8Array][], Problem[]] = [[], []];
  let total = 0;
  for (const mention of mentionsOf(document, 'file')) {
    if (seen.has(mention.name) || isSweptAway(document, mention) || total > FILE_LIMITS.allData) continue;
    seen.add(mention.name);
    try {
      const bytes = readDataFile(directory, mention.name);
      if ((total += bytes.length) > FILE_LIMITS.allData) throw tooLarge("The study's data", FILE_LIMITS.allData);
      files.push([mention.name, bytes]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const keys = mention.keys[0] === 'sweep' ? mention.keys.slice(0, 2) : mention.keys;
      problems.push({ path: keys.join('.'), message: error.message });
    }
  }
  return { draft: { text, files: Object.fromEntries(files) }, problems: problems.slice(0, 20) };
}

/** A study with the data files that it names, which are looked for from `directory`. */
export function withDataFiles(text: string, directory: string): Draft {
  const { draft, problems } = gather(text, directory);
  if (problems.length > 0) throw new InputError(locateProblems(text, problems));
  return draft;
}

/** A study file for the editor, where its faults, missing data files among them, can be mended. */
export const readDraft = (path: string): Draft => gather(readStudyFile(path), dirname(path)).draft;
