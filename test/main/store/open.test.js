import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { MIGRATIONS } from '../../../src-main/store/migrations';
import { openDatabase } from '../../../src-main/store/open';
import { workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';

function using(connection, use) {
  try {
    return use(connection);
  } finally {
    connection.close();
  }
}

const edit = (path, change) => writeFileSync(path, change(readFileSync(path)));

describe('a database that cannot be used is refused by name and left untouched', () => {
  test.each([
    ['newer version', (path) => using(new Sqlite(path), (db) => db.pragma('user_version = 999'))],
    ['not a KG Lab database', (path) => using(new Sqlite(path), (db) => db.pragma('application_id = 0'))],
    ['not a KG Lab database', (path) => writeFileSync(path, 'my thesis')],
    ['damaged', (path) => edit(path, (bytes) => bytes.subarray(0, bytes.length / 2))],
    ['damaged', (path) => edit(path, (bytes) => bytes.fill(0xff, 5 * 4096, 12 * 4096))],
  ])('%s, case %#', async (cause, spoil) => {
    const { run, kglab, database, folder, file } = workspace();
    await run(studyWith());
    spoil(database);
    const study = file(studyWith());
    const before = [readFileSync(database), readdirSync(folder)];
    const { status, stderr } = await kglab('run', study);
    expect(status).toBe(1);
    expect(stderr).toContain(database);
    expect(stderr).toContain(cause);
    expect([readFileSync(database), readdirSync(folder)]).toEqual(before);
  });
});

test.runIf(process.platform === 'linux')('a folder that cannot be made is named', async () => {
  expect(await workspace().kglab('list', '--db', '/proc/kglab/lab.sqlite')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('/proc/kglab cannot be made'),
  });
});

describe('migrations', () => {
  const format = MIGRATIONS.length;
  const formatOf = (db) => db.pragma('user_version', { simple: true });
  const names = (db) => db.prepare('SELECT name FROM studies').pluck().all();
  const RENAME = "UPDATE studies SET name = 'migrated'";

  test('run after a backup', async () => {
    const { run, database } = workspace();
    await run(studyWith({ name: 'kept' }));
    expect(
      using(openDatabase(database, [...MIGRATIONS, RENAME]), (db) => [
        formatOf(db),
        names(db),
        db.pragma('journal_mode', { simple: true }),
      ]),
    ).toEqual([format + 1, ['migrated'], 'wal']);
    expect(using(openDatabase(`${database}.format-${format}.backup`), names)).toEqual(['kept']);
  });

  test('that fail change nothing', async () => {
    const { run, database } = workspace();
    await run(studyWith({ name: 'kept' }));
    expect(() => openDatabase(database, [...MIGRATIONS, RENAME, 'NONSENSE'])).toThrow('syntax');
    expect(using(openDatabase(database), (db) => [formatOf(db), names(db)])).toEqual([format, ['kept']]);
  });
});
