import { existsSync, statSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { InputError } from '../../src-solver/input-error';
import { didYouMean, quoted } from '../../src-solver/nearest';
import { getPath, isRecord } from '../../src-solver/study/paths';
import { readStudyText } from '../../src-solver/study/read';
import { checkParameterExists, override } from '../../src-solver/study/sweep';
import { inField } from '../../src-solver/study/values';
import type { BackendId } from '../../src-solver/backends/space';
import { readStudyFile, withDataFiles } from '../files/draft';
import { EXAMPLE_TEXTS } from '../lab/examples';
import { type Survey, survey } from '../lab/intake';
import type { Lab } from '../lab/lab';

export interface StudyOptions {
  set?: string[];
  backend?: BackendId;
}

function textOf(name: string): string {
  const example = EXAMPLE_TEXTS.get(name);
  if (example && !(existsSync(name) && statSync(name).isFile())) return example;
  if (existsSync(name) || /[./\\]/.test(name)) return readStudyFile(name);
  throw new InputError(
    `${quoted(name)} is neither a file nor an example.${didYouMean(name, [...EXAMPLE_TEXTS.keys()])}`,
  );
}

/** A number, flag, list or group of keys as YAML (and so JSON) has it; anything else, such as a formula, is text. */
function settingValue(text: string): unknown {
  return /^\s*([[{"]|(true|false|null|-?[\d.]+(e[-+]?\d+)?)\s*$)/i.test(text)
    ? getPath(readStudyText(`value: ${text}`).document, 'value')
    : text;
}

function parseSetting(setting: string): [path: string, value: unknown] {
  const [, path, value] = /^\s*([^=]*?)\s*=(.*)$/s.exec(setting) ?? [];
  if (!path) throw new InputError(`--set takes path=value, such as parameters.a=2, not ${quoted(setting)}.`);
  return [path, inField(path, () => settingValue(value))];
}

/** A value set here also takes the place of a sweep over the same field. */
function applySetting(document: unknown, [path, value]: [string, unknown]): unknown {
  const changed = inField(path, () => override(document, path, value));
  const sweep = getPath(changed, 'sweep');
  return isRecord(sweep) && Object.hasOwn(sweep, path) ? override(changed, `sweep.${path}`, undefined) : changed;
}

function withSettings(text: string, set: string[]): string {
  const [{ document }, settings] = [readStudyText(text), set.map(parseSetting)];
  for (const [path] of settings) {
    const others = settings.filter(([other]) => other !== path).reduce(applySetting, document);
    inField(path, () => checkParameterExists(others, path));
  }
  return `${JSON.stringify(settings.reduce(applySetting, document), null, 2)}\n`;
}

/** Reads and checks the file or example that a command names, with its `--set` changes. */
export async function surveyArgument(
  lab: Lab,
  name: string,
  { set = [], backend = 'simd' }: StudyOptions,
): Promise<Survey> {
  const typed = textOf(name);
  const text = set.length === 0 ? typed : withSettings(typed, set);
  try {
    return await survey(lab.store, lab.pool, withDataFiles(text, dirname(name)), backend);
  } catch (error) {
    // The lines of a rewritten study are not those of the user's file.
    if (!(error instanceof InputError) || set.length === 0) throw error;
    throw new InputError(error.problems.map(({ path, message }) => ({ path, message })));
  }
}

/** The name of a study that gives itself none. */
export const fallbackName = (name: string): string => parse(name).name;
