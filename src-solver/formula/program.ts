import { call, type Expression, memoised, number, type Operation } from './expression';
import { createHazards, isWhole } from './hazards';
import { linearise, type Listing } from './listing';

export type { Instruction, Listing } from './listing';

export interface Program extends Listing {
  /** What to evaluate carefully where a result is not finite; null if that could not help. */
  fallback: Listing | null;
}

/** These bring a number that has overflowed back to ordinary size. */
const SHRINKING: Operation[] = ['log', 'log2', 'log10', 'asinh', 'acosh'];

/** NaN where the witness is infinite, since no later operation turns that back into a plausible number. */
const strictly = (a: Expression, witness = a): Expression => call('add', a, call('multiply', number(0), witness));

/** A witness that counts only where its partner is large enough to make up for an overflow. */
const besideHuge = (partner: Expression, witness: Expression): Expression =>
  call('gate', call('less', number(1e90), call('abs', partner)), witness);

/** The program for doubles. A cut-off wins over what it multiplies, and no overflow that matters is lost. */
export function lower(expressions: Expression[]): Program {
  const hazards = createHazards();
  const secured = (forDoubles: boolean): ((node: Expression) => Expression) =>
    memoised<Expression>((node, recurse) => {
      if (node.kind !== 'call') return node;
      const { operation } = node;
      const args = node.args.map(recurse);
      const [a, b] = node.args.map(hazards);
      if (operation === 'multiply') {
        const [cutsSecond, cutsFirst] = [a.cutsOff && (b.grows || b.singular), b.cutsOff && (a.grows || a.singular)];
        if (cutsSecond) return call(cutsFirst ? 'chain' : 'gate', ...args);
        if (cutsFirst) return call('gate', args[1], args[0]);
      }
      if (!forDoubles) return call(operation, ...args);
      if (operation === 'slope') return args[0];
      if (operation === 'divide' && a.grows && b.grows) args[1] = strictly(args[1], besideHuge(args[0], args[1]));
      if (operation === 'multiply' && ((a.grows && b.fades) || (a.fades && b.grows))) {
        const [first, second] = args.map((arg) => call('abs', arg));
        const inverse = call('divide', number(1), call('min', first, second));
        return strictly(call(operation, ...args), besideHuge(call('max', first, second), inverse));
      }
      const [base, exponent] = args;
      const isRoot = operation === 'power' && !isWhole(exponent);
      const isHighRoot = isRoot && exponent.kind === 'number' && Math.abs(exponent.value) < 0.1;
      if (a.grows && (isRoot || SHRINKING.includes(operation))) args[0] = strictly(base);
      if (a.fades && (isHighRoot || operation.startsWith('log')))
        args[0] = strictly(args[0], call('divide', number(1), base));
      return call(operation, ...args);
    });
  const isFragile = expressions.some((expression) => hazards(expression).fragile);
  return {
    ...linearise(expressions.map(secured(true)), true),
    fallback: isFragile ? linearise(expressions.map(secured(false))) : null,
  };
}
