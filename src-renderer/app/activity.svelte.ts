import type { LabEvent, Progress } from '../../src-main/api/api';
import type { StudySummary } from '../../src-main/api/records';
import { count } from '../../src-main/figures/plots/format';
import { grouped } from '../../src-solver/limits';
import { notify } from './notices.svelte';
import { api, subscribe } from './service';

export type Glimpse = Extract<LabEvent, { type: 'live' }>;

/** How long the run being watched may be silent before another run takes its place. */
const PATIENCE = 1000;

/** What the service is computing now. */
class Activity {
  queue = $state.raw<Progress[]>([]);
  glimpse = $state.raw<Glimpse | null>(null);
  preparing = $state.raw<Extract<LabEvent, { type: 'preparing' }> | null>(null);
  #glimpsedAt = 0;
  /** The last report of each study, so that its count does not fall back when it leaves the queue. */
  readonly #reported: Record<string, Progress | undefined> = {};

  async follow(): Promise<void> {
    subscribe((event) => {
      if (event.type === 'progress') this.#report(event.queue);
      if (event.type === 'preparing') this.preparing = event.fraction === null ? null : event;
      if (event.type === 'live') this.#watch(event);
      if (event.type === 'fault') notify({ text: event.message, failure: true });
    });
    this.#report(await api.queue());
  }

  #report(queue: Progress[]): void {
    for (const progress of queue) this.#reported[progress.studyId] = progress;
    this.queue = queue;
  }

  /** As "12 of 40 runs". While it is being computed here, the count is that of the queue, so that the two agree. */
  runsText({ id, status, finishedCount, runCount }: StudySummary): string {
    const live = this.progressOf(id);
    const methods = (live ?? (status === 'running' ? this.#reported[id] : undefined))?.methods ?? [];
    const reported = methods.reduce((sum, { method, finished }) => sum + (method === 'reference' ? 0 : finished), 0);
    const finished = live ? reported : Math.max(reported, finishedCount);
    return `${finished < runCount ? `${grouped(finished)} of ` : ''}${count(runCount, 'run')}`;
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
