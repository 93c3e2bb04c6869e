import { InputError } from '../input-error';
import { jacobi } from './elliptic';
import { type Apply, type Composite, type Expression, number, type Operation } from './expression';

const HIGHEST_BESSEL_ORDER = 50;
const TRUTH_VALUED: Operation[] = ['less', 'lessEqual', 'equal'];

/** Whether an expression of primitives can only be 1 or 0. */
function isTruthValue(node: Expression, depth = 8): boolean {
  if (node.kind !== 'call') return node.kind === 'number' && (node.value === 0 || node.value === 1);
  if (TRUTH_VALUED.includes(node.operation)) return true;
  return node.operation === 'chain' && depth > 0 && node.args.every((arg) => isTruthValue(arg, depth - 1));
}

/** The operations that are written in terms of others, so that calculus and the back ends need not know them. */
export function composites(apply: Apply): Record<Composite, (...args: Expression[]) => Expression> {
  const not = (a: Expression): Expression => apply('equal', a, number(0));
  const truth = (a: Expression): Expression => (isTruthValue(a) ? a : not(not(a)));
  const reciprocal = (operation: Operation) => (a: Expression) => apply('divide', number(1), apply(operation, a));
  const square = (a: Expression): Expression => apply('power', a, number(2));
  return {
    cot: reciprocal('tan'),
    sec: reciprocal('cos'),
    csc: reciprocal('sin'),
    coth: reciprocal('tanh'),
    csch: reciprocal('sinh'),
    ceil: (a) => apply('negate', apply('floor', apply('negate', a))),
    hypot: (a, b) => apply('sqrt', apply('add', square(a), square(b))),
    sn: (x, m) => jacobi(apply, x, m)[0],
    cn: (x, m) => jacobi(apply, x, m)[1],
    dn: (x, m) => jacobi(apply, x, m)[2],
    j0: (x) => apply('bessel', number(0), x),
    j1: (x) => apply('bessel', number(1), x),
    besselj(n, x) {
      if (n.kind === 'number' && Number.isInteger(n.value) && Math.abs(n.value) <= HIGHEST_BESSEL_ORDER)
        return apply('bessel', n, x);
      throw new InputError(
        `The order n in besselj(n, x) must be a constant whole number, at most ${HIGHEST_BESSEL_ORDER} in size.`,
      );
    },
    greater: (a, b) => apply('less', b, a),
    greaterEqual: (a, b) => apply('lessEqual', b, a),
    unequal: (a, b) => not(apply('equal', a, b)),
    and: (a, b) => apply('chain', truth(a), truth(b)),
    or: (a, b) => not(apply('chain', not(a), not(b))),
    where: (condition, a, b) => apply('add', apply('gate', truth(condition), a), apply('gate', not(condition), b)),
    mod: (a, b) => apply('subtract', a, apply('multiply', b, apply('floor', apply('divide', a, b)))),
  };
}
