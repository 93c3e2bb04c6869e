import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readDraft, readStudyFile, withDataFiles } from '../../../src-main/files/draft';
import { workspace } from '../../support/kglab';
import { problemsOf } from '../../support/solve';

test('reads each file that is named in initial or in a sweep, by the name as written', () => {
  const { folder } = workspace();
  mkdirSync(join(folder, 'data'));
  for (const name of ['a', 'b', 'c', 'data/d']) writeFileSync(join(folder, name), name);
  const study = {
    initial: { u: { file: 'replaced by the sweep' }, v: { file: './a' } },
    sweep: { 'initial.u.file': ['b', 'data\\d'], 'initial.u': [{ file: 'c' }, 'x'], 'parameters.file': ['no file'] },
  };
  const { files } = withDataFiles(JSON.stringify(study), folder);
  const contents = Object.entries(files).map(([name, bytes]) => `${name}: ${bytes}`);
  expect(contents).toEqual(['./a: a', 'b: b', 'data\\d: data/d', 'c: c']);
});

test('blames the field for a file that is missing, a folder or too large', () => {
  const { folder } = workspace();
  writeFileSync(join(folder, 'huge'), '');
  truncateSync(join(folder, 'huge'), 500e6 + 1);
  const text = 'initial:\n  u: { file: gone.csv }\nsweep:\n  initial.v: [{ file: . }, { file: huge }]\n';
  expect(problemsOf(() => withDataFiles(text, folder))).toMatchObject([
    { path: 'initial.u.file', line: 2, message: expect.stringMatching(/gone.csv .* no such file/) },
    { path: 'sweep.initial.v', line: 4, message: expect.stringMatching(/not a file/) },
    { path: 'sweep.initial.v', message: expect.stringMatching(/limit of 500 MB/) },
  ]);
});

test('opens a study with faults as a draft', () => {
  const path = join(workspace().folder, 'study.json');
  for (const text of ['{ "initial": ', '{ "initial": { "u": { "file": "gone.csv" } } }', '']) {
    writeFileSync(path, text);
    expect(readDraft(path)).toEqual({ text, files: {} });
  }
});

test('refuses a study file that is missing, a folder or past the limit', () => {
  const { folder } = workspace();
  writeFileSync(join(folder, 'long.json'), ' '.repeat(2 ** 20 + 1));
  expect(() => readStudyFile(join(folder, 'long.json'))).toThrow(/limit of 1 MB/);
  expect(() => readStudyFile(join(folder, 'gone.json'))).toThrow(/no such file/);
  expect(() => readStudyFile(folder)).toThrow(/folder, not a file/);
});
