import { randomBytes } from 'node:crypto';
import { closeSync, ftruncateSync, openSync, rmSync, statSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileSystemOf } from './file-system';

/** Twice what the log usually holds before it is copied into the database. */
const FULL_BYTES = 2 ** 23;
const PIECE_BYTES = 2 ** 18;

export const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** Space that is held in a file beside the database, since SQLite needs some even to open it or to delete from it. */
export class Reserve {
  private readonly path: string;

  constructor(database: string) {
    this.path = `${database}-reserve`;
  }

  get bytes(): number {
    return sizeOf(this.path);
  }

  /** Grows to as much of a size as fits; or, with `allOrNothing`, leaves a tight disk as it was. */
  private fill(size: number, allOrNothing: boolean): void {
    const held = this.bytes;
    let file: number | undefined;
    try {
      file = openSync(this.path, 'a');
      // Zeros would take no space on a file system that compresses.
      const piece = randomBytes(PIECE_BYTES);
      for (let left; (left = size - this.bytes) > 0;)
        if (!writeSync(file, piece, 0, Math.min(PIECE_BYTES, left))) break;
    } catch {
      if (file !== undefined && allOrNothing) ftruncateSync(file, held);
    }
    try {
      if (file !== undefined) closeSync(file);
    } catch {
      // NFS may report a full disk only now.
    }
  }

  /** To its full size, or a third of the free space. */
  topUp(): void {
    const held = this.bytes;
    if (held >= FULL_BYTES) return;
    const size = Math.min(
      FULL_BYTES,
      Math.floor((held + (fileSystemOf(dirname(this.path)).freeBytes ?? Infinity)) / 3),
    );
    if (size > held) this.fill(size, true);
  }

  /** Frees the space while some work is done, which is told how much it is. */
  lend<T>(work: (bytes: number) => T): T {
    const { bytes } = this;
    rmSync(this.path, { force: true });
    try {
      return work(bytes);
    } finally {
      this.fill(bytes, false);
    }
  }
}
