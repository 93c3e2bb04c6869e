import { describe, expect, test } from 'vitest';
import { KernelPool } from '../../../../src-solver/backends/simd/kernel';
import { FUNCTION_ARITY, SCALAR } from '../../../../src-solver/formula/expression';
import { ANGLES, FUNCTIONS, HYPERBOLIC, worstUlps } from './exact-functions.js';
import { applyOperations } from './vector-functions.js';

const EXTREMES = [0, 5e-324, 1e-200, 0.5, 1, 2, 3, 709.9, 711, 750, 1e6, 1e22, 1e300, Number.MAX_VALUE, Infinity];
const SPECIAL = [...EXTREMES.flatMap((x) => [x, -x]), NaN];

function expectSameAsScalar(operation, actual, a, b) {
  const expected = SCALAR[operation](a, b);
  const label = `${operation}(${a}, ${b})`;
  if (!Number.isFinite(expected)) expect(actual, label).toBe(expected);
  else expect(Math.abs(actual - expected), label).toBeLessThanOrEqual(1e-15 * Math.abs(expected) + 5e-324);
}

const POOLS = { default: new KernelPool(), plain: new KernelPool(false) };

test.each(FUNCTIONS)('%s is within 2 ulp in both builds', (operation) => {
  expect(worstUlps(Object.values(POOLS), operation)).toBeLessThanOrEqual(2);
});

describe.each(Object.entries(POOLS))('the %s build', (_, pool) => {
  test.each([
    ['sin', 'cos', ANGLES],
    ['sinc', 'dsinc', ANGLES],
    ['cosh', 'sinh', HYPERBOLIC],
  ])('%s and %s give the same bits together as apart', (first, second, lists) => {
    for (const list of lists) {
      const apart = [first, second].flatMap((operation) => applyOperations(pool, [operation], list));
      expect(applyOperations(pool, [first, second], list)).toEqual(apart);
    }
  });

  const unary = Object.keys(SCALAR).filter((name) => (FUNCTION_ARITY[name] ?? SCALAR[name].length) === 1);

  test.each(unary)('%s is right at tiny, huge, infinite and NaN arguments, and beside them', (operation) => {
    for (const special of SPECIAL) {
      for (const list of [
        [special, 0.25, 0.5, special],
        [0.5, 2.5, special, special],
      ]) {
        applyOperations(pool, [operation], list)[0].forEach((actual, i) => {
          expectSameAsScalar(operation, actual, list[i]);
        });
      }
    }
  });

  test.each(Object.keys(SCALAR).filter((name) => !unary.includes(name)))('so is %s', (operation) => {
    const a = SPECIAL.flatMap((x) => SPECIAL.flatMap(() => [x, x]));
    const b = SPECIAL.flatMap(() => SPECIAL.flatMap((y) => [y, y]));
    applyOperations(pool, [operation], a, b)[0].forEach((actual, i) =>
      expectSameAsScalar(operation, actual, a[i], b[i]),
    );
  });
});
