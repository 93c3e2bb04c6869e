import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from '../../src-solver/input-error';
import { tooLarge } from './limits';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder',
  ENOTDIR: 'There is no such file or folder',
  EISDIR: 'It is a folder, not a file',
  EACCES: 'Permission is denied',
  EPERM: 'Permission is denied',
  EROFS: 'The disk is read-only',
  ENOSPC: 'The disk is full',
  EDQUOT: 'The disk is over its quota',
  EFBIG: 'The file would be larger than the system allows',
  ENAMETOOLONG: 'The name is too long',
  ERR_INVALID_ARG_VALUE: 'This is not the name of a file',
};

/** Why the file system refused, as a sentence. */
export const reasonOf = ({ code = '', message }: NodeJS.ErrnoException): string => `${REASONS[code] ?? message}.`;

/** A pipe has no size to check beforehand, so the count goes on while reading. */
function readWithin(path: string, limit: number): Buffer | null {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const pieces: Buffer[] = [];
    for (let total = 0; Math.max(total, size) <= limit;) {
      const piece = Buffer.allocUnsafe(Math.max(size - total, 2 ** 16));
      const length = readSync(file, piece);
      if (length === 0) return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      total += length;
    }
    return null;
  } finally {
    closeSync(file);
  }
}

/** The bytes of a file that the user named. One past the limit is refused before it is read. */
export function readBytes(path: string, limit: number): Buffer {
  let bytes: Buffer | null;
  try {
    bytes = readWithin(path, limit);
  } catch (error) {
    throw new InputError(`${path} cannot be read. ${reasonOf(error as Error)}`);
  }
  if (!bytes) throw tooLarge(path, limit);
  return bytes;
}
