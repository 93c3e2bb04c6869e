import { messageOf } from '../../src-main/figures/plots/format';

interface Notice {
  text: string;
  failure?: boolean;
  undo?: () => unknown;
}

export const notices = $state<(Notice & { key: number })[]>([]);
let nextKey = 0;

export function dismiss(key: number): void {
  const index = notices.findIndex((notice) => notice.key === key);
  if (index >= 0) notices.splice(index, 1);
}

/** A failure stays until it is dismissed. */
export function notify(notice: Notice, seconds = 6): void {
  if (notice.failure && notices.some(({ text }) => text === notice.text)) return;
  const key = nextKey++;
  notices.push({ ...notice, key });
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
