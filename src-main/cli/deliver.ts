import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { InputError } from '../../src-solver/input-error';
import { reasonOf } from '../files/disk';
import { saveFile } from '../files/save';
import { isBinary, type NamedContents } from '../files/write/contents';
import type { Store } from '../store/store';
import { forOutput, tell } from './output';
import { answer, type CommonOptions } from './session';

export type Destination = CommonOptions & { out?: string; force?: boolean };

/** A fault here is the output's, and must not be taken for one of the database's disk. */
async function printPiece(piece: string | Uint8Array): Promise<void> {
  try {
    if (!process.stdout.write(forOutput(piece))) await once(process.stdout, 'drain');
  } catch (error) {
    throw new Error(`The output is incomplete. ${reasonOf(error as Error)}`, { cause: error });
  }
}

/** Writes an export to the file that `--out` names, or else to standard output. */
export async function deliver(store: Store, file: NamedContents, format: string, options: Destination): Promise<void> {
  const { out = '-', force = false } = options;
  if (out !== '-' && existsSync(out) && realpathSync(out) === store.path) {
    throw new InputError(`${out} is the database itself. Name another file.`);
  }
  for (const note of file.notes ?? []) tell(`Note: ${note}`);
  if (out === '-') {
    if (isBinary(file) && process.stdout.isTTY) throw new InputError(`${format} is not text. Add --out ${file.name}`);
    for await (const piece of file.pieces) await printPiece(piece);
    return;
  }
  await saveFile(out, file.pieces, force);
  return options.json ? answer(options, { file: out, format }, () => []) : tell(`Wrote ${out}.`);
}
