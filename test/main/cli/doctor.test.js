import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { selfTest } from '../../../src-main/lab/self-test';
import { workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';

test('doctor reports on a new machine, and creates nothing', async () => {
  const { json, folder, database } = workspace();
  const report = await json('doctor');
  expect(report).toMatchObject({
    healthy: true,
    versions: { node: process.versions.node, sqlite: expect.stringMatching(/^3\./) },
    database: { path: database, exists: false, problem: null },
  });
  expect(report.selfTest.map(({ passed }) => passed)).toEqual([true, true, true, true, true]);
  expect(readdirSync(folder)).toEqual([]);
});

test('doctor tells a sound database from a damaged one, which it leaves as it is', async () => {
  const { kglab, run, database } = workspace();
  await run(studyWith());
  expect(await kglab('doctor')).toMatchObject({ status: 0, stdout: expect.stringMatching(/sound: .*1 study/) });
  const spoilt = readFileSync(database).fill(0xff, 5 * 4096, 12 * 4096);
  writeFileSync(database, spoilt);
  expect(await kglab('doctor')).toMatchObject({ status: 1, stdout: expect.stringMatching(/FAILED: .* is damaged/) });
  expect(readFileSync(database).equals(spoilt)).toBe(true);
});

test('the self-test fails for a solver that dies, or whose error does not fall', async () => {
  const dying = await selfTest({ ask: () => Promise.reject(new Error('It died.')) });
  expect(dying).toEqual(dying.map(() => expect.objectContaining({ passed: false, message: 'It died.' })));
  const wrong = await selfTest({ ask: async () => [{ kind: 'outcome', outcome: { error: { max: 1e-3 } } }] });
  expect(wrong.map(({ passed }) => passed)).toEqual([false, false, true, false, false]);
});
