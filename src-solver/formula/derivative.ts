import { apply, isNumber, minus, negative, ONE, over, plus, square, times, ZERO } from './algebra';
import { createHazards } from './hazards';
import { type Expression, isPrimitive, memoised, number, type Operation, type Primitive } from './expression';

type Binary =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'chain'
  | 'divide'
  | 'power'
  | 'atan2'
  | 'min'
  | 'max'
  | 'gate'
  | 'bessel'
  | 'slope';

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
  asinh: (a) => over(ONE, apply('sqrt', plus(square(a), ONE))),
  acosh: (a) => over(ONE, apply('sqrt', times(minus(a, ONE), plus(a, ONE)))),
  atanh: (a) => over(ONE, times(minus(ONE, a), plus(ONE, a))),
  log2: (a) => over(number(Math.LOG2E), a),
  log10: (a) => over(number(Math.LOG10E), a),
  cbrt: (_, root) => over(number(1 / 3), square(root)),
  erf: (a) => times(number(2 / Math.sqrt(Math.PI)), apply('exp', negative(square(a)))),
  abs: (a) => apply('sign', a),
  sign: () => ZERO,
  heaviside: () => ZERO,
  floor: () => ZERO,
  less: () => ZERO,
  lessEqual: () => ZERO,
  equal: () => ZERO,
};

/** Those whose slope is infinite at a point where their value is finite. It counts as 0 where the argument is flat. */
const STEEP: Operation[] = ['sqrt', 'cbrt', 'asin', 'acos', 'acosh'];

function powerRule(power: Expression, [a, b]: Expression[], [da, db]: Expression[], fades: boolean): Expression {
  const slope = times(b, apply('power', a, minus(b, ONE)));
  const throughBase =
    b.kind === 'number' && (b.value >= 1 || b.value < 0 || fades) ? times(slope, da) : apply('gate', da, slope);
  return plus(throughBase, apply('gate', db, apply('gate', power, apply('log', a))));
}

/** ∂/∂name of an expression. */
export function derivative(expression: Expression, name: string): Expression {
  const hazards = createHazards();
  const result = memoised<Expression>((node, recurse) => {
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
        return plus(times(da, b), times(a, db));
      case 'chain':
        return plus(apply('gate', b, da), apply('gate', a, db));
      case 'slope':
        return da;
      case 'bessel':
        if (isNumber(a, 0)) return negative(times(apply('bessel', ONE, b), db));
        return times(
          times(number(0.5), minus(apply('bessel', minus(a, ONE), b), apply('bessel', plus(a, ONE), b))),
          db,
        );
      case 'gate':
        return plus(times(da, b), apply('gate', a, db));
      case 'divide': {
        // A switch such as 1/(1 + exp(−50t)) is flat where its divisor overflows.
        const onlyOverflows = hazards(b).grows && !hazards(b).singular;
        return over(minus(da, onlyOverflows ? apply('gate', node, db) : times(node, db)), b);
      }
      case 'power':
        return powerRule(node, node.args, slopes, hazards(a).fades && !hazards(a).cutsOff);
      case 'atan2':
        return over(minus(times(da, b), times(a, db)), plus(square(a), square(b)));
      case 'min':
      case 'max': {
        const firstWins = apply('heaviside', node.operation === 'max' ? minus(a, b) : minus(b, a));
        return plus(apply('gate', firstWins, da), apply('gate', minus(ONE, firstWins), db));
      }
      default: {
        const slope = SLOPES[node.operation](a, node);
        return STEEP.includes(node.operation) ? apply('gate', da, slope) : times(slope, da);
      }
    }
  })(expression);
  return hazards(result).singular ? apply('slope', result) : result;
}
