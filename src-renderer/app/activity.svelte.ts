import type { LabEvent, Progress } from '../../src-main/api/api';
import { notify } from './notices.svelte';
import { api, subscribe } from './service';

export type Glimpse = Extract<LabEvent, { type: 'live' }>;

/** How long the run being watched may be silent before another run takes its place. */
const PATIENCE = 1000;

/** What the service is computing now. */
class Activity {
  queue = $state.raw<Progress[]>([]);
  glimpse = $state.raw<Glimpse | null>(null);
  #glimpsedAt = 0;

  async follow(): Promise<void> {
    subscribe((event) => {
      if (event.type === 'progress') this.queue = event.queue;
      if (event.type === 'live') this.#watch(event);
      if (event.type === 'fault') notify({ text: event.message, failure: true });
    });
    this.queue = await api.queue();
  }

  progressOf(studyId: string): Progress | undefined {
    return this.queue.find((progress) => progress.studyId === studyId);
  }

  /** Stays with one run, since runs in parallel would otherwise flicker through one picture. */
  #watch(glimpse: Glimpse): void {
    if (glimpse.runId !== this.glimpse?.runId && performance.now() - this.#glimpsedAt < PATIENCE) return;
    this.glimpse = glimpse;
    this.#glimpsedAt = performance.now();
  }
}

export const activity = new Activity();
