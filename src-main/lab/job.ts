import { bytesOf } from '../../src-solver/run/cost';
import { dataHashes } from '../../src-solver/run/initial-data';
import type { LabEvent } from '../api/api';
import { dataValues } from '../store/attachments';
import { type Claim, claim, hasUnfinishedRuns, nextQueued, recordFailure, reuse } from '../store/claims';
import { reviewable } from '../store/combinations';
import { checkpointOf, inputOf, readArrays, saveEntries } from '../store/results';
import type { RunRow, StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { ProgressMeter } from './progress';
import { type Measurement, review, saveErrors } from './review';
import { type Solver, SolverDied } from './solver';
import type { ComputeOrder, Report } from './tasks/compute';

export interface JobContext {
  store: Store;
  owner: string;
  glimpses: boolean;
  checkpointSeconds: number;
  emit(event: LabEvent): void;
}

/** When a cluster computes a study's runs, this process only measures them. */
export type Duty = 'compute' | 'measure';

/** Something for one solver process to do. It rejects only for a fault that should stop the whole study. */
export interface Assignment {
  bytes: number;
  carryOut(solver: Solver): Promise<void>;
}

/** How long `next` may hold the event loop with work that needs no solver, such as reuse. */
const SLICE_MILLISECONDS = 20;
const MEASURING_MILLISECONDS = 250;

/** This process's work on one study: it hands out runs and measurements, and saves what comes of them. */
export class Job {
  readonly progress: ProgressMeter;
  /** Once set, nothing more is saved. */
  stopped = false;
  private readonly toReview = new Set<number>();
  private readonly measuring = new Set<number>();
  private measuringCrashed = false;
  private reviewedVersion = 0;
  private lastMeasured = -Infinity;
  private readonly store: Store;

  constructor(
    private readonly context: JobContext,
    readonly study: StudyRow,
    private readonly duty: Duty,
  ) {
    this.store = context.store;
    this.progress = new ProgressMeter(this.store, study);
    this.reviewAll();
  }

  private reviewAll(): void {
    this.reviewedVersion = this.store.dataVersion;
    for (const position of reviewable(this.store, this.study.seq)) this.toReview.add(position);
  }

  get isComplete(): boolean {
    return (
      this.toReview.size === 0 &&
      this.measuring.size === 0 &&
      (this.duty === 'measure' || !hasUnfinishedRuns(this.store, this.study.seq))
    );
  }

  /** Before the study ends: takes up whatever other processes have finished but not yet measured. */
  hasLooseEnds(): boolean {
    if (this.store.dataVersion !== this.reviewedVersion) this.reviewAll();
    return this.toReview.size > 0;
  }

  /** The next assignment that fits in memory; or `again` if it ran out of time looking, or null if there is none now. */
  next(freeBytes: number): Assignment | 'again' | null {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    return this.store.write(() => {
      while (performance.now() < deadline) {
        const position = this.firstToReview();
        if (position !== undefined) {
          if (this.canWait(position)) {
            this.toReview.delete(position);
            continue;
          }
          const verdict = review(this.store, this.study, position);
          const assignment = typeof verdict === 'object' ? this.measurement(position, verdict) : null;
          if (assignment && assignment.bytes > freeBytes) return null;
          this.toReview.delete(position);
          if (verdict === 'refined') this.progress.recount();
          if (assignment) return assignment;
          continue;
        }
        const run = this.duty === 'compute' && nextQueued(this.store, this.study);
        if (!run) return null;
        if (reuse(this.store, this.study, run)) this.finish(run);
        else if (bytesOf(inputOf(run)) > freeBytes) return null;
        else return this.computation(claim(this.store, this.study, run, this.context.owner));
      }
      return 'again';
    });
  }

  private firstToReview(): number | undefined {
    for (const position of this.toReview) if (!this.measuring.has(position)) return position;
    return undefined;
  }

  /** Quick runs are measured together, as often as charts redraw. The combination's next run will bring it up again. */
  private canWait(position: number): boolean {
    if (this.duty === 'measure' || performance.now() - this.lastMeasured > MEASURING_MILLISECONDS) return false;
    return nextQueued(this.store, this.study)?.combination === position;
  }

  private finish(run: RunRow): void {
    this.progress.stop(run, true);
    this.revisit(run.combination);
  }

  private revisit(position: number): void {
    this.toReview.add(position);
    this.context.emit({ type: 'changed', studyId: this.study.id });
  }

  private measurement(position: number, measurement: Measurement): Assignment {
    const { store, study } = this;
    const order = { database: store.path, order: { ...measurement, backend: study.backend } };
    const reference = store.get('SELECT input FROM runs WHERE seq = ?', measurement.reference) as RunRow;
    return {
      bytes: bytesOf(inputOf(reference)),
      carryOut: async (solver) => {
        this.measuring.add(position);
        this.lastMeasured = performance.now();
        const errors = await solver.ask('measure', order).catch((error: Error) => error);
        if (this.stopped) return;
        if (!(errors instanceof Error)) saveErrors(store, measurement, errors);
        // Another process may have measured these first and dropped the states; and a process may die once.
        else if (typeof review(store, study, position) === 'object') {
          if (this.measuringCrashed || !(errors instanceof SolverDied)) throw errors;
        }
        this.measuringCrashed = errors instanceof SolverDied;
        this.measuring.delete(position);
        this.revisit(position);
      },
    };
  }

  private orderOf({ input, result, keepsFields, resumes }: Claim): ComputeOrder {
    const { store, glimpses, checkpointSeconds } = this.context;
    const checkpoint = resumes ? checkpointOf(store, result) : null;
    const from = checkpoint
      ? { checkpoint, arrays: readArrays(store, result, checkpoint.slot, checkpoint.lengths) }
      : undefined;
    return {
      input,
      backend: this.study.backend,
      data: dataValues(store, dataHashes(input)),
      keepsFields,
      glimpses,
      checkpointSeconds,
      from,
    };
  }

  private computation(claimed: Claim): Assignment {
    const { store, study, progress } = this;
    const { run } = claimed;
    return {
      bytes: bytesOf(claimed.input),
      carryOut: async (solver) => {
        let storeFault: unknown;
        const onReport = ({ entries, fraction, glimpse }: Report): void => {
          progress.advance(run, fraction);
          if (glimpse)
            this.context.emit({ type: 'live', studyId: study.id, runId: run.id, method: run.method, ...glimpse });
          try {
            if (entries.length > 0) saveEntries(store, claimed, entries);
          } catch (error) {
            storeFault = error;
            solver.kill();
          }
        };
        progress.advance(run, 0);
        this.context.emit({ type: 'changed', studyId: study.id });
        const ending = await solver.ask('compute', this.orderOf(claimed), onReport).catch((error: Error) => error);
        if (this.stopped) return;
        if (storeFault) throw storeFault;
        if (!(ending instanceof Error)) saveEntries(store, claimed, ending);
        else {
          // Whatever the failed task left behind in its process goes with it.
          solver.kill();
          recordFailure(store, claimed, ending.message, ending instanceof SolverDied);
          if (ending instanceof SolverDied && run.crashes === 0) return progress.stop(run, false);
        }
        this.finish(run);
      },
    };
  }
}
