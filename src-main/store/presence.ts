import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

const folderOf = (database: string): string => `${database}-locks`;

/**
 * Shows other processes that this one is alive, by a lock on a file of its own. The system lifts the lock however the
 * process ends, which a process id or a heartbeat could not tell after a reboot or a sleep.
 */
export class Presence {
  readonly owner = randomUUID();
  private readonly lock: Sqlite.Database;

  constructor(private readonly database: string) {
    this.lock = this.createLockFile();
    this.lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  }

  private createLockFile(): Sqlite.Database {
    for (let tries = 1; ; tries++) {
      try {
        mkdirSync(folderOf(this.database), { recursive: true });
        return new Sqlite(join(folderOf(this.database), this.owner));
      } catch (error) {
        // A process that is leaving may remove the empty folder between the two calls.
        if (tries === 3) throw error;
      }
    }
  }

  end(): void {
    this.lock.close();
    forget(this.database, this.owner);
  }
}

const isOwnerName = (owner: string): boolean => /^[\w-]+$/.test(owner);

export function isAlive(database: string, owner: string): boolean {
  const path = join(folderOf(database), owner);
  if (!isOwnerName(owner) || !existsSync(path)) return false;
  let probe: Sqlite.Database | undefined;
  try {
    probe = new Sqlite(path, { readonly: true, timeout: 0 });
    probe.pragma('schema_version');
    return false;
  } catch (error) {
    return (error as { code?: string }).code === 'SQLITE_BUSY';
  } finally {
    probe?.close();
  }
}

export function forget(database: string, owner: string): void {
  try {
    if (isOwnerName(owner)) rmSync(join(folderOf(database), owner), { force: true });
    rmdirSync(folderOf(database));
  } catch {
    // Others still have their locks in the folder.
  }
}
