import { createHash } from 'node:crypto';
import type { DataValues } from '../../src-solver/run/initial-data';
import type { Store } from './store';

/**
 * What a study keeps so that it can run again: its own text (`study`), the files it names (`file`), and the grid
 * values read from those or from a saved run (`values`, named by the file, or "RUN.u" and "RUN.v").
 */
export interface Attachment {
  kind: 'study' | 'file' | 'values';
  name: string;
  bytes: Uint8Array;
}

export const hashOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');

export const bytesOfValues = (values: Float64Array): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/** A copy, since the bytes need not be aligned. */
export const valuesOfBytes = (bytes: Uint8Array): Float64Array => new Float64Array(new Uint8Array(bytes).buffer);

export function attach(store: Store, study: number, { kind, name, bytes }: Attachment): void {
  const hash = hashOf(bytes);
  store.run('INSERT OR IGNORE INTO blobs VALUES (?, ?)', hash, bytes);
  store.run('INSERT OR IGNORE INTO attachments VALUES (?, ?, ?, ?)', study, kind, name, hash);
}

export const attachmentsOf = (store: Store, study: number, kind: Attachment['kind']): Attachment[] =>
  store.all<Attachment>(
    'SELECT kind, name, bytes FROM attachments JOIN blobs USING (hash) WHERE study = ? AND kind = ?',
    study,
    kind,
  );

export function dataValues(store: Store, hashes: string[]): DataValues {
  const read = (hash: string): Uint8Array =>
    store.get<Attachment>('SELECT bytes FROM blobs WHERE hash = ?', hash)?.bytes as Uint8Array;
  return Object.fromEntries(hashes.map((hash) => [hash, valuesOfBytes(read(hash))]));
}
