import type { Thumbnail } from '../../src-main/api/library';
import { api } from '../app/service';

const MOST_KEPT = 500;

const kept = new Map<string, Thumbnail>();
let last: Promise<unknown> = Promise.resolve();

/** One at a time, so that rows which have left the screen by their turn are not asked for. `stage` tells when it is stale. */
export function thumbnailOf(id: string, stage: string, isWanted: () => boolean): Promise<Thumbnail | null> {
  const key = `${id} ${stage}`;
  const known = kept.get(key);
  if (known) return Promise.resolve(known);
  const answer = last.then(async () => {
    // A row does without its picture if that cannot be read. Its own page says why.
    const thumbnail = isWanted() ? await api.thumbnail(id).catch(() => null) : null;
    if (kept.size >= MOST_KEPT) kept.clear();
    if (thumbnail) kept.set(key, thumbnail);
    return thumbnail;
  });
  last = answer;
  return answer;
}
