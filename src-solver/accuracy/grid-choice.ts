// The grid of a search, which is raised until a finer one changes nothing that matters.
import { LIMITS } from '../limits';
import { product } from '../spectral/grid';
import { type Change, changeBetween, type Share, UNRELATED } from './change';
import { largest } from './gap';
import type { Ladder } from './ladder';
import { finer, MOST_CELLS, refinement, scaled } from './sizes';
import type { Trials } from './trials';

interface Check {
  n: number[];
  steps: number;
  /** How much finer the other grid was. */
  ratio: number;
  change: Change;
  gap: number;
  /** In n, since the check before. */
  order: number | null;
}

const LEAST_ORDER = 0.5;
const LONGEST_LEAP = 6;
const AMPLIFIED = 1e6;

export class GridChoice {
  private readonly checks: Check[] = [];

  constructor(
    private readonly trials: Trials,
    public n: number[],
  ) {}

  private get last(): Check | undefined {
    return this.checks.at(-1);
  }

  /** The grid to compare with: a coarser one if there is no room for a finer. */
  get other(): number[] {
    return product(finer(this.n)) > LIMITS.gridCells ? scaled(this.n, 0.7) : finer(this.n);
  }

  get isChecked(): boolean {
    return this.last?.n === this.n && this.last.change.end !== null;
  }

  /** Compares the ladder's top rung with the same on the other grid. */
  async check(ladder: Ladder): Promise<void> {
    const { steps } = ladder;
    const { n, other, trials } = this;
    const change = await changeBetween(trials, ladder.at(n), ladder.at(other));
    const gap = largest(change, trials.norm);
    const before = this.checks.findLast((check) => check.n !== n && check.gap < Infinity);
    const order = before && gap > 0 ? Math.log(before.gap / gap) / Math.log(refinement(before.n, n)) : null;
    this.checks.push({ n, steps, ratio: refinement(n, other), change, gap, order });
  }

  /** While the steps are too long for the whole span: raises the grid if it matters more than they do, early on. */
  async checkEarly(ladder: Ladder, error: number): Promise<void> {
    const { history } = ladder.top.change;
    const lost = history.findIndex(({ size }) => size > UNRELATED * ladder.motion);
    const trusted = history[(lost < 0 ? history.length : lost) - 1];
    if (!trusted || product(this.other) > MOST_CELLS) return;
    const gap = await this.trials.gap(ladder.at(this.n), ladder.at(this.other));
    const size = gap.history.find(({ time }) => time === trusted.time)?.size ?? 0;
    if (size > Math.max(trusted.size, error, ladder.roundOff)) this.n = this.other;
  }

  /** What lies beyond the finer grid is mostly orthogonal to the change; a first check assumes order 2. */
  get share(): Share {
    const { change, ratio, order } = this.last as Check;
    const left = ratio ** (-2 * Math.max(LEAST_ORDER, order ?? 2));
    return { change, factor: ratio > 1 ? 1 / Math.sqrt(1 - left) : 1 };
  }

  get error(): number {
    return this.isChecked ? (this.last as Check).gap * this.share.factor : Infinity;
  }

  /** The order in n, if the error falls like a power of it. That of a smooth solution falls ever faster. */
  get power(): number | null {
    const before = this.checks.findLast(({ n }) => n !== this.n)?.order ?? null;
    const now = this.last?.order ?? null;
    return before !== null && now !== null && now < Math.min(8, 1.3 * before + 0.5) ? now : null;
  }

  get isStalled(): boolean {
    return (this.last?.order ?? Infinity) < LEAST_ORDER;
  }

  /** Whether more steps have been seen to leave the gap on this grid as it was. */
  get isFirm(): boolean {
    const [before, now] = [this.checks.at(-2), this.last];
    return !!before && before.n === now?.n && now.gap > 0.7 * before.gap;
  }

  get checkedSteps(): number {
    return this.last?.steps ?? 0;
  }

  /** Whether the gap grew out of round-off, which no grid can help. */
  isAmplified(roundOff: number): boolean {
    const early = this.last?.change.history[0]?.size ?? Infinity;
    return this.isStalled && early <= Math.max(roundOff, this.error / AMPLIFIED);
  }

  /** How much finer the grid has to be for an error, as far as can be told. */
  factorFor(error: number): number {
    return this.power === null ? 1 : (this.error / error) ** (1 / Math.max(0.1, this.power));
  }

  /** The grid to try next, or null if there is no room for one. */
  next(error: number, mayLeap: boolean): number[] | null {
    const leap = Math.min(1.1 * this.factorFor(error), LONGEST_LEAP ** (1 / this.n.length));
    const choices = [
      ...(mayLeap && leap > refinement(this.n, this.other) ? [scaled(this.n, leap)] : []),
      finer(this.n),
    ];
    return choices.find((n) => product(n) <= MOST_CELLS) ?? null;
  }
}
