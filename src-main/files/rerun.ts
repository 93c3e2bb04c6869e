import type { Draft } from '../api/api';
import { attachmentsOf } from '../store/attachments';
import { findStudy } from '../store/rows';
import type { Store } from '../store/store';

export function draftOf(store: Store, id: string): Draft {
  const { seq } = findStudy(store, id);
  const files = attachmentsOf(store, seq, 'file').map(({ name, bytes }) => [name, bytes]);
  return {
    text: Buffer.from(attachmentsOf(store, seq, 'study')[0].bytes).toString(),
    files: Object.fromEntries(files),
  };
}
