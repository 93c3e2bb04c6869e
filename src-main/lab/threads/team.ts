import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { Crew } from '../../../src-solver/backends/simd/threads/crew';
import { processorSeconds } from '../tasks/processor-time';

/** The Node threads behind a crew. */
export class Team {
  readonly crew = new Crew();
  private readonly workers: Worker[] = [];
  /** Once the system has refused a thread, no more are asked for. */
  private refused = false;

  /** `folder` holds the bundles. */
  constructor(private readonly folder: string) {}

  /** Processor time in seconds: that of all threads, less their waiting. It jumps when the team changes. */
  readonly clock = (): number => {
    if (this.crew.threads === 1) return processorSeconds();
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6 - this.crew.board.spunSeconds;
  };

  /** Works with so many threads from now on, this one included, or with as many as can be started. */
  async resize(threads: number): Promise<void> {
    if (threads > this.workers.length + 1 && !this.refused) await this.hire(threads);
    this.crew.employ(threads);
  }

  private async hire(threads: number): Promise<void> {
    const first = this.workers.length + 1;
    const started = await Promise.allSettled(Array.from({ length: threads - first }, (_, k) => this.start(first + k)));
    for (const result of started) {
      if (result.status === 'rejected') this.refused = true;
      else if (this.refused) await result.value.terminate();
      else {
        this.workers.push(result.value);
        this.crew.enlist(result.value);
      }
    }
  }

  private async start(thread: number): Promise<Worker> {
    const { Worker } = await import('node:worker_threads');
    // As text, since a worker may not be able to read from the app's archive.
    const source = readFileSync(join(this.folder, 'solver-thread.cjs'), 'utf8');
    const worker = new Worker(source, { eval: true, workerData: { board: this.crew.board.buffer, thread } });
    await once(worker, 'message');
    worker.unref();
    return worker;
  }

  /** Ends the helpers, which would otherwise keep the run's memory alive. */
  async disband(): Promise<void> {
    this.crew.dismiss();
    this.refused = false;
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }
}
