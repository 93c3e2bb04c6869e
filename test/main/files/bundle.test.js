import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { importBundle } from '../../../src-main/files/bundle';
import { MIGRATIONS } from '../../../src-main/store/migrations';
import { openDatabase } from '../../../src-main/store/open';
import { Store } from '../../../src-main/store/store';
import { InputError } from '../../../src-solver/input-error';
import { draftOf, numbersOf, PATIENT, workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';
import { runDraft } from './support';

const FIXTURES = new URL('../../fixtures/bundles/', import.meta.url);
const DRAFT = {
  text: JSON.stringify(studyWith({ initial: { u: { file: 'u.csv' } }, time: { end: 1, steps: [10, 20] } })),
  files: { 'u.csv': Buffer.from(Array.from({ length: 16 }, (_, j) => Math.sin(j)).join('\n')) },
};

const bundleOf = async (lab, ...ids) => (await lab.api.exportFile(ids, 'bundle')).bytes;

/** The bundle after some SQL, with a checksum to match. */
function altered(bytes, sql) {
  const database = new Sqlite(bytes.subarray(0, -32));
  const file = database.exec(`PRAGMA foreign_keys = OFF; ${sql}`).serialize();
  database.close();
  return Buffer.concat([file, createHash('sha256').update(file).digest()]);
}

test('brings studies whole, viewable and reusable, and adds nothing the second time', async () => {
  const [here, there] = [workspace(), workspace()];
  const [source, target] = [here.lab(), there.lab()];
  const ids = [(await runDraft(source, DRAFT)).id, (await runDraft(source, DRAFT)).id];
  await source.api.annotate(ids[0], { notes: 'for you', tags: ['paper'] });
  await source.api.remove((await source.api.study(ids[1])).runs[0].id);
  await source.run(studyWith({ name: 'private' }));
  await target.run(studyWith());

  await here.json('export', ...ids, '--out', 'both.kglab');
  const path = join(here.folder, 'both.kglab');
  expect(readFileSync(path).includes('private')).toBe(false);
  expect(await there.json('import', path)).toEqual({ added: ids, present: [] });
  const counts = () =>
    ['studies', 'runs', 'results', 'chunks', 'blobs'].map((table) => there.query(`SELECT count(*) FROM ${table}`));
  const before = counts();
  expect(await there.json('import', path)).toEqual({ added: [], present: ids });
  expect(counts()).toEqual(before);

  for (const id of ids) expect(await target.api.study(id)).toEqual(await source.api.study(id));
  expect(there.statesOf(ids[0])).toEqual(here.statesOf(ids[0]));
  const [run] = (await target.api.study(ids[0])).runs;
  expect((await target.api.errorField(run.id)).norms).toEqual(run.error);
  expect((await runDraft(target, await target.api.draftOf(ids[0]))).runs.map(({ reused }) => reused)).toEqual([
    true,
    true,
  ]);

  await target.api.remove(ids[0]);
  expect(await target.api.importBundle(readFileSync(path))).toEqual({ added: [ids[0]], present: [ids[1]] });
});

test('brings a running study as one to resume', async () => {
  const [source, target] = [workspace().lab(), workspace().lab()];
  const id = await source.api.start(draftOf(studyWith({ time: { end: 1, steps: [10, 1e9] }, reference: 'none' })), {});
  await expect
    .poll(async () => (await source.api.study(id)).runs.map(({ status }) => status), PATIENT)
    .toEqual(['done', 'running']);
  await target.api.importBundle(await bundleOf(source, id));
  expect(await target.api.study(id)).toMatchObject({
    status: 'interrupted',
    finishedCount: 1,
    runs: [{ status: 'done' }, { status: 'queued' }],
  });
});

test('an imported study resumes with its data, to the same numbers', async () => {
  const [source, target] = [workspace().lab(), workspace().lab()];
  const id = await source.api.start(DRAFT, {});
  await source.api.cancel(id);
  await target.api.importBundle(await bundleOf(source, id));
  await target.api.resume(id);
  await target.scheduler.ended(id);
  expect(numbersOf(await target.api.study(id))).toEqual(numbersOf(await runDraft(source, DRAFT)));
});

test('a bundle of each released format opens, also in a later format', async () => {
  const names = readdirSync(FIXTURES);
  expect(names).toEqual(MIGRATIONS.map((_, index) => `format-${index + 1}.kglab`));
  for (const name of names) {
    const bytes = readFileSync(new URL(name, FIXTURES));
    const { api } = workspace().lab();
    const { runs } = await api.study((await api.importBundle(bytes)).added[0]);
    // The study is u = cos t cos x.
    expect((await api.frame(runs[0].id, 1)).u[0]).toBeCloseTo(Math.cos(1), 12);

    const [later, path] = [
      [...MIGRATIONS, "ALTER TABLE runs ADD COLUMN fresh TEXT DEFAULT 'new'"],
      workspace().database,
    ];
    const store = new Store(openDatabase(path, later), path);
    importBundle(store, bytes, later);
    expect(store.all('SELECT DISTINCT fresh FROM runs')).toEqual([{ fresh: 'new' }]);
    store.close();
  }
});

test('refuses what is not a sound bundle, and imports none of it', async () => {
  const [here, there] = [workspace(), workspace()];
  const [source, target] = [here.lab(), there.lab()];
  const bytes = await bundleOf(source, (await runDraft(source, DRAFT)).id);
  const flipped = Buffer.from(bytes);
  flipped[flipped.length - 100] ^= 1;
  const cases = [
    [Buffer.from('x,u,v'), /not a KG Lab bundle/],
    [source.store.database.serialize(), /database, not a bundle/],
    [bytes.subarray(0, 5000), /cut short or changed/],
    [flipped, /cut short or changed/],
    ...[
      ['PRAGMA user_version = 999', /newer version/],
      ['CREATE TRIGGER extra AFTER INSERT ON runs BEGIN SELECT 1; END', /tables are not those/],
      ['DELETE FROM results', /tables do not agree/],
      ['DELETE FROM chunks WHERE slot = 1', /state of .* is incomplete/],
      ['DELETE FROM combinations', /combination of .* is missing/],
      ["DELETE FROM attachments WHERE kind = 'values'", /initial data of .* are missing/],
      ["UPDATE runs SET input = json_set(input, '$.domain.n[0]', 1e9)", /wrong input.domain.n/],
      ['UPDATE runs SET result = 1', /result of another input/],
      ["UPDATE studies SET id = '--help'", /wrong id/],
    ].map(([sql, message]) => [altered(bytes, sql), message]),
  ];
  for (const [bundle, message] of cases) await expect(target.api.importBundle(bundle)).rejects.toThrow(message);
  expect(there.query('SELECT id FROM studies')).toEqual([]);
});

test('with nonsense in any one column, a bundle is refused or can be read', async () => {
  const [source, { api, store }] = [workspace().lab(), workspace().lab()];
  const { id } = await runDraft(source, DRAFT);
  const bytes = await bundleOf(source, id);
  const orRefused = (promise) => promise.catch((error) => expect(error, error.stack).toBeInstanceOf(InputError));
  async function importAndRead(bundle) {
    await api.importBundle(bundle);
    await Promise.all([api.listStudies({}), api.listRuns({ filter: 'error < 1' })]);
    for (const each of [id, ...(await api.study(id)).runs.map((run) => run.id)]) {
      for (const format of ['csv', 'npz', 'svg', 'latex', 'study']) await orRefused(api.exportFile([each], format));
    }
  }
  let tried = 0;
  for (const table of ['studies', 'combinations', 'runs', 'results', 'chunks', 'attachments', 'blobs']) {
    for (const { name, type } of store.all(`SELECT name, type FROM pragma_table_info('${table}')`)) {
      const values = { TEXT: ["'?'", "'null'", "'{}'"], INTEGER: [-1, 7], REAL: [-1, '1e999'], BLOB: ["x'7b'"] }[type];
      for (const value of ['NULL', ...values]) {
        if (name === 'seq') continue;
        const sql = `UPDATE OR IGNORE ${table} SET ${name} = ${value}`;
        await importAndRead(altered(bytes, sql)).catch((error) =>
          expect(error, `${sql}: ${error.stack}`).toBeInstanceOf(InputError),
        );
        store.run('DELETE FROM studies');
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(200);
});
