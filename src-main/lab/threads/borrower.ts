import { MOST_THREADS } from '../../../src-solver/backends/simd/assembly/shared';
import { workOf } from '../../../src-solver/run/cost';
import type { RunInput } from '../../../src-solver/run/input';
import { product } from '../../../src-solver/spectral/grid';
import type { CoreRequest } from './cores';
import type { Team } from './team';

/** Answers with the number of threads that the run may use until it next asks. */
export type Lender = (request: CoreRequest) => Promise<number>;

/** With fewer grid points than this for each, threads would mostly wait for one another. */
const POINTS_FOR_EACH_THREAD = 2 ** 15;
/** A smaller grid fits one core's cache. Sharing 256² gained 10 %, and added 70 % to the run's `seconds`. */
const FEWEST_POINTS = 2 ** 18;
/** A thread is worth starting for so much work (see `workOf`): some tenths of a second. */
const WORK_FOR_EACH_THREAD = 5e8;
const ASK_MILLISECONDS = 200;
/** A run does not wait longer for a busy lender, but takes up the answer later. */
const PATIENCE_MILLISECONDS = 5;

/** The most threads that a run can keep busy. */
export function usefulThreads({ domain, overTime }: RunInput): number {
  const points = Math.max(product(domain.n), overTime && overTime !== 'exact' ? product(overTime.n) : 0);
  return points < FEWEST_POINTS ? 1 : Math.min(MOST_THREADS, Math.floor(points / POINTS_FOR_EACH_THREAD));
}

/** Keeps a run's team as large as the lender allows and the run can use. */
export class Borrower {
  private due = 0;
  private asking = false;
  private granted = 1;
  private readonly work: number;

  constructor(
    private readonly input: RunInput,
    private readonly team: Team,
    private readonly lender: Lender,
  ) {
    this.work = workOf(input);
  }

  /** To be called between steps, with the share of them that is done. */
  async adjust(fraction: number): Promise<void> {
    // A run must use no more than it last said, or was told since.
    await this.follow();
    if (this.asking || performance.now() < this.due) return;
    await Promise.race([this.ask(fraction), new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS))]);
    await this.follow();
  }

  private async follow(): Promise<void> {
    // Asking again tells the lender that cores are free, and another run is waiting to hear that.
    if (this.granted < this.team.crew.threads) this.due = 0;
    await this.team.resize(this.granted);
  }

  private async ask(fraction: number): Promise<void> {
    const using = this.team.crew.threads;
    const worthStarting = Math.floor((this.work * (1 - fraction)) / WORK_FOR_EACH_THREAD);
    this.asking = true;
    this.granted = await this.lender({
      using,
      wanted: Math.min(usefulThreads(this.input), Math.max(using, worthStarting)),
    });
    [this.asking, this.due] = [false, performance.now() + ASK_MILLISECONDS];
  }
}
