import type { Progress } from '../api/api';
import { type RunRow, settingsOf, type StudyRow } from '../store/rows';
import type { Store } from '../store/store';

interface Tally {
  method: string;
  total: number;
  finished: number;
  work: number;
  workDone: number;
}

const SETTLING_SECONDS = 0.3;

/** Follows one study's work, by method, and estimates the time left from the pace so far. */
export class ProgressMeter {
  private tallies: Tally[] = [];
  private readonly underWay = new Map<RunRow, number>();
  /** Since when this process has been computing, and how much it has finished. */
  private pace?: { began: number; work: number };
  /** The one name of all runs, if each has its method chosen. */
  private readonly common: string | null;

  constructor(
    private readonly store: Store,
    private readonly study: StudyRow,
  ) {
    this.common = settingsOf(study).choosesMethod ? 'automatic' : null;
    this.recount();
  }

  private labelOf({ role, method }: RunRow): string {
    return role === 'run' ? (this.common ?? method) : 'reference';
  }

  recount(): void {
    this.tallies = this.store.all<Tally>(
      `SELECT iif(role = 'run', coalesce(?, method), 'reference') AS method, count(*) AS total, sum(work) AS work,
         sum(status IN ('done', 'diverged', 'failed')) AS finished,
         sum(iif(status IN ('done', 'diverged', 'failed'), work, 0)) AS workDone
       FROM runs WHERE study = ? AND role != 'trial' AND erase_after IS NULL GROUP BY 1 ORDER BY min(seq)`,
      this.common,
      this.study.seq,
    );
  }

  advance(run: RunRow, fraction: number): void {
    this.pace ??= { began: performance.now(), work: 0 };
    this.underWay.set(run, fraction);
  }

  /** A run is no longer under way: it has finished, or gone back to the queue. */
  stop(run: RunRow, finished: boolean): void {
    if (this.underWay.delete(run) && finished && this.pace) this.pace.work += run.work;
    const tally = this.tallies.find(({ method }) => method === this.labelOf(run));
    if (!finished || !tally) return;
    tally.finished++;
    tally.workDone += run.work;
  }

  report(waiting: boolean): Progress {
    const partial = (method?: string): number =>
      [...this.underWay].reduce(
        (sum, [run, fraction]) => sum + (!method || this.labelOf(run) === method ? fraction * run.work : 0),
        0,
      );
    const seconds = this.pace ? (performance.now() - this.pace.began) / 1000 : 0;
    const rate = seconds > SETTLING_SECONDS ? ((this.pace?.work ?? 0) + partial()) / seconds : 0;
    const share = (work: number, done: number): Pick<Progress, 'fraction' | 'secondsLeft'> => ({
      fraction: work > 0 ? Math.min(1, done / work) : 1,
      secondsLeft: rate > 0 ? Math.max(0, work - done) / rate : null,
    });
    const sum = (key: 'work' | 'workDone'): number => this.tallies.reduce((total, tally) => total + tally[key], 0);
    return {
      studyId: this.study.id,
      name: this.study.name,
      waiting: waiting && this.underWay.size === 0,
      ...share(sum('work'), sum('workDone') + partial()),
      methods: this.tallies.map(({ method, finished, total, work, workDone }) => ({
        method,
        finished,
        total,
        ...share(work, workDone + partial(method)),
      })),
    };
  }
}
