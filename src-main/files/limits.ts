import { InputError } from '../../src-solver/input-error';

/** In bytes. */
export const FILE_LIMITS = {
  /** A data file, and each array unpacked from one. SQLite and JavaScript hold little more in one piece. */
  data: 500e6,
  /** The data files of one study together. */
  allData: 2e9,
  /** A bundle, and an export that passes through the window, both of which are held in memory. */
  inMemory: 1e9,
} as const;

export const sizeInWords = (bytes: number): string =>
  bytes < 1e9 ? `${Math.max(1, Math.round(bytes / 1e6))} MB` : `${Number((bytes / 1e9).toFixed(1))} GB`;

export const tooLarge = (what: string, limit: number): InputError =>
  new InputError(`${what} is larger than the limit of ${sizeInWords(limit)}.`);
