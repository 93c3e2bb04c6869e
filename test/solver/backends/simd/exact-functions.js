// The formula's functions to 32 digits, by decimal.js.
import DecimalWithDefaults from 'decimal.js';
import { noise } from './support.js';
import { applyOperations } from './vector-functions.js';

const Decimal = DecimalWithDefaults.clone({ precision: 32 });
const COUNT = 96;

/** The double itself, not the shortest decimal that reads back as it. */
const exactly = (x) => new Decimal(x.toPrecision(100));

function ulps(actual, expected) {
  const exponent = Math.max(Math.floor(Math.log2(expected.abs().toNumber())), -1022);
  return exactly(actual)
    .minus(expected)
    .abs()
    .div(Decimal.pow(2, exponent - 52))
    .toNumber();
}

const between = (from, to, seed = 1) => noise(COUNT, seed).map((x) => from + ((to - from) * (x + 1)) / 2);
const within = (size, seed) => between(-size, size, seed);
const magnitudes = (from, to) => between(from, to).map((exponent) => 10 ** exponent);
const nearMultiplesOfHalfPi = (largest) => between(1, largest).map((k) => (Math.round(k) * Math.PI) / 2);

/** decimal.js loses digits in reducing an angle, and sums a long series for a large sinh. */
const Wide = DecimalWithDefaults.clone({ precision: 170 });
const TWO_PI = Wide.acos(-1).times(2);
const Angle = DecimalWithDefaults.clone({ precision: 64 });
const angle = (x) => new Angle(new Wide(x.toPrecision(100)).mod(TWO_PI));
const withInverse = (y, sign) => y.plus(new Decimal(sign).div(y)).div(2);
const cosh = (x) => withInverse(x.exp(), 1);
const sinh = (x) => (x.abs().lt(1) ? x.sinh() : withInverse(x.exp(), -1));

// A chunk takes another path when all of it is small, and when any of it is huge.
export const ANGLES = [
  ...[within(0.78), within(7), within(9e5), magnitudes(-30, 0), magnitudes(6, 99)],
  ...[nearMultiplesOfHalfPi(100), nearMultiplesOfHalfPi(6e5)],
];
export const HYPERBOLIC = [within(0.4), within(1.2), within(30), within(710), magnitudes(-320, 0)];
const POSITIVE = [between(0.5, 2), between(1 - 1e-9, 1 + 1e-9), magnitudes(-3, 3), magnitudes(-320, 308)];

const unary = (lists) => lists.map((list) => [list]);
const sine = (x) => angle(x).sin();
const cosine = (x) => angle(x).cos();

/** 2/√π · exp(−x²) · Σ x(2x²)ⁿ/(2n + 1)!! */
function erf(x) {
  let [sum, term] = [x, x];
  for (let n = 1; term.abs().gt(sum.abs().times(1e-33)); n++) {
    term = term
      .times(x)
      .times(x)
      .div(n + 0.5);
    sum = sum.plus(term);
  }
  return sum.times(x.times(x).neg().exp()).times(2).div(Decimal.acos(-1).sqrt());
}

/** For each function: its exact value, and the lists of arguments to try. */
const REFERENCES = {
  sin: [sine, unary(ANGLES)],
  cos: [cosine, unary(ANGLES)],
  tan: [(x) => sine(x).div(cosine(x)), unary(ANGLES)],
  sinc: [(x) => sine(x).div(x), unary([within(2), within(100), ...ANGLES])],
  asin: [(x) => x.asin(), unary([within(1)])],
  acos: [(x) => x.acos(), unary([within(1)])],
  atan: [(x) => x.atan(), unary([within(3), magnitudes(-20, 20)])],
  atan2: [(y, x) => Decimal.atan2(y, x), [[within(5), within(5, 2)]]],
  exp: [(x) => x.exp(), unary([within(1), within(30), between(-745, 709.7), between(-745, -700)])],
  sinh: [sinh, unary(HYPERBOLIC)],
  cosh: [cosh, unary(HYPERBOLIC)],
  tanh: [(x) => sinh(x).div(cosh(x)), unary(HYPERBOLIC)],
  sech: [(x) => new Decimal(1).div(cosh(x)), unary(HYPERBOLIC)],
  log: [(x) => x.ln(), unary(POSITIVE)],
  log2: [(x) => x.log(2), unary(POSITIVE)],
  log10: [(x) => x.log(10), unary(POSITIVE)],
  cbrt: [(x) => x.cbrt(), unary([within(9), ...POSITIVE])],
  asinh: [(x) => x.asinh(), unary([within(0.6), within(5), magnitudes(-20, 200)])],
  acosh: [(x) => x.acosh(), unary([between(1, 1.2), between(1, 1 + 1e-9), between(1, 5), magnitudes(0, 200)])],
  atanh: [(x) => x.atanh(), unary([within(1), within(0.2), magnitudes(-20, 0), between(1 - 1e-9, 1)])],
  erf: [erf, unary([within(1), within(2), within(6.5), magnitudes(-20, 0)])],
  sqrt: [(x) => x.sqrt(), unary(POSITIVE)],
  power: [
    (x, y) => x.pow(y),
    [
      [between(0.5, 2), within(32, 2)],
      [magnitudes(-9, 9), within(32, 2)],
      [between(0.5, 2), within(1000, 2)],
    ],
  ],
};

export const FUNCTIONS = Object.keys(REFERENCES);

/** The largest error of a function in units of the last place, over some builds of the kernel. NaN if any is. */
export function worstUlps(pools, operation) {
  const [reference, cases] = REFERENCES[operation];
  const errors = cases.flatMap((args) => {
    const expected = Array.from(args[0], (_, i) => reference(...args.map((list) => exactly(list[i]))));
    const results = pools.map((pool) => applyOperations(pool, [operation], ...args)[0]);
    return results.flatMap((actual) => expected.map((value, i) => ulps(actual[i], value)));
  });
  return Math.max(...errors);
}
