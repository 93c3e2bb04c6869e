import { powerSaveBlocker, type BrowserWindow } from 'electron';
import type { Connection } from '../api/api';

const NO_PROGRESS_BAR = -1;

/** While the service computes, keeps the machine awake (the screen may sleep) and shows progress in the task bar. */
export function followActivity(window: BrowserWindow, service: Connection): void {
  let blocker: number | null = null;
  const unsubscribe = service.subscribe((event) => {
    if (event.type !== 'progress') return;
    const current = event.queue.at(0);
    window.setProgressBar(current?.fraction ?? NO_PROGRESS_BAR);
    if (current) {
      blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    } else if (blocker !== null) {
      powerSaveBlocker.stop(blocker);
      blocker = null;
    }
  });
  window.once('closed', unsubscribe);
}
