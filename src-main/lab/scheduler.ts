import type { Progress } from '../api/api';
import { explainFault } from '../store/faults';
import { join, leave, markEnded, recover } from '../store/lifecycle';
import { Presence } from '../store/presence';
import { studyBySeq, type StudyRow } from '../store/rows';
import { shrink } from '../store/trash';
import { type Assignment, type Duty, Job, type JobContext } from './job';
import type { Pool } from './pool';
import type { Solver } from './solver';
import { Cores } from './threads/cores';

export interface SchedulerOptions extends Omit<JobContext, 'owner'> {
  pool: Pool;
  jobs: number;
  /** The most threads for one run. */
  threads?: number;
  memoryBytes: number;
}

/** WebAssembly memory never shrinks, so a process that has done a run this large is replaced. */
const RECYCLE_BYTES = 500e6;

/** Keeps solver processes busy with the queued studies, first come first served, within the cores and the memory. */
export class Scheduler {
  private readonly queue = new Map<Job, { ended: Promise<Error | null>; end(fault: Error | null): void }>();
  private readonly working = new Map<Solver, { job: Job; bytes: number }>();
  private presence?: Presence;
  private readonly cores: Cores<Solver>;

  constructor(private readonly options: SchedulerOptions) {
    this.cores = new Cores(options.jobs, options.threads);
  }

  get busy(): boolean {
    return this.queue.size > 0;
  }

  progress(): Progress[] {
    return [...this.queue.keys()].map((job, place) => job.progress.report(place > 0));
  }

  private jobOf(studyId: string): Job | undefined {
    return [...this.queue.keys()].find(({ study }) => study.id === studyId);
  }

  /** Resolves when this process stops working on the study: to the fault that stopped it, if one did. */
  async ended(studyId: string): Promise<Error | null> {
    const job = this.jobOf(studyId);
    return (job && this.queue.get(job)?.ended) ?? null;
  }

  add(study: StudyRow, duty: Duty = 'compute'): void {
    const { store } = this.options;
    if (this.jobOf(study.id)) return this.pump();
    const { owner } = (this.presence ??= new Presence(store.path));
    // After a fault such as a full disk, this process may not have been able to hand its runs back.
    store.write(() => [leave, join].forEach((change) => change(store, study.seq, owner)));
    let end!: (fault: Error | null) => void;
    const ended = new Promise<Error | null>((resolve) => (end = resolve));
    this.queue.set(new Job({ ...this.options, owner }, study, duty), { ended, end });
    this.announce(study);
    setImmediate(() => this.pump());
  }

  /** Catches up with other processes: their deaths, and if they have written, their cancellations and finished runs. */
  refresh(written: boolean): boolean {
    const recovered = recover(this.options.store, this.presence?.owner);
    for (const job of written ? this.queue.keys() : []) {
      if (studyBySeq(this.options.store, job.study.seq)?.status !== 'running') this.stop(job);
      else if (
        this.options.store.get(
          'SELECT 1 FROM workers WHERE study = ? AND owner != ?',
          job.study.seq,
          this.presence?.owner,
        )
      ) {
        job.progress.recount();
      }
    }
    this.pump();
    return recovered;
  }

  stopAll(): void {
    for (const job of this.queue.keys()) this.stop(job);
  }

  private pump(): void {
    for (const job of this.queue.keys()) {
      try {
        if (!this.feed(job)) return void setImmediate(() => this.pump());
        if (job.isComplete) this.conclude(job);
      } catch (error) {
        this.stop(job, error);
      }
    }
  }

  /** Starts what it can of a job, and tells whether it got through all there was to look at. */
  private feed(job: Job): boolean {
    const { jobs, memoryBytes } = this.options;
    while (this.working.size < jobs) {
      const used = [...this.working.values()].reduce((sum, { bytes }) => sum + bytes, 0);
      // A run that exceeds the memory by itself still gets its chance, alone.
      const assignment = job.next(used === 0 ? Infinity : memoryBytes - used);
      if (assignment === 'again') return false;
      if (!assignment) break;
      void this.assign(job, assignment);
    }
    return true;
  }

  private async assign(job: Job, { bytes, carryOut }: Assignment): Promise<void> {
    const { pool } = this.options;
    const solver = pool.take();
    this.working.set(solver, { job, bytes });
    solver.seat = { ready: this.cores.enter(solver), lend: (request) => this.cores.lend(solver, request) };
    await carryOut(solver).catch((error: unknown) => this.stop(job, error));
    if (bytes > RECYCLE_BYTES) {
      solver.kill();
      await solver.exited;
    }
    this.working.delete(solver);
    this.cores.leave(solver);
    solver.seat = undefined;
    pool.giveBack(solver);
    this.pump();
  }

  private conclude(job: Job): void {
    const { store } = this.options;
    if (job.hasLooseEnds()) return void setImmediate(() => this.pump());
    markEnded(store, job.study.seq);
    shrink(store);
    this.stop(job);
  }

  private stop(job: Job, cause?: unknown): void {
    const { store, emit } = this.options;
    if (job.stopped) return;
    job.stopped = true;
    for (const [solver, work] of this.working) if (work.job === job) solver.kill();
    try {
      leave(store, job.study.seq, this.presence?.owner as string);
    } catch (error) {
      // Left as it is, the study is recovered like that of a process that died.
      cause ??= error;
    }
    const fault = cause === undefined ? null : (explainFault(cause, store.path) as Error);
    this.queue.get(job)?.end(fault);
    this.queue.delete(job);
    if (!this.busy) {
      this.presence?.end();
      this.presence = undefined;
    }
    if (fault) emit({ type: 'fault', studyId: job.study.id, message: fault.message });
    this.announce(job.study);
  }

  private announce(study: StudyRow): void {
    this.options.emit({ type: 'changed', studyId: study.id });
    this.options.emit({ type: 'progress', queue: this.progress() });
  }
}
