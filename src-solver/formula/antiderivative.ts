import { apply, minus, negative, over, substitute, times } from './algebra';
import { derivative } from './derivative';
import { dependsOn, type Expression, memoised, number, type Operation, variable } from './expression';

/** G with G′ = g, chosen so that G(0) = 0 without cancellation where that is possible. */
const PRIMITIVES: Partial<Record<Operation, (a: Expression) => Expression>> = {
  sin: (a) => twiceSquaredHalf('sin', a),
  sinh: (a) => twiceSquaredHalf('sinh', a),
  cos: (a) => apply('sin', a),
  cosh: (a) => apply('sinh', a),
};

/** 1 − cos a = 2 sin²(a/2), and cosh a − 1 = 2 sinh²(a/2). */
const twiceSquaredHalf = (operation: Operation, a: Expression): Expression =>
  times(number(2), apply('power', apply(operation, times(number(0.5), a)), number(2)));

/** ∫₀ᵘ f du for sums of powers, sines and the like of linear arguments; null for anything else. */
export function integralFromZero(f: Expression, name = 'u'): Expression | null {
  const varies = dependsOn(name);

  function ofLinearArgument(argument: Expression, primitive: Expression): Expression | null {
    if (argument.kind === 'call' && argument.args.some((inner) => inner.kind === 'call' && varies(inner))) return null;
    if (argument.kind === 'call' && !['add', 'subtract', 'multiply', 'divide', 'negate'].includes(argument.operation))
      return null;
    const slope = derivative(argument, name);
    return slope.kind === 'number' && slope.value !== 0 ? over(primitive, slope) : null;
  }

  const primitive = memoised<Expression | null>((node, recurse) => {
    if (!varies(node)) return times(node, variable(name));
    if (node.kind !== 'call') return times(number(0.5), times(node, node));
    const [a, b] = node.args;
    const [A, B] = node.args.map(recurse);
    switch (node.operation) {
      case 'add':
      case 'subtract':
        return A && B && apply(node.operation, A, B);
      case 'slope':
        return A;
      case 'negate':
        return A && negative(A);
      case 'multiply':
        if (!varies(a)) return B && times(a, B);
        return varies(b) ? null : A && times(A, b);
      case 'divide':
        return varies(b) ? null : A && over(A, b);
      case 'power': {
        if (a.kind !== 'variable' || b.kind !== 'number' || b.value < 0) return null;
        return over(apply('power', a, number(b.value + 1)), number(b.value + 1));
      }
      default: {
        const rule = PRIMITIVES[node.operation];
        return rule ? ofLinearArgument(a, rule(a)) : null;
      }
    }
  })(f);
  return primitive && minus(primitive, substitute(primitive, { [name]: 0 }));
}
