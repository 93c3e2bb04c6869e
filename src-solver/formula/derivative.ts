import { apply, isNumber, minus, negative, ONE, over, plus, square, times, ZERO } from './algebra';
import { type Expression, isPrimitive, memoised, number, type Operation, type Primitive } from './expression';

type Binary = 'add' | 'subtract' | 'multiply' | 'chain' | 'divide' | 'power' | 'atan2' | 'min' | 'max' | 'gate';

const arcsineSlope = (a: Expression): Expression => over(ONE, apply('sqrt', minus(ONE, square(a))));

/** g′(a), given a and g(a). Jumps count as flat. */
const SLOPES: Record<Exclude<Primitive, Binary>, (a: Expression, value: Expression) => Expression> = {
  negate: () => number(-1),
  sin: (a) => apply('cos', a),
  cos: (a) => negative(apply('sin', a)),
  tan: (_, tan) => plus(ONE, square(tan)),
  asin: arcsineSlope,
  acos: (a) => negative(arcsineSlope(a)),
  atan: (a) => over(ONE, plus(ONE, square(a))),
  sinh: (a) => apply('cosh', a),
  cosh: (a) => apply('sinh', a),
  tanh: (_, tanh) => minus(ONE, square(tanh)),
  sech: (a, sech) => negative(times(sech, apply('tanh', a))),
  sinc: (a) => apply('dsinc', a),
  dsinc: (a, dsinc) => minus(negative(apply('sinc', a)), over(times(number(2), dsinc), a)),
  exp: (_, exp) => exp,
  log: (a) => over(ONE, a),
  sqrt: (_, root) => over(number(0.5), root),
  abs: (a) => apply('sign', a),
  sign: () => ZERO,
  heaviside: () => ZERO,
  floor: () => ZERO,
  less: () => ZERO,
  lessEqual: () => ZERO,
  equal: () => ZERO,
};

/** Those whose slope is infinite at a point where their value is finite. */
const STEEP: Operation[] = ['sqrt', 'asin', 'acos'];

function powerRule(power: Expression, [a, b]: Expression[], [da, db]: Expression[]): Expression {
  const slope = times(b, apply('power', a, minus(b, ONE)));
  const throughBase = b.kind === 'number' && b.value >= 1 ? times(slope, da) : apply('chain', slope, da);
  return plus(throughBase, apply('chain', apply('chain', apply('log', a), power), db));
}

/** ∂/∂name of an expression. */
export function derivative(expression: Expression, name: string): Expression {
  return memoised<Expression>((node, recurse) => {
    if (node.kind !== 'call') return node.kind === 'variable' && node.name === name ? ONE : ZERO;
    const slopes = node.args.map(recurse);
    if (slopes.every((slope) => isNumber(slope, 0))) return ZERO;
    const [[a, b], [da, db]] = [node.args, slopes];
    if (!isPrimitive(node.operation))
      throw new Error(`${node.operation} must be rewritten before it is differentiated.`);
    switch (node.operation) {
      case 'add':
      case 'subtract':
        return apply(node.operation, da, db);
      case 'multiply':
      case 'chain':
        return plus(times(da, b), times(a, db));
      case 'gate':
        return apply('gate', a, db);
      case 'divide':
        return over(minus(da, times(node, db)), b);
      case 'power':
        return powerRule(node, node.args, slopes);
      case 'atan2':
        return over(minus(times(da, b), times(a, db)), plus(square(a), square(b)));
      case 'min':
      case 'max': {
        const firstWins = apply('heaviside', node.operation === 'max' ? minus(a, b) : minus(b, a));
        return plus(apply('chain', da, firstWins), apply('chain', db, minus(ONE, firstWins)));
      }
      default: {
        const slope = SLOPES[node.operation](a, node);
        return STEEP.includes(node.operation) ? apply('chain', slope, da) : times(slope, da);
      }
    }
  })(expression);
}
