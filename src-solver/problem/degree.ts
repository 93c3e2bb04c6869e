import { type Expression, memoised } from '../formula/expression';

/** The degree of an expression as a polynomial in the named variables; Infinity if it is none. */
export const degreeIn = (expression: Expression, names: string[]): number =>
  memoised<number>((node, recurse) => {
    if (node.kind !== 'call') return Number(node.kind === 'variable' && names.includes(node.name));
    const degrees = node.args.map(recurse);
    const [[a, b], exponent] = [degrees, node.args[1]];
    if (degrees.every((degree) => degree === 0)) return 0;
    if (['add', 'subtract', 'negate'].includes(node.operation)) return Math.max(...degrees);
    if (['multiply', 'chain', 'gate'].includes(node.operation)) return a + b;
    if (node.operation === 'divide' && b === 0) return a;
    const isWhole = exponent?.kind === 'number' && Number.isInteger(exponent.value) && exponent.value > 0;
    return node.operation === 'power' && isWhole ? a * exponent.value : Infinity;
  })(expression);
