// Chooses the method, the steps and the grid for a tolerance. It counts work and never looks at a clock, so it always
// makes the same choices.
import { LIMITS } from '../limits';
import { SECONDS_PER_WORK, steppingWork } from '../run/cost';
import type { Doubt, Estimate } from '../run/findings';
import type { Goal } from '../run/input';
import { product } from '../spectral/grid';
import { estimateOf, USUAL_ROUND_OFF } from './change';
import { GridChoice } from './grid-choice';
import { Ladder } from './ladder';
import { inSpace, inTime } from './shortfall';
import { MOST_CELLS, refinement } from './sizes';
import { GLANCES, hasGridData, hasRandomData, multipleOf, type Setting, type Trials } from './trials';

/** Unless the study states a budget: the seconds that a search may take, those once it sees no way to succeed, and those while finer grids do not help at all. */
export const DEFAULT_SECONDS = { budget: 600, patience: 10, stall: 2 };
/** Shares of the tolerance: for the bound on the error in time, aimed at and accepted, and for the error in space. */
export const SHARE = { aim: 0.35, time: 0.7, space: 0.2 };
/** A rung has at least this many times the steps of the one below, and less than twice that. */
const LEAST_CLIMB = 1.4;
/** The final run has at least this many times the steps of the top rung. */
const LEAST_FINAL = 1.75;
/** Round-off is measured if, amplified so many times, it could spoil the tolerance. */
const AMPLIFICATION = 1000;
/** Optional trials are made while all cost less than so many final runs. */
const TRIALS_PER_RUN = 3;
/** What a rung says of the error in time is not trusted on a grid more than so many times finer. */
const STALE = 4;
/** The share of the final run's work that a rung of another method may cost. */
const SECOND_LOOK = 1 / 16;
/** Another method takes the lead only if it promises to be this much cheaper. */
const LOYALTY = 1.1;
/** The first method is symmetric, and does less per transform than the second, so it wins a near tie. */
const PREFERENCE = 1.4;

export const ON_GRID =
  'The initial data are defined on this grid, so the error in space leaves out any finer detail that they stand for.';

const IN_TIME_ALONE = 'For random data on a given grid, the tolerance is for the error in time alone.';

export interface Choice {
  setting: Setting;
  estimate: Estimate | null;
  doubts: Doubt[];
}

/** The search for one end time. It ends with a whole run, unless it finds a blow-up. */
export class Search {
  readonly grid: GridChoice;
  leader: Ladder;
  private readonly ladders: Ladder[];
  /** Whether the grid is settled: fine enough, or as fine as it will get. */
  private hasGrid = false;

  constructor(
    private readonly trials: Trials,
    private readonly goal: Goal,
    first: Omit<Setting, 'method'>,
    private readonly kind: 'whole' | undefined,
  ) {
    this.grid = new GridChoice(trials, first.n);
    this.ladders = goal.methods.map((method) => new Ladder(trials, method, first.steps, first.end, goal.tolerance));
    [this.leader] = this.ladders;
  }

  private get isCoarse(): boolean {
    return this.grid.error > Math.max(SHARE.space * this.goal.tolerance, this.leader.roundOff);
  }

  /** More accuracy in time is wasted beside a grid that the budget holds back. */
  private get tolerance(): number {
    const { goal, grid } = this;
    return this.hasGrid && !goal.n && grid.isChecked ? Math.max(goal.tolerance, grid.error) : goal.tolerance;
  }

  /** Those that the study asks for, and one for each frame. */
  private get leastSteps(): number {
    const { start, end } = this.trials.problem.time;
    const share = (this.leader.at([]).end - start) / (end - start);
    return Math.ceil(share * Math.max(this.goal.leastSteps, this.goal.frames - 1));
  }

  private finalSteps(ladder: Ladder): number {
    return Math.max(ladder.stepsFor(SHARE.aim * this.tolerance), this.leastSteps, LEAST_FINAL * ladder.steps);
  }

  private workOf(ladder: Ladder, steps: number, n = this.grid.n): number {
    return this.trials.workOf(ladder.at(n, steps));
  }

  /** The work that may still be spent. */
  private allowance(outlook: keyof typeof DEFAULT_SECONDS = 'budget'): number {
    const seconds = this.goal.budget ?? DEFAULT_SECONDS[outlook];
    return seconds / SECONDS_PER_WORK - this.trials.spent;
  }

  /** The ladder that promises the cheapest run; but first any other that costs little to climb, since its order may yet rise. */
  private elect(): Ladder {
    const favour = (ladder: Ladder): number =>
      (ladder === this.leader ? LOYALTY : 1) * (ladder === this.ladders[0] ? PREFERENCE : 1);
    const promise = (ladder: Ladder): number =>
      steppingWork(this.trials.problem, ladder.method, this.grid.n, this.finalSteps(ladder)) / favour(ladder);
    const best = this.ladders.reduce((least, ladder) => (promise(ladder) < promise(least) ? ladder : least));
    const slight = SECOND_LOOK * Math.min(this.workOf(best, this.finalSteps(best)), this.allowance('patience'));
    const rival = this.ladders.find((ladder) => ladder !== best && this.workOf(ladder, 2 * ladder.steps) < slight);
    return (this.leader = (this.hasGrid && rival) || best);
  }

  /** Checks the grid at the leader's steps and raises it as needed. It leaves off if the steps may be what is lacking. */
  private async settleGrid(): Promise<void> {
    const { grid, leader, goal } = this;
    const error = SHARE.space * goal.tolerance;
    for (;;) {
      await grid.check(leader);
      if (!grid.isChecked) return;
      if (goal.n || !this.isCoarse) break;
      if (grid.isAmplified(leader.roundOff) && grid.isFirm) break;
      const steps = this.finalSteps(leader);
      const needed = grid.n.map((size) => size * grid.factorFor(error));
      const isHopeless = product(needed) > MOST_CELLS || 2 * this.workOf(leader, steps, needed) > this.allowance();
      const fits = (n: number[] | null): boolean =>
        !!n &&
        this.workOf(leader, isHopeless ? 8 * leader.steps : 4 * leader.steps + steps, n) <=
          this.allowance(!isHopeless ? 'budget' : grid.isStalled ? 'stall' : 'patience');
      const next = [grid.next(error, true), grid.next(error, false)].find(fits);
      if (!next) break;
      const isStale = refinement(leader.top.setting.n, grid.n) > STALE;
      if (isStale || (grid.isStalled && (!grid.isFirm || leader.gap > grid.error / 2))) return;
      grid.n = next;
    }
    this.hasGrid = true;
  }

  /** The next rung on the way to the final run by halves, and whether it is the last that is wanted or can be had. */
  private nextRung(): { steps: number; isLast: boolean; cause: 'round-off' | 'budget' | null } {
    const { leader, grid, trials } = this;
    if (leader.rungs.length === 0) return { steps: 2 * leader.steps, isLast: false, cause: null };
    const wanted = this.finalSteps(leader);
    const isClose = leader.isClose(this.tolerance);
    const halvings = Math.floor(Math.log2(wanted / (LEAST_CLIMB * leader.steps)));
    const steps = isClose ? wanted / 2 ** halvings : (leader.failsAtOnce ? 4 : 2) * leader.steps;
    trials.expected = this.workOf(leader, 2 * wanted - steps);

    const isStalled = leader.isStalled && leader.resolves(grid.n);
    const early = leader.top.change.history[0]?.size ?? Infinity;
    if (isStalled && early <= leader.roundOff) return { steps: 2 * leader.steps, isLast: true, cause: 'round-off' };
    const isHopeless = isStalled || (isClose && leader.rungs.length > 2 && trials.expected > this.allowance());
    const left = this.allowance(isHopeless ? 'patience' : 'budget');
    const check = grid.isChecked ? 0 : this.workOf(leader, leader.steps, grid.other);
    const affordable = Math.min(LIMITS.steps, ((left - check) * steps) / this.workOf(leader, steps));
    const isLast = isClose && halvings === 0 && this.hasGrid;
    if (affordable >= (isLast ? 1 : 3) * steps || steps < this.leastSteps) return { steps, isLast, cause: null };
    return { steps: Math.max(LEAST_CLIMB * leader.steps, Math.min(affordable, wanted)), isLast: true, cause: 'budget' };
  }

  /** Long steps distort the error in space, so it is taken again near the final ones if the cost leaves room. */
  private wantsRecheck(steps: number): boolean {
    const { leader, grid, trials } = this;
    const [check, final] = [this.workOf(leader, leader.steps, grid.other), this.workOf(leader, steps)];
    const hasRoom =
      trials.spent + check <= TRIALS_PER_RUN * final &&
      check + final <= this.allowance(this.isCoarse ? 'stall' : 'budget');
    return (
      hasRoom && 2 * grid.checkedSteps < leader.steps && grid.error > Math.max(leader.roundOff, this.tolerance / 1000)
    );
  }

  /** The choice, or the time of a blow-up. */
  async run(): Promise<Choice | number> {
    const { goal, grid } = this;
    for (;;) {
      const leader = this.elect();
      if (!this.hasGrid && leader.isClose(goal.tolerance)) await this.settleGrid();
      else if (!this.hasGrid && !goal.n && leader.rungs.length > 2 && leader.rungs.length % 2 === 1)
        await grid.checkEarly(leader, SHARE.space * goal.tolerance);

      const { steps, isLast, cause } = this.nextRung();
      if (isLast && !cause && this.wantsRecheck(steps)) {
        this.hasGrid = false;
        continue;
      }
      if (isLast && !grid.isChecked) await grid.check(leader);
      const unit = isLast && this.kind ? Math.max(1, goal.frames - 1) : GLANCES;
      const count = multipleOf(steps < unit / 2 ? 1 : unit, isLast ? Math.max(steps, this.leastSteps) : steps);
      await leader.climb(grid.n, Math.min(LIMITS.steps, count), isLast ? this.kind : undefined);
      if (leader.blowUp !== null) return leader.blowUp;
      const isMet = leader.bound <= SHARE.time * this.tolerance;
      if (isLast && (cause || isMet || leader.isNoise)) {
        if (isMet && AMPLIFICATION * leader.roundOff > goal.tolerance) await leader.measureNoise();
        return this.conclude(cause ?? 'round-off');
      }
    }
  }

  private conclude(cause: 'round-off' | 'budget'): Choice {
    const { goal, grid, leader, trials } = this;
    const { change, trial } = leader.top;
    const isDrawn = goal.n !== null && hasRandomData(trials.problem);
    const notes = [...(hasGridData(trials.problem) ? [ON_GRID] : []), ...(isDrawn ? [IN_TIME_ALONE] : [])];
    const estimate = change.end && grid.isChecked ? estimateOf(trial.outcome, leader.share, grid.share, notes) : null;
    const error = Math.max(leader.error, USUAL_ROUND_OFF * leader.roundOff);
    const lacksSteps =
      Math.max(error, leader.bound) > SHARE.time * (cause === 'budget' ? goal.tolerance : this.tolerance);
    // Random data on a given grid are rough on purpose. Where the steps leave the solution unknown, so does any grid.
    const lacksGrid =
      !isDrawn && grid.error > Math.max(goal.tolerance / 2, leader.roundOff, lacksSteps ? 4 * leader.gap : 0);
    return {
      setting: leader.top.setting,
      estimate,
      doubts: [
        ...(lacksSteps ? [inTime(goal, leader, error, cause)] : []),
        ...(lacksGrid ? [inSpace(goal, grid, leader.roundOff)] : []),
      ],
    };
  }
}
