import { type Expression, memoised, type Operation } from './expression';

const [RELATION, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];
const LONGEST = 60;
type Printed = [text: string, binding: number];

const INFIX: Partial<Record<Operation, Printed>> = {
  add: ['+', SUM],
  subtract: ['-', SUM],
  multiply: ['*', PRODUCT],
  chain: ['*', PRODUCT],
  gate: ['*', PRODUCT],
  divide: ['/', PRODUCT],
  power: ['^', POWER],
  less: ['<', RELATION],
  lessEqual: ['<=', RELATION],
  equal: ['==', RELATION],
};

/** The denominator of a number as a simple fraction, if it is one. */
export const denominatorOf = (value: number): number | undefined =>
  Array.from({ length: 16 }, (_, i) => i + 1).find((q) => Math.round(value * q) / q === value);

function numberText(value: number): Printed {
  if (value === Math.PI) return ['pi', ATOM];
  const [short, q] = [Number(value.toPrecision(6)), denominatorOf(value)];
  if (short !== value && q && q > 1) return [`${Math.round(value * q)}/${q}`, SUM];
  return [String(short), value < 0 ? SUM : ATOM];
}

const bound = ([text, binding]: Printed, needed: number): string => (binding < needed ? `(${text})` : text);

function callText(operation: Operation, args: Printed[]): Printed {
  const [a, b] = args;
  if (operation === 'slope') return a;
  if (operation === 'negate') return [`-${bound(a, PRODUCT)}`, SUM];
  const infix = INFIX[operation];
  if (!infix)
    return [`${operation === 'bessel' ? 'besselj' : operation}(${args.map(([text]) => text).join(', ')})`, ATOM];
  const [symbol, binding] = infix;
  return [bound(a, operation === 'power' ? ATOM : binding) + symbol + bound(b, binding + 1), binding];
}

/** An expression as a formula for a message, with its longer parts left out. */
export const toText = (expression: Expression): string =>
  memoised<Printed>((node, recurse) => {
    if (node.kind !== 'call') return node.kind === 'number' ? numberText(node.value) : [node.name, ATOM];
    const args = node.args.map(recurse).map((arg): Printed => (arg[0].length > LONGEST ? ['…', RELATION] : arg));
    return callText(node.operation, args);
  })(expression)[0];
