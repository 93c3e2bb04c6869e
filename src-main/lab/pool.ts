import { Solver } from './solver';
import type { TaskName, TaskOrder, TaskResult } from './tasks/list';

const IDLE_MILLISECONDS = 60_000;

/** Lends solver processes, forking one when none is idle. How many are out at once is the borrowers' business. */
export class Pool {
  private idle: Solver[] = [];
  private readonly living = new Set<Solver>();
  private readonly retirement = setTimeout(
    () => this.idle.splice(0).forEach((solver) => solver.kill()),
    IDLE_MILLISECONDS,
  ).unref();
  private lastQuestion: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(private readonly solverPath: string) {}

  private fork(): Solver {
    if (this.closed) throw new Error('KG Lab is closing.');
    const solver = new Solver(this.solverPath);
    this.living.add(solver);
    void solver.exited.then(() => this.living.delete(solver));
    return solver;
  }

  /** Starts processes ahead of need, so that they boot while the parent is busy with something else. */
  warm(count: number): void {
    while (this.living.size < count) this.idle.unshift(this.fork());
  }

  take(): Solver {
    this.idle = this.idle.filter(({ alive }) => alive);
    return this.idle.pop() ?? this.fork();
  }

  giveBack(solver: Solver): void {
    if (solver.alive) this.idle.push(solver);
    if (!this.closed) this.retirement.refresh();
  }

  /** A short task that someone is waiting for. These go one at a time, beside the runs rather than behind them. */
  ask<Name extends TaskName>(name: Name, order: TaskOrder<Name>): Promise<TaskResult<Name>> {
    const answer = this.lastQuestion.then(() => {
      const solver = this.take();
      return solver.ask(name, order).finally(() => this.giveBack(solver));
    });
    this.lastQuestion = answer.catch(() => {});
    return answer;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retirement);
    for (const solver of this.living) solver.kill();
    await Promise.all([...this.living].map(({ exited }) => exited));
  }
}
