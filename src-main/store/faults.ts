/** A database that cannot be used, or written to, with a message for the user. */
export class StoreError extends Error {
  override name = 'StoreError';
}

export const damaged = (path: string, detail: string): StoreError =>
  new StoreError(
    `The database ${path} is damaged (${detail}). It was left as it is: restore a copy, or name another with --db.`,
  );

const KEPT = 'Finished runs are safe, and an unfinished study can be resumed.';

/** SQLite's and the file system's errors in the user's terms; any other error as it is. */
export function explainFault(error: unknown, path: string): unknown {
  const { code, message } = error as { code?: unknown; message: string };
  if (typeof code !== 'string') return error;
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path, message);
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) {
    return new StoreError(`The disk that holds ${path} is full. Free some space. ${KEPT}`);
  }
  if (/^(SQLITE_IOERR|EFBIG)/.test(code)) {
    return new StoreError(`Writing to ${path} failed (${code}): the disk may be full, or over a quota. ${KEPT}`);
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EROFS|EACCES|EPERM)/.test(code)) {
    return new StoreError(
      `The database ${path} or its folder is read-only. Make it writable, or name another with --db. ${KEPT}`,
    );
  }
  if (code.startsWith('SQLITE_BUSY'))
    return new StoreError(`Another program keeps ${path} locked. Close it and try again. ${KEPT}`);
  return error;
}
