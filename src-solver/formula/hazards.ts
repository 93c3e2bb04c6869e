import { type Expression, memoised, type Operation } from './expression';

/** How a part of a formula can fail in doubles, as far as its shape tells. */
export interface Hazards {
  /** It can overflow at arguments of ordinary size. */
  grows: boolean;
  /** It can underflow there. */
  fades: boolean;
  /** It has a pole, a branch point or arguments for which it has no value. */
  singular: boolean;
  /** It can be exactly 0 on a whole region, as `heaviside` is. */
  cutsOff: boolean;
  /** It can come out NaN or infinite where its true value is finite. */
  fragile: boolean;
}

const GROWING: Operation[] = ['exp', 'sinh', 'cosh'];
const SINGULAR: Operation[] = ['log', 'log2', 'log10', 'sqrt', 'cbrt', 'asin', 'acos', 'acosh', 'atanh'];
const SWITCHES: Operation[] = ['heaviside', 'less', 'lessEqual', 'equal'];
const PRODUCTS: Operation[] = ['multiply', 'chain', 'gate'];
const BOUNDED: Operation[] = ['tanh', 'sech', 'atan', 'erf', 'sign', ...SWITCHES];
const KEEP_SMALL: Operation[] = [...PRODUCTS, 'divide', 'power', 'negate', 'abs', 'sqrt'];
const NONE: Hazards = { grows: false, fades: false, singular: false, cutsOff: false, fragile: false };

const is = (node: Expression | undefined, value: number): boolean => node?.kind === 'number' && node.value === value;

export const isWhole = (node: Expression): boolean => node.kind === 'number' && Number.isInteger(node.value);

/** 1 if an expression is evidently never negative, −1 if never positive, else 0. */
const createSigns = (): ((node: Expression) => number) =>
  memoised<number>((node, recurse) => {
    if (node.kind !== 'call') return node.kind === 'number' ? Math.sign(node.value) : 0;
    const [[a, b], exponent] = [node.args.map(recurse), node.args[1]];
    if (node.operation === 'negate') return -a;
    if (node.operation === 'multiply' || node.operation === 'divide') return a * b;
    if (node.operation === 'add' || node.operation === 'subtract')
      return a === (node.operation === 'add' ? b : -b) ? a : 0;
    if (node.operation === 'power') return a > 0 || (exponent.kind === 'number' && exponent.value % 2 === 0) ? 1 : 0;
    return ['abs', 'sqrt', 'exp', 'cosh', 'sech'].includes(node.operation) ? 1 : 0;
  });

export function createHazards(): (node: Expression) => Hazards {
  const signOf = createSigns();
  return memoised<Hazards>((node, recurse) => {
    if (node.kind !== 'call') return NONE;
    const { operation, args } = node;
    const [a, b = NONE] = args.map(recurse);
    const [first, second] = args;
    const isPolynomial = operation === 'power' && isWhole(second) && signOf(second) > 0;
    const isProduct = PRODUCTS.includes(operation);

    const isSingular =
      SINGULAR.includes(operation) ||
      (operation === 'divide' && second.kind !== 'number') ||
      (operation === 'power' && !isPolynomial);
    const startsToGrow =
      (operation === 'divide' && b.fades) ||
      (operation === 'power' && a.fades && signOf(second) < 0) ||
      (GROWING.includes(operation) && !(operation === 'exp' && signOf(first) < 0)) ||
      (operation === 'power' && !(second.kind === 'number' && Math.abs(second.value) <= 16));
    // A product with a bare variable or number, such as cosh(u)·v, overflows about where its true value does.
    const losesInfinity =
      (a.grows && b.grows) ||
      (isProduct && ((a.grows && second.kind === 'call') || (b.grows && first.kind === 'call'))) ||
      (a.grows && ['asinh', 'cbrt', 'slope'].includes(operation));
    const cutsOff =
      SWITCHES.includes(operation) ||
      (isProduct && (a.cutsOff || b.cutsOff)) ||
      (['negate', 'divide', 'power'].includes(operation) && a.cutsOff) ||
      (operation === 'subtract' && b.cutsOff && (a.cutsOff || is(first, 1))) ||
      ((operation === 'max' || operation === 'min') && (is(first, 0) || is(second, 0)));
    return {
      grows: startsToGrow || ((a.grows || b.grows) && !BOUNDED.includes(operation)),
      fades:
        operation === 'exp' ||
        operation === 'sech' ||
        (KEEP_SMALL.includes(operation) && (a.fades || b.fades || b.grows)) ||
        (operation === 'power' && a.grows && signOf(second) < 0),
      singular: isSingular || a.singular || b.singular,
      cutsOff,
      fragile: isSingular || losesInfinity || a.fragile || b.fragile,
    };
  });
}
