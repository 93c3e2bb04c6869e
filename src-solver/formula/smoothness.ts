import { minus, substitute } from './algebra';
import { type Expression, memoised, type Operation } from './expression';
import { createFingerprints, opposite } from './fingerprint';

const COMPARISONS: Operation[] = ['less', 'lessEqual', 'equal'];
const JUMPS: Operation[] = ['sign', 'heaviside', 'floor', ...COMPARISONS];
const KINKS: Operation[] = ['abs', 'min', 'max'];
const PRODUCTS: Operation[] = ['multiply', 'chain', 'gate'];
/** g(0) = 0, and g is continuous there. */
const KEEP_ZERO: Operation[] = [
  'slope',
  'negate',
  'abs',
  'sqrt',
  'cbrt',
  'erf',
  'asinh',
  'sin',
  'tan',
  'asin',
  'atan',
  'sinh',
  'tanh',
];
/** Stands for the jumps of `floor`, which no factor is known to close. */
const EVERYWHERE = -1n;

/** Whether an expression has any kink or jump. */
export const isRough = (expression: Expression): boolean =>
  memoised<boolean>(
    (node, recurse) =>
      node.kind === 'call' &&
      (JUMPS.includes(node.operation) || KINKS.includes(node.operation) || node.args.some(recurse)),
  )(substitute(expression));

/** Places are the zeros of an expression, known by its fingerprint up to sign. */
interface Places {
  varies: boolean;
  jumps: bigint[];
  /** Where it has a kink or a jump. A divisor that vanishes there can make a jump of a kink, as in u/|u|. */
  corners: bigint[];
  zeros: bigint[];
}

const few = (places: bigint[]): bigint[] => [...new Set(places)].slice(0, 64);

/** Whether an expression may jump as one of the named variables changes. sign(u)·|u|ᵖ and the like do not. */
export function hasJump(expression: Expression, names: string[]): boolean {
  const fingerprint = createFingerprints();
  function placeOf(node: Expression): bigint {
    const print = fingerprint(node);
    return print < opposite(print) ? print : opposite(print);
  }

  function zerosOf(operation: Operation, [, second]: Expression[], [a, b]: Places[]): bigint[] {
    const isZero = second?.kind === 'number' && second.value === 0;
    if (PRODUCTS.includes(operation)) return [...a.zeros, ...b.zeros];
    if (KEEP_ZERO.includes(operation)) return a.zeros;
    if (operation === 'divide') return a.zeros.filter((place) => !b.zeros.includes(place));
    if (operation === 'power') return second.kind === 'number' && second.value > 0 ? a.zeros : [];
    if (operation === 'min' || operation === 'max') return isZero ? a.zeros : a.zeros.includes(0n) ? b.zeros : [];
    return operation === 'add' || operation === 'subtract' ? a.zeros.filter((place) => b.zeros.includes(place)) : [];
  }

  const places = memoised<Places>((node, recurse) => {
    if (node.kind !== 'call') {
      return {
        varies: node.kind === 'variable' && names.includes(node.name),
        jumps: [],
        corners: [],
        zeros: [placeOf(node)],
      };
    }
    const { operation, args } = node;
    const inner = args.map(recurse);
    const varies = inner.some((arg) => arg.varies);
    const open = (index: number): bigint[] =>
      inner[index].jumps.filter((place) => !(PRODUCTS.includes(operation) && inner[1 - index].zeros.includes(place)));
    const jumps = args.flatMap((_, index) => open(index));
    // A test of something that is itself a comparison switches only where that does.
    const isNegation = operation === 'equal' && args[0].kind === 'call' && COMPARISONS.includes(args[0].operation);
    if (varies && JUMPS.includes(operation) && !isNegation) {
      jumps.push(operation === 'floor' ? EVERYWHERE : placeOf(args[1] ? minus(args[0], args[1]) : args[0]));
    }
    const corners = [...inner.flatMap((arg) => arg.corners), ...jumps];
    if (varies && operation === 'abs') corners.push(placeOf(args[0]));
    if (operation === 'divide') jumps.push(...corners.filter((place) => inner[1].zeros.includes(place)));
    const zeros = [placeOf(node), ...zerosOf(operation, args, inner)].filter((place) => !jumps.includes(place));
    return { varies, jumps: few(jumps), corners: few(corners), zeros: few(zeros) };
  });
  return places(substitute(expression)).jumps.length > 0;
}
