import { randomUUID } from 'node:crypto';
import { existsSync, linkSync, lstatSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../src-solver/input-error';
import { reasonOf } from './disk';
import type { Contents } from './write/contents';

/** Faults of the name that the user gave, as opposed to faults of the disk. */
const BAD_NAMES = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'];

const exists = (path: string): InputError =>
  new InputError(`${path} exists. Name another file, or add --force to replace it.`);

/** Unlike a rename, a link fails if the name was taken meanwhile. Not every file system has links. */
function moveToNewName(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    if (existsSync(to)) throw exists(to);
    renameSync(from, to);
  }
}

async function writeWhole(path: string, pieces: Contents['pieces'], replace: boolean): Promise<void> {
  const partial = join(dirname(path), `.kglab-${randomUUID()}.partial`);
  const file = await open(partial, 'wx');
  const cleanUp = (): void => rmSync(partial, { force: true });
  process.on('exit', cleanUp);
  try {
    await writeFile(file, pieces)
      .then(() => file.sync())
      .finally(() => file.close());
    (replace ? renameSync : moveToNewName)(partial, path);
  } finally {
    cleanUp();
    process.off('exit', cleanUp);
  }
}

/** Writes a file whole or not at all, and over another only if told to `replace` it. */
export async function saveFile(path: string, pieces: Contents['pieces'], replace: boolean): Promise<void> {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device is written to, never replaced.
    if (found && !found.isFile()) await writeFile(path, pieces);
    else if (!replace && lstatSync(path, { throwIfNoEntry: false })) throw exists(path);
    else await writeWhole(found ? realpathSync(path) : path, pieces, replace);
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const message = `${path} was not written. ${reasonOf(error as Error)}`;
    throw BAD_NAMES.includes(code) ? new InputError(message) : new Error(message);
  }
}
