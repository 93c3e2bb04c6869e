import { InputError } from '../../src-solver/input-error';
import type { Store } from './store';

export function importBundle(store: Store, bytes: Uint8Array): { added: string[]; present: string[] } {
  throw new InputError(`A bundle of ${bytes.length} bytes cannot be imported into ${store.path} yet.`);
}
