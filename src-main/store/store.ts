import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { BUSY_MILLISECONDS, openDatabase } from './open';

/**
 * A connection with its prepared statements. The other files of this folder are functions of it. Queries made for every
 * run write a parameter as `+?`, which keeps SQLite from planning them anew for each value.
 */
export class Store {
  private readonly statements = new Map<string, Sqlite.Statement>();
  private readonly transaction: Sqlite.Transaction<(work: () => unknown) => unknown>;

  constructor(
    readonly database: Sqlite.Database,
    readonly path: string,
  ) {
    this.transaction = database.transaction((work: () => unknown) => work());
    database.function('contains', { deterministic: true }, (text, word) =>
      Number(String(text).toLowerCase().includes(String(word).toLowerCase())),
    );
  }

  static open(path: string): Store {
    return new Store(openDatabase(resolve(path)), realpathSync(path));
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
    return this.prepared(sql).run(...values);
  }

  /** A transaction that takes the write lock first, so that it waits for other writers instead of failing. */
  write<T>(work: () => T): T {
    return (this.database.inTransaction ? work() : this.transaction.immediate(work)) as T;
  }

  /** Changes whenever another connection commits. */
  get dataVersion(): number {
    return this.get<{ data_version: number }>('PRAGMA data_version')?.data_version as number;
  }

  close(): void {
    this.database.close();
  }
}

export const fromJson = <T>(text: string | null): T | null => (text === null ? null : (JSON.parse(text) as T));

export const toJson = (value: unknown): string | null => (value === null ? null : JSON.stringify(value));
