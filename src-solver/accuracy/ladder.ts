// One method at ever more steps, and what the changes from rung to rung say of its error.
import { resolveMethod } from '../methods/resolve';
import type { MethodSpec } from '../run/input';
import type { Norm } from '../spectral/norms';
import { resolvingSteps } from '../study/reference';
import { type Change, changeBetween, earlyHistory, type Share, UNRELATED } from './change';
import { largest } from './gap';
import type { Setting, Trial, Trials } from './trials';

export interface Rung {
  from: number;
  steps: number;
  setting: Setting;
  trial: Trial;
  change: Change;
}

/** An estimate and a bound rely on these shares of the order, since a part of lower order may lie hidden under it. */
const TRUST = { estimate: 0.9, bound: 0.6 };
const LEAST_ORDER = 0.5;
const FEW_STEPS = 16;
/** If the first of so many steps is not finite, neither is the force on the data. */
const HOPELESS_STEPS = 1e5;

/** The p with which an error C·N⁻ᵖ at three counts of steps gives two changes in this ratio. */
function orderFrom([a, b, c]: number[], ratio: number, most: number): number {
  let [low, high] = [LEAST_ORDER, most];
  for (let halving = 0; halving < 20; halving++) {
    const p = (low + high) / 2;
    if (((b / a) ** p - 1) / (1 - (b / c) ** p) < ratio) low = p;
    else high = p;
  }
  return low;
}

export class Ladder {
  readonly rungs: Rung[] = [];
  /** What one step more or less changes in the top rung. */
  private noise?: Change;
  /** Whether two rungs have been seen to agree from the very start. */
  private wasClose = false;
  private readonly nominal: number;
  private readonly norm: Norm;

  /** `steps` are those of its top rung. The rungs need not share a grid, since the error in time hardly depends on it. */
  constructor(
    private readonly trials: Trials,
    readonly method: MethodSpec,
    public steps: number,
    private readonly end: number,
    private readonly tolerance: number,
  ) {
    this.nominal = resolveMethod(method, trials.problem.parameters).order ?? 4;
    this.norm = trials.norm;
  }

  get top(): Rung {
    return this.rungs[this.rungs.length - 1];
  }

  at(n: number[], steps = this.steps): Setting {
    return { method: this.method, n, steps, end: this.end };
  }

  /** A whole run may stop early or go on, and is then compared with a trial that ends where it did. */
  private async beside(run: Setting, steps: number): Promise<Setting> {
    const { status, time } = (await this.trials.run(run)).outcome;
    const { start } = this.trials.problem.time;
    if (status !== 'done' || time === this.end || time === start) return this.at(run.n, steps);
    return { ...this.at(run.n, Math.ceil((steps * (time - start)) / (this.end - start))), end: time };
  }

  async climb(n: number[], steps: number, kind?: 'whole'): Promise<void> {
    const { trials, steps: from } = this;
    const setting = { ...this.at(n, steps), kind };
    if (this.rungs.length === 0) await trials.run(this.at(n));
    const below = await this.beside(setting, from);
    const known = this.rungs.at(-1);
    const isKnown = known?.setting.n === n && known.trial.outcome.time === below.end;
    const change = await changeBetween(trials, isKnown ? known.setting : below, setting);
    this.rungs.push({ from, steps, setting, trial: await trials.run(setting), change });
    this.steps = steps;
    if (this.wasClose || !this.isClose(this.tolerance)) return;
    const early = await earlyHistory(trials, this.at(n, from), setting);
    this.top.change = { ...change, history: [...early, ...change.history] };
    this.wasClose = this.isClose(this.tolerance);
  }

  /** Two runs with almost the same step have the same truncation error, and differ by their round-off. */
  async measureNoise(): Promise<void> {
    const { setting } = this.top;
    this.noise = await changeBetween(this.trials, await this.beside(setting, setting.steps + 1), setting);
  }

  /** The last change, at its largest. */
  get gap(): number {
    return largest(this.top.change, this.norm);
  }

  get roundOff(): number {
    return this.top.trial.outcome.roundOff[this.norm];
  }

  get motion(): number {
    return this.rungs.findLast(({ trial }) => trial.motion > 0)?.trial.motion ?? 0;
  }

  get isNoise(): boolean {
    return this.gap < Infinity && this.gap <= this.roundOff;
  }

  /** Whether the top rung is roughly the solution. */
  isClose(error: number): boolean {
    return this.rungs.length > 0 && (this.isNoise || this.gap <= Math.max(error, UNRELATED * this.motion));
  }

  resolves(n: number[]): boolean {
    const { problem } = this.trials;
    return (
      this.steps >= resolvingSteps({ ...problem, domain: { ...problem.domain, n } }, { ...problem.time, end: this.end })
    );
  }

  /** As observed, but at most the nominal one. */
  get order(): number {
    const [{ top, norm }, below] = [this, this.rungs.at(-2)];
    if (!below?.change.end || !top.change.end) return this.nominal;
    const sizeOf = ({ change }: Rung): number =>
      largest(top.change.history.length > 0 ? change : { ...change, history: [] }, norm);
    return orderFrom([below.from, top.from, top.steps], sizeOf(below) / sizeOf(top), this.nominal);
  }

  /** Richardson's rule: the error of the top rung as a multiple of the last change. */
  private factorAt(order: number): number {
    return this.isNoise || !this.isClose(0) ? 1 : 1 / ((this.top.steps / this.top.from) ** order - 1);
  }

  get share(): Share {
    const { noise, norm, top } = this;
    const factor = this.factorAt(TRUST.estimate * this.order);
    return noise?.end && top.change.end && noise.end[norm] > factor * top.change.end[norm]
      ? { change: noise, factor: 1 }
      : { change: top.change, factor };
  }

  /** That of the top rung. */
  get error(): number {
    const { change, factor } = this.share;
    return factor * largest(change, this.norm);
  }

  /** A cautious bound on the error of the top rung. */
  get bound(): number {
    return this.gap * this.factorAt(TRUST.bound * this.order);
  }

  /** The steps at which `bound` should be `error`. Before the rungs agree, the fewest that could do. */
  stepsFor(error: number): number {
    if (this.rungs.length === 0) return 4 * this.steps;
    if (this.isNoise) return this.steps;
    if (this.gap === Infinity) return this.steps * Math.max(4, error ** (-1 / this.nominal));
    if (!this.isClose(error)) return this.steps * Math.max(4, (this.motion / error) ** (1 / this.nominal));
    const { order, top } = this;
    const own = this.gap / ((top.steps / top.from) ** order - 1);
    const bound = (own * (2 ** order - 1)) / (2 ** (TRUST.bound * order) - 1);
    return this.steps * (bound / Math.max(error, this.roundOff)) ** (1 / order);
  }

  /** Whether eight times the steps have not halved the gap, or have left the runs with nothing in common. */
  get isStalled(): boolean {
    const earlier = this.rungs.at(-4);
    if (!earlier || this.gap === Infinity) return false;
    const before = largest(earlier.change, this.norm);
    return 2 * this.gap > before || (before < Infinity && !this.isClose(0));
  }

  /** Whether the top rung diverged within a few steps, which says nothing of when the solution does. */
  get failsAtOnce(): boolean {
    const { status, time } = this.top.trial.outcome;
    const { start } = this.trials.problem.time;
    return status === 'diverged' && this.steps * (time - start) < FEW_STEPS * (this.end - start);
  }

  /** The time at which the last three rungs all diverge, if they agree on one. A step that is too long diverges later when halved. */
  get blowUp(): number | null {
    const { start } = this.trials.problem.time;
    const last = this.rungs.slice(-3).map(({ trial }) => trial.outcome);
    if (last.length < 3 || last.some(({ status }) => status === 'done')) return null;
    const [first, second, third] = last.map(({ time }) => time - start);
    if (this.failsAtOnce) return third === 0 && this.steps > HOPELESS_STEPS ? start : null;
    return Math.abs(third - second) <= 0.01 * third && Math.abs(second - first) <= 0.03 * third ? start + third : null;
  }
}
