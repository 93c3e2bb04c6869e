import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { isDiskFull } from './faults';
import { HostMark } from './hosts';
import { BUSY_MILLISECONDS, makeFolder, openDatabase } from './open';
import { Reserve, sizeOf } from './reserve';

/** How long the log grows before SQLite copies it into the database; its own default is the most. */
const LOG_PAGES = { least: 32, most: 1000 };

/**
 * A connection with its prepared statements. The other files of this folder are functions of it. Queries made for every
 * run write a parameter as `+?`, which keeps SQLite from planning them anew for each value.
 */
export class Store {
  private readonly statements = new Map<string, Sqlite.Statement>();
  private readonly transaction: Sqlite.Transaction<(work: () => unknown) => unknown>;
  /** While the reserve is in use: the most that the database and its log may take together. */
  private allowance?: number;

  constructor(
    readonly database: Sqlite.Database,
    readonly path: string,
    private readonly guards?: { mark: HostMark; reserve: Reserve },
  ) {
    this.transaction = database.transaction((work: () => unknown) => work());
    database.function('contains', { deterministic: true }, (text, word) =>
      Number(String(text).toLowerCase().includes(String(word).toLowerCase())),
    );
  }

  static open(path: string): Store {
    const folder = dirname(resolve(path));
    makeFolder(folder);
    const real = existsSync(path) ? realpathSync(path) : join(realpathSync(folder), basename(path));
    const [mark, reserve] = [new HostMark(real), new Reserve(real)];
    let database: Sqlite.Database;
    try {
      try {
        database = openDatabase(resolve(path));
      } catch (error) {
        if (!isDiskFull(error)) throw error;
        database = reserve.lend(() => openDatabase(resolve(path)));
      }
    } catch (error) {
      mark.end();
      throw error;
    }
    reserve.topUp();
    const store = new Store(database, realpathSync(path), { mark, reserve });
    store.limitLog();
    return store;
  }

  /** For a solver process, which reads states while its parent has the database open. */
  static openToRead(path: string): Store {
    return new Store(new Sqlite(path, { readonly: true, fileMustExist: true, timeout: BUSY_MILLISECONDS }), path);
  }

  private prepared(sql: string): Sqlite.Statement {
    if (!this.statements.has(sql)) this.statements.set(sql, this.database.prepare(sql));
    return this.statements.get(sql) as Sqlite.Statement;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepared(sql).all(...values) as Row[];
  }

  /** Nothing may be written until the iteration ends. */
  iterate<Row>(sql: string, ...values: unknown[]): IterableIterator<Row> {
    return this.prepared(sql).iterate(...values) as IterableIterator<Row>;
  }

  run(sql: string, ...values: unknown[]): Sqlite.RunResult {
    this.guards?.mark.keepFresh();
    return this.prepared(sql).run(...values);
  }

  /** A transaction that takes the write lock first, so that it waits for other writers instead of failing. */
  write<T>(work: () => T): T {
    return (this.database.inTransaction ? work() : this.transaction.immediate(work)) as T;
  }

  /** The reserve must have room for what the log holds, or a full disk would leave no way to empty it. */
  private limitLog(): void {
    const pages = Math.floor((this.guards?.reserve.bytes || Infinity) / 2 / this.pragma('page_size'));
    this.database.pragma(`wal_autocheckpoint = ${Math.max(LOG_PAGES.least, Math.min(LOG_PAGES.most, pages))}`);
  }

  private pragma(name: string): number {
    return this.database.pragma(name, { simple: true }) as number;
  }

  /** Does something that frees space or stops work. If the disk is full, does it again with the reserve. */
  withRoom<T>(work: () => T): T {
    if (!this.guards || this.isShortOfRoom || this.database.inTransaction) return work();
    try {
      return work();
    } catch (error) {
      if (!isDiskFull(error)) throw error;
    }
    try {
      return this.guards.reserve.lend((bytes) => {
        this.allowance = bytes + sizeOf(this.path) + sizeOf(`${this.path}-wal`);
        this.database.pragma('wal_autocheckpoint = 0');
        this.emptyLog();
        return work();
      });
    } finally {
      this.allowance = undefined;
      this.limitLog();
    }
  }

  get isShortOfRoom(): boolean {
    return this.allowance !== undefined;
  }

  /** Copies the log into the database, unless that would use up the room and still fail. */
  emptyLog(): void {
    const bytes = this.pragma('page_count') * this.pragma('page_size');
    if (bytes > sizeOf(this.path) && bytes + sizeOf(`${this.path}-wal`) > (this.allowance ?? Infinity)) return;
    try {
      this.database.pragma('wal_checkpoint(TRUNCATE)');
    } catch (error) {
      if (!isDiskFull(error)) throw error;
    }
  }

  /** Changes whenever another connection commits. */
  get dataVersion(): number {
    return this.get<{ data_version: number }>('PRAGMA data_version')?.data_version as number;
  }

  close(): void {
    this.guards?.mark.keepFresh();
    this.database.close();
    this.guards?.mark.end();
  }
}

export const fromJson = <T>(text: string | null): T | null => (text === null ? null : (JSON.parse(text) as T));

export const toJson = (value: unknown): string | null => (value === null ? null : JSON.stringify(value));
