import Ajv from 'ajv';
import { expect, test } from 'vitest';
import shipped from '../../../assets/study.schema.json';
import { studyJsonSchema } from '../../../src-main/files/schema';
import { EXAMPLE_TEXTS } from '../../../src-main/lab/examples';
import { readStudyText } from '../../../src-solver/study/read';
import { workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';

test('the shipped schema is current (npm run schema writes it), and is what the command prints', async () => {
  expect(shipped).toEqual(studyJsonSchema());
  expect(await workspace().json('schema')).toEqual(shipped);
});

test('the schema accepts every example, and no misspelt key', () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(shipped);
  expect(EXAMPLE_TEXTS.size).toBeGreaterThan(0);
  for (const [name, text] of EXAMPLE_TEXTS) expect(accepts(readStudyText(text).document), name).toBe(true);
  expect(accepts(studyWith({ equation: { f: 'u', mas: 1 } }))).toBe(false);
  expect(accepts(studyWith({ domain: { bounds: [[0, 1, 2]], n: 8 } }))).toBe(false);
});
