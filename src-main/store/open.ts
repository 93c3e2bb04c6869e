import { closeSync, existsSync, mkdirSync, openSync, readSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { damaged, explainFault, StoreError } from './faults';
import { fileSystemOf } from './file-system';
import { requireLocks } from './locks';
import { MIGRATIONS } from './migrations';

/** "KGLB", in the header of every database of ours. */
export const APPLICATION_ID = 0x4b474c42;
export const BUSY_MILLISECONDS = 120_000;
const SILENT_MILLISECONDS = 3000;
/** Checking reads the whole file. Damage in a larger one is reported when it is met. */
const LARGEST_CHECKED_BYTES = 32e6;

function refuseNewer(path: string, format: number, known: number): void {
  if (format <= known) return;
  throw new StoreError(
    `The database ${path} is from a newer version of KG Lab (format ${format}; this one knows ${known}). It was left as it is: update KG Lab.`,
  );
}

/** Reads the header alone, since SQLite may write to a file just by opening it. */
export function refuseForeign(path: string, known: number): void {
  if (!statSync(path).isFile()) throw new StoreError(`${path} is not a file, so it cannot be the database.`);
  const header = Buffer.alloc(100);
  const file = openSync(path, 'r');
  const length = readSync(file, header);
  closeSync(file);
  // With no table yet (the schema's counter is 0), it may be one that another process is just creating.
  if (length === 0 || (header.toString('latin1', 0, 15) === 'SQLite format 3' && header.readInt32BE(40) === 0)) return;
  if (header.readInt32BE(68) !== APPLICATION_ID) {
    throw new StoreError(
      `${path} is not a KG Lab database, or is damaged. It was left as it is: name another with --db.`,
    );
  }
  refuseNewer(path, header.readInt32BE(60), known);
}

function migrate(database: Sqlite.Database, path: string, migrations: readonly string[]): void {
  const format = (): number => database.pragma('user_version', { simple: true }) as number;
  const found = format();
  refuseNewer(path, found, migrations.length);
  if (found === migrations.length) return;
  if (found === 0) database.pragma('auto_vacuum = INCREMENTAL');
  else {
    const partial = `${path}.${process.pid}.partial`;
    try {
      database.prepare('VACUUM INTO ?').run(partial);
      renameSync(partial, `${path}.format-${found}.backup`);
    } finally {
      rmSync(partial, { force: true });
    }
  }
  const upgrade = database.transaction(() => {
    // Read again under the lock: another process may have got here first.
    for (const migration of migrations.slice(format())) database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}

const isBusy = (error: unknown): boolean => String((error as { code?: string }).code).startsWith('SQLITE_BUSY');

/** The first lock. If it takes long, finds out whether there are locks at all, and says what it is waiting for. */
function awaitAccess(database: Sqlite.Database, path: string): void {
  try {
    database.pragma('schema_version');
  } catch (error) {
    if (!isBusy(error)) throw error;
    requireLocks(path);
    console.error(`Waiting for another program, which keeps ${path} locked.`);
  }
  database.pragma(`busy_timeout = ${BUSY_MILLISECONDS}`);
}

/** The switch to WAL does not wait for other processes by itself. */
function useWriteAheadLog(database: Sqlite.Database): void {
  for (const deadline = Date.now() + BUSY_MILLISECONDS; ;) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** One level at a time: Node's recursive mkdir never returns on a file system that refuses with ENOENT, such as /proc. */
export function makeFolder(path: string): void {
  if (existsSync(path) || dirname(path) === path) return;
  makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!existsSync(path))
      throw new StoreError(
        `The folder ${path} cannot be made for the database (${(error as NodeJS.ErrnoException).code}): its place may be read-only. Name another with --db.`,
      );
  }
}

/** Opens, creates or upgrades a database, and refuses one that is damaged, newer or not ours without touching it. */
export function openDatabase(path: string, migrations = MIGRATIONS): Sqlite.Database {
  let database: Sqlite.Database | undefined;
  try {
    if (existsSync(path)) refuseForeign(path, migrations.length);
    else makeFolder(dirname(path));
    if (fileSystemOf(dirname(path)).network) requireLocks(path);
    database = new Sqlite(path, { timeout: SILENT_MILLISECONDS });
    awaitAccess(database, path);
    const verdict =
      statSync(path).size > LARGEST_CHECKED_BYTES ? 'ok' : String(database.pragma('quick_check(1)', { simple: true }));
    if (verdict !== 'ok') throw damaged(path, verdict.split('\n').pop() as string);
    migrate(database, path, migrations);
    useWriteAheadLog(database);
    // NORMAL survives any crash of the program; a power cut may undo the last commits but never corrupts.
    database.exec(
      'PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 8000000; PRAGMA cache_size = -4000',
    );
    return database;
  } catch (error) {
    database?.close();
    throw explainFault(error, path);
  }
}
