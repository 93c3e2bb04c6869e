import { messageOf } from '../../src-main/figures/plots/format';

interface Notice {
  text: string;
  failure?: boolean;
  undo?: () => unknown;
}

/** `page` is the address that a notice belongs to. */
export const notices = $state<(Notice & { key: number; page: string })[]>([]);
let nextKey = 0;

export function dismiss(key: number): void {
  const index = notices.findIndex((notice) => notice.key === key);
  if (index >= 0) notices.splice(index, 1);
}

addEventListener('hashchange', () => {
  for (const { key } of notices.filter(({ failure, page }) => failure && page !== location.hash)) dismiss(key);
});

/** A failure stays until it is dismissed or its page is left. */
export function notify(notice: Notice, seconds = 6): void {
  const key = nextKey++;
  // An action that ends on another page tells of itself there.
  queueMicrotask(() => {
    const isKnown = notice.failure && notices.some(({ text }) => text === notice.text);
    if (!isKnown) notices.push({ ...notice, key, page: location.hash });
  });
  if (!notice.failure) setTimeout(() => dismiss(key), seconds * 1000);
}

/** Does what the user asked for, and says why if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify({ text: messageOf(error), failure: true });
  }
}
