import { type Expression, memoised, type Operation } from './expression';

const PRIME = 2n ** 64n - 59n;
const ODD: Operation[] = ['sin', 'tan', 'asin', 'atan', 'sinh', 'tanh', 'sign'];
const EVEN: Operation[] = ['cos', 'cosh', 'sech', 'sinc', 'abs'];

export const opposite = (a: bigint): bigint => (PRIME - a) % PRIME;

function power(base: bigint, exponent: bigint): bigint {
  let [result, rest] = [1n, exponent < 0n ? (exponent % (PRIME - 1n)) + PRIME - 1n : exponent];
  for (let factor = base; rest > 0n; rest >>= 1n, factor = (factor * factor) % PRIME) {
    if (rest & 1n) result = (result * factor) % PRIME;
  }
  return result;
}

/** A finite double is a whole number over a power of two. */
function residue(value: number): bigint {
  let [whole, halvings] = [Math.abs(value), 0n];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const size = (BigInt(whole) * power(2n, -halvings)) % PRIME;
  return value < 0 ? opposite(size) : size;
}

/**
 * Evaluates expressions exactly, modulo a prime, with an arbitrary value for each variable and function call. Those
 * that are equal by the rules of arithmetic get one fingerprint, which for 0 is 0; others differ but for a chance of
 * about 2⁻⁶⁰ (the Schwartz–Zippel lemma).
 */
export function createFingerprints(): (expression: Expression) => bigint {
  const unknowns = new Map<string, bigint>();
  let last = 0x9e3779b97f4a7c15n;
  function unknown(key: string): bigint {
    if (!unknowns.has(key)) unknowns.set(key, (last = power(last ^ (last >> 29n), 5n)));
    return unknowns.get(key) as bigint;
  }

  return memoised<bigint>((node, recurse) => {
    if (node.kind === 'variable') return unknown(`$${node.name}`);
    if (node.kind === 'number') return Number.isFinite(node.value) ? residue(node.value) : unknown(`#${node.value}`);
    const { operation, args } = node;
    const [a, b] = args.map(recurse);
    if (operation === 'add') return (a + b) % PRIME;
    if (operation === 'subtract') return (a + opposite(b)) % PRIME;
    if (operation === 'slope') return a;
    if (operation === 'negate') return opposite(a);
    if (operation === 'multiply' || operation === 'chain' || operation === 'gate') return (a * b) % PRIME;
    if (operation === 'divide' && b !== 0n) return (a * power(b, -1n)) % PRIME;
    if (operation === 'power' && a !== 0n && args[1].kind === 'number' && Number.isSafeInteger(args[1].value)) {
      return power(a, BigInt(args[1].value));
    }
    if ((ODD.includes(operation) || EVEN.includes(operation)) && opposite(a) < a) {
      const mirrored = unknown(`${operation}(${opposite(a)})`);
      return ODD.includes(operation) ? opposite(mirrored) : mirrored;
    }
    return unknown(`${operation}(${args.map(recurse).join()})`);
  });
}
