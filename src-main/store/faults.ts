import { dirname } from 'node:path';
import { explainLoadFailure } from './binding';
import { fileSystemOf } from './file-system';

/** A database that cannot be used, or written to, with a message for the user. */
export class StoreError extends Error {
  override name = 'StoreError';
}

export const damaged = (path: string, detail: string): StoreError =>
  new StoreError(
    `The database ${path} is damaged (${detail}). It was left as it is: restore a copy, or name another with --db.`,
  );

export function withoutLocks(path: string, detail: string): StoreError {
  const { network } = fileSystemOf(dirname(path));
  return new StoreError(
    `File locks do not work on the file system${network ? ` (${network})` : ''} that holds ${path} (${detail}), and SQLite needs them. ` +
      'Put the database on a local disk with --db or KGLAB_DB, and give "kglab submit" a shared folder with --directory; ' +
      'or ask the administrators to turn locks on (for Lustre, the mount option flock or localflock).',
  );
}

/** SQLite reports an exceeded quota, and a log index that cannot grow, as faults of input and output. */
export function isDiskFull(error: unknown): boolean {
  const { code, cause } = (error ?? {}) as { code?: unknown; cause?: unknown };
  return (
    /^(SQLITE_FULL|SQLITE_IOERR_(WRITE|FSYNC|SHMSIZE|SHMOPEN)|ENOSPC|EDQUOT)$/.test(String(code)) ||
    (!!cause && isDiskFull(cause))
  );
}

const KEPT = 'Finished runs are safe, and an unfinished study can be resumed.';

/** SQLite's and the file system's errors in the user's terms; any other error as it is. */
export function explainFault(error: unknown, path: string): unknown {
  const { code, message } = error as { code?: unknown; message: string };
  if (typeof code !== 'string') return error;
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path, message);
  if (code === 'ERR_DLOPEN_FAILED') return new StoreError(explainLoadFailure(message));
  if (/^SQLITE_(PROTOCOL|IOERR_(\w*LOCK|SHMMAP))/.test(code)) return withoutLocks(path, code);
  const explained = (text: string): StoreError => new StoreError(`${text} ${KEPT}`, { cause: error });
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code))
    return explained(`The disk that holds ${path} is full. Free some space, or delete studies.`);
  if (isDiskFull(error) || code === 'EFBIG')
    return explained(`Writing to ${path} failed (${code}): the disk may be full, or over a quota.`);
  if (/^(SQLITE_IOERR|EIO$|ESTALE)/.test(code))
    return explained(`The disk or file server that holds ${path} failed to answer (${code}).`);
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EROFS|EACCES|EPERM)/.test(code)) {
    return new StoreError(
      `The database ${path} or its folder is read-only. Make it writable, or name another with --db. ${KEPT}`,
    );
  }
  if (code.startsWith('SQLITE_BUSY'))
    return new StoreError(`Another program keeps ${path} locked. Close it and try again. ${KEPT}`);
  return error;
}
