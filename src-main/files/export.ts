import { InputError } from '../../src-solver/input-error';
import type { ExportedFile, ExportFormat } from '../api/api';
import type { Store } from '../store/store';
import { draftOf } from './rerun';

export async function exportFile(store: Store, [id]: string[], format: ExportFormat): Promise<ExportedFile> {
  if (format !== 'study') throw new InputError(`${format} cannot be exported yet.`);
  return { name: `${id}.json`, mediaType: 'application/json', bytes: Buffer.from(draftOf(store, id).text) };
}
