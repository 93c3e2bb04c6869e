import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { hermiteWeights } from '../../../src-solver/methods/corrected-lie-4';
import { stumpff } from '../../../src-solver/methods/stumpff';

// The closed forms lose 48 digits at z = 1e-12.
const Exact = Decimal.clone({ precision: 80 });
const exactly = (value) => new Exact(value.toPrecision(70));
const sinc = (z) => z.sin().div(z);
const j = (z) => sinc(z).minus(z.cos()).div(z.pow(2));

function exactWeights(z) {
  const theta = z.div(2);
  const [c, s, square] = [theta.cos(), sinc(theta), theta.pow(2)];
  const r = j(z).times(2).div(sinc(z).plus(1));
  const a = sinc(z).neg().plus(1).div(square);
  const rho = a.minus(j(z).times(2)).div(square).div(a);
  return {
    c1: s.plus(c).plus(square.times(s).times(r)),
    c2: c.times(r).minus(s),
    s1: s.minus(c.times(rho)),
    s2: s.times(rho).minus(j(theta)),
  };
}

const ARGUMENTS = [
  ...Array.from({ length: 145 }, (_, i) => 10 ** (i / 8 - 12)),
  ...Array.from({ length: 120 }, (_, i) => (i + 1) / 12),
  ...[1, 2, 3, 4, 1000].map((turns) => turns * Math.PI),
];

test('the weights of c_lie4 hold 1e-14 of their size from z = 0 to 1e6', () => {
  const atZero = { c1: 2, c2: -2 / 3, s1: 4 / 5, s2: -2 / 15 };
  // They pass through zero, so each is measured against its envelope, which falls as this power of θ.
  const decay = { c1: 0, c2: 1, s1: 1, s2: 2 };
  for (const z of [0, ...ARGUMENTS]) {
    const expected = z === 0 ? atZero : exactWeights(exactly(z));
    for (const [name, value] of Object.entries(hermiteWeights(z))) {
      const size = Math.min(Math.abs(atZero[name]), (z / 2) ** -decay[name]);
      expect(Math.abs(exactly(value).minus(expected[name])) / size, `${name} at ${z}`).toBeLessThan(1e-14);
    }
  }
});

test('so do the functions behind those of etdrk4', () => {
  for (const z of ARGUMENTS) {
    const x = exactly(z);
    const first = sinc(x);
    const second = x.cos().neg().plus(1).div(x.pow(2));
    const expected = [first, second, first.neg().plus(1).div(x.pow(2)), second.neg().plus(0.5).div(x.pow(2))];
    expected.forEach((value, i) => {
      const size = Math.min([1, 1 / 2, 1 / 6, 1 / 24][i], z ** -Math.min(i + 1, 2));
      expect(Math.abs(exactly(stumpff(i + 1, z)).minus(value)) / size, `c${i + 1} at ${z}`).toBeLessThan(1e-14);
    });
  }
});
