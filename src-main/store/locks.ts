import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { sqliteEntry } from './binding';
import { withoutLocks } from './faults';

const PATIENCE_SECONDS = 20;

const PROBE = `
  try {
    const [entry, path] = process.argv.slice(1);
    new (require(entry))(path, { timeout: 0 }).exec('PRAGMA journal_mode = WAL; BEGIN EXCLUSIVE').close();
  } catch (error) {
    process.stdout.write(String(error.code));
  }`;

/**
 * Tries SQLite's locks on a file beside the database that nobody else knows, since SQLite reports a file system without
 * locks as merely busy. A process of its own does it, because a lock server that does not answer blocks the caller.
 */
export function requireLocks(database: string): void {
  const path = `${database}-probe-${randomUUID().slice(0, 8)}`;
  const { stdout, error } = spawnSync(process.execPath, ['-e', PROBE, sqliteEntry(), path], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    encoding: 'utf8',
    timeout: 1000 * PATIENCE_SECONDS,
    killSignal: 'SIGKILL',
  });
  for (const file of ['', '-journal', '-wal', '-shm'].map((suffix) => path + suffix).filter(existsSync)) rmSync(file);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT')
    throw withoutLocks(database, `no answer in ${PATIENCE_SECONDS} s`);
  if (/^SQLITE_(BUSY|PROTOCOL|IOERR_(\w*LOCK|SHMMAP))/.test(stdout)) throw withoutLocks(database, stdout);
}
