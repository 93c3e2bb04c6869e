import { type Expression, memoised, variable } from '../../formula/expression';
import { AXIS_NAMES } from '../../spectral/grid';

const [PLACE, OTHER] = [1, 2];

/** Sets aside the parts of formulas that depend on the place alone, so that they are computed once and not at each step. */
export class Hoister {
  /** What each new variable stands for. */
  readonly parts = new Map<string, Expression>();
  private readonly numbers = new Map<string, number>();

  /** Equal for expressions of equal form. */
  private readonly numberOf = memoised<number>((node, recurse) => {
    const key =
      node.kind === 'call'
        ? `${node.operation}(${node.args.map(recurse)})`
        : node.kind === 'number'
          ? `#${node.value}`
          : node.name;
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key) as number;
  });

  private readonly uses = memoised<number>((node, recurse) => {
    if (node.kind === 'call') return node.args.reduce((all, arg) => all | recurse(arg), 0);
    return node.kind === 'number' ? 0 : AXIS_NAMES.some((name) => name === node.name) ? PLACE : OTHER;
  });

  /** A quotient such as u·sin(x)/x must stay whole, for its limit to be found. */
  private readonly dividesByPlace = memoised<boolean>(
    (node, recurse) =>
      node.kind === 'call' &&
      this.uses(node) !== PLACE &&
      ((node.operation === 'divide' && this.uses(node.args[1]) === PLACE) || node.args.some(recurse)),
  );

  constructor(private readonly most: number) {}

  private named(node: Expression): Expression {
    if (node.kind !== 'call' || this.uses(node) !== PLACE) return node;
    const name = `table ${this.numberOf(node)}`;
    if (this.parts.size < this.most) this.parts.set(name, node);
    return this.parts.has(name) ? variable(name) : node;
  }

  rewrite(expressions: Expression[]): Expression[] {
    if (expressions.some(this.dividesByPlace)) return expressions;
    const inner = memoised<Expression>((node, recurse) =>
      node.kind === 'call' && this.uses(node) === (PLACE | OTHER)
        ? { ...node, args: node.args.map((arg) => this.named(recurse(arg))) }
        : node,
    );
    return expressions.map((expression) => this.named(inner(expression)));
  }
}
