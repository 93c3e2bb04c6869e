import type { Primitive } from '../expression';
import type { Instruction } from '../listing';
import { type Limit, limitOf } from './limit';
import { SAME_POWER } from './series';
import { applyWide, narrow, type Wide, wide } from './wide';

const MOST_REMEMBERED = 20_000;
/** These can be infinite at a finite argument. */
const POLES = new Set<Primitive>(['divide', 'power', 'log', 'log2', 'log10', 'atanh']);
const LINEAR = new Set<Primitive>(['add', 'subtract', 'negate', 'multiply', 'divide', 'chain', 'gate', 'slope']);

/**
 * The slow evaluation of a point at which doubles gave NaN or ∞. Exponents do not overflow, a removable singularity
 * gives its limit, and the infinite slope of a finite function counts as 0.
 */
export class CarefulPoint {
  /** How often this thread has taken an infinite slope as 0. */
  static steepCount = 0;
  /** The variables, in the order in which `evaluate` takes them. */
  readonly names: string[] = [];
  /** Each instruction's value at the last point. */
  readonly values: Wide[] = [];
  /** Whether an infinite slope was taken as 0 there. */
  isSteep = false;
  /** The variables of the divisors and the like that vanish there. Limits are taken in these alone. */
  private readonly moving = new Set<number>();
  private point: number[] | null = null;
  private readonly needs = new Map<number, { steps: number[]; variables: number[] }>();
  private readonly limits = new Map<string, Limit>();

  constructor(
    readonly instructions: Instruction[],
    readonly outputs: number[],
  ) {
    for (const step of instructions) if (step.kind === 'variable') this.names.push(step.name);
  }

  /** The instructions that one needs, with itself last, and the variables among them. */
  private needsOf(index: number): { steps: number[]; variables: number[] } {
    let needs = this.needs.get(index);
    if (!needs) {
      const wanted = new Set([index]);
      for (const at of wanted) {
        const step = this.instructions[at];
        if (step.kind === 'call') for (const arg of step.args) wanted.add(arg);
      }
      const steps = [...wanted].sort((a, b) => a - b);
      needs = { steps, variables: steps.filter((at) => this.instructions[at].kind === 'variable') };
      this.needs.set(index, needs);
    }
    return needs;
  }

  /** The limit of an instruction at the last point. Many points share one, as all with u = 0 do in u·log(u²). */
  limit(index: number): Limit {
    const { steps, variables } = this.needsOf(index);
    const moving = variables.filter((at) => this.moving.has(at));
    const key = `${index} ${moving.join()} ${variables.map((at) => narrow(this.values[at])).join()}`;
    if (this.limits.size > MOST_REMEMBERED) this.limits.clear();
    if (!this.limits.has(key)) this.limits.set(key, limitOf(this.instructions, steps, moving, this.values));
    return this.limits.get(key) as Limit;
  }

  /** The part whose infinity reaches an instruction through sums and finite factors alone. It has fewer variables. */
  private sourceOf(index: number): number {
    for (let at = index; ;) {
      const step = this.instructions[at];
      if (step.kind !== 'call' || Math.abs(this.values[at].m) !== Infinity || !LINEAR.has(step.operation)) return at;
      const infinite = step.args.filter((arg) => !Number.isFinite(this.values[arg].m));
      if (infinite.length !== 1 || (step.operation === 'divide' && this.values[step.args[1]].m === 0)) return at;
      [at] = infinite;
    }
  }

  private settle(index: number, isSlope: boolean): void {
    const source = this.limit(this.sourceOf(index));
    const limit = source.kind === 'infinite' ? source : this.limit(index);
    // A slope that grows more slowly than 1/distance belongs to a finite function.
    const isSteep = isSlope && limit.kind === 'infinite' && limit.power > SAME_POWER - 1;
    if (limit.kind === 'value') this.values[index] = limit.value;
    else if (isSteep || (isSlope && limit.kind === 'jump')) this.values[index] = wide(0);
    this.isSteep ||= isSteep;
  }

  evaluate(point: number[]): void {
    if (!this.point?.every((value, i) => value === point[i])) this.compute(point);
    if (this.isSteep) CarefulPoint.steepCount++;
  }

  private compute(point: number[]): void {
    [this.point, this.isSteep] = [[...point], false];
    const { instructions, values } = this;
    this.moving.clear();
    let next = 0;
    for (let index = 0; index < instructions.length; index++) {
      const step = instructions[index];
      if (step.kind !== 'call') {
        values[index] = wide(step.kind === 'number' ? step.value : point[next++]);
        continue;
      }
      const a = values[step.args[0]];
      const b = values[step.args[step.args.length - 1]];
      const { m } = (values[index] = applyWide(step.operation, a, b));
      if (Number.isFinite(m)) continue;
      const vanishes = (arg: number): boolean => values[arg].m === 0 || step.operation === 'atanh';
      // A zero beside a part with no value may be a cut-off.
      if (POLES.has(step.operation) || (step.operation === 'multiply' && Number.isNaN(a.m + b.m))) {
        for (const arg of step.operation === 'divide' ? step.args.slice(1) : step.args) {
          if (vanishes(arg)) for (const at of this.needsOf(arg).variables) this.moving.add(at);
        }
      }
      const isNew = Number.isNaN(m) && !Number.isNaN(a.m) && !Number.isNaN(b.m);
      const isSlope = step.operation === 'slope';
      // Where nothing but a domain was left, as in √−1, no limit can help.
      if (this.moving.size > 0 && (isNew || isSlope || this.outputs.includes(index))) this.settle(index, isSlope);
    }
  }

  output(index: number): number {
    return narrow(this.values[this.outputs[index]]);
  }
}
