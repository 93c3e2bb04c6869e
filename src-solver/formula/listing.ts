import { type Expression, isPrimitive, memoised, type Primitive } from './expression';

/** One value of a straight-line program. `args` are the indices of earlier instructions. */
export type Instruction =
  | { kind: 'number'; value: number }
  | { kind: 'variable'; name: string }
  | { kind: 'call'; operation: Primitive; args: number[] };

export interface Listing {
  instructions: Instruction[];
  /** The instruction that holds each expression's value. */
  outputs: number[];
}

const LARGEST_UNROLLED_POWER = 16;
/** As a product with a square root, these round at most three times. */
const ROOTED_POWERS = [0.5, 1.5, 2.5];

/** Lists expressions so that equal subexpressions are computed once, and if asked small whole and half powers as products. */
export function linearise(expressions: Expression[], unroll = false): Listing {
  const instructions: Instruction[] = [];
  const indices = new Map<string, number>();

  function emit(instruction: Instruction, key: string): number {
    if (!indices.has(key)) indices.set(key, instructions.push(instruction) - 1);
    return indices.get(key) as number;
  }
  const constant = (value: number): number => emit({ kind: 'number', value }, `#${value}`);
  const apply = (operation: Primitive, ...args: number[]): number =>
    emit({ kind: 'call', operation, args }, `${operation}(${args.join()})`);

  function wholePower(base: number, exponent: number): number {
    if (exponent < 0) return apply('divide', constant(1), wholePower(base, -exponent));
    if (exponent <= 1) return exponent === 1 ? base : constant(1);
    if (exponent % 2 === 1) return apply('multiply', wholePower(base, exponent - 1), base);
    const root = wholePower(base, exponent / 2);
    return apply('multiply', root, root);
  }

  const visit = memoised<number>((node, recurse) => {
    if (node.kind === 'number') return constant(node.value);
    if (node.kind === 'variable') return emit(node, `$${node.name}`);
    if (!isPrimitive(node.operation)) throw new Error(`${node.operation} must be rewritten before it is evaluated.`);
    const [base, exponent] = node.args;
    if (unroll && node.operation === 'power' && exponent.kind === 'number') {
      const unrolls = Number.isInteger(exponent.value) && Math.abs(exponent.value) <= LARGEST_UNROLLED_POWER;
      if (unrolls) return wholePower(recurse(base), exponent.value);
      if (ROOTED_POWERS.includes(exponent.value)) {
        const root = apply('sqrt', recurse(base));
        return exponent.value < 1 ? root : apply('multiply', wholePower(recurse(base), exponent.value - 0.5), root);
      }
    }
    return apply(node.operation, ...node.args.map(recurse));
  });
  return { instructions, outputs: expressions.map(visit) };
}
