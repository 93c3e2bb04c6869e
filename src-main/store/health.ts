import { accessSync, constants, existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { damaged, explainFault, StoreError } from './faults';
import { fileSystemOf } from './file-system';
import { HostMark } from './hosts';
import { requireLocks } from './locks';
import { MIGRATIONS } from './migrations';
import { refuseForeign } from './open';
import { sizeOf } from './reserve';

export interface DatabaseHealth {
  path: string;
  exists: boolean;
  bytes: number | null;
  network: string | null;
  freeBytes: number | null;
  format: number | null;
  studies: number | null;
  problem: string | null;
}

const LEAST_FREE_BYTES = 1e6;

/** Null if SQLite cannot be loaded. */
export function sqliteVersion(): string | null {
  try {
    const database = new Sqlite(':memory:');
    const version = database.prepare('SELECT sqlite_version()').pluck().get() as string;
    database.close();
    return version;
  } catch {
    return null;
  }
}

function readWhole(path: string): Pick<DatabaseHealth, 'format' | 'studies'> {
  const mark = new HostMark(realpathSync(path));
  let database: Sqlite.Database | undefined;
  try {
    refuseForeign(path, MIGRATIONS.length);
    database = new Sqlite(path, { fileMustExist: true });
    const verdict = String(database.pragma('integrity_check(1)', { simple: true }));
    if (verdict !== 'ok') throw damaged(path, verdict.split('\n').pop() as string);
    if (database.prepare('PRAGMA foreign_key_check').get()) throw damaged(path, 'a row refers to one that is missing');
    const format = database.pragma('user_version', { simple: true }) as number;
    const count = 'SELECT count(*) FROM studies WHERE erase_after IS NULL';
    return { format, studies: format > 0 ? (database.prepare(count).pluck().get() as number) : 0 };
  } finally {
    database?.close();
    mark.end();
  }
}

const nearestFolder = (path: string): string =>
  existsSync(dirname(path)) || dirname(path) === path ? dirname(path) : nearestFolder(dirname(path));

/** Checks the whole database and its place, without creating or upgrading it. */
export function examineDatabase(name: string): DatabaseHealth {
  const path = resolve(name);
  const [exists, folder] = [existsSync(path), nearestFolder(path)];
  const { network, freeBytes } = fileSystemOf(folder);
  const health: DatabaseHealth = {
    path,
    exists,
    bytes: null,
    network,
    freeBytes,
    format: null,
    studies: null,
    problem: null,
  };
  try {
    new Sqlite(':memory:').close();
    requireLocks(folder === dirname(path) ? path : resolve(folder, 'kglab'));
    if (exists) Object.assign(health, { bytes: sizeOf(path) }, readWhole(path));
    for (const place of exists ? [folder, path] : [folder]) accessSync(place, constants.W_OK);
    if ((freeBytes ?? Infinity) < LEAST_FREE_BYTES) throw new StoreError(`The disk that holds ${path} is full.`);
  } catch (error) {
    health.problem = (explainFault(error, path) as Error).message;
  }
  return health;
}
