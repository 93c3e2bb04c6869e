import { type Composite, type Expression, number, type Operation } from './expression';

type Apply = (operation: Operation, ...args: Expression[]) => Expression;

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
  return {
    greater: (a, b) => apply('less', b, a),
    greaterEqual: (a, b) => apply('lessEqual', b, a),
    unequal: (a, b) => not(apply('equal', a, b)),
    and: (a, b) => apply('chain', truth(a), truth(b)),
    or: (a, b) => not(apply('chain', not(a), not(b))),
    where: (condition, a, b) => apply('add', apply('gate', truth(condition), a), apply('gate', not(condition), b)),
    mod: (a, b) => apply('subtract', a, apply('multiply', b, apply('floor', apply('divide', a, b)))),
  };
}
