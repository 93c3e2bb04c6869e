import { describe, expect, test } from 'vitest';
import { BASES, modeCount, pointCount } from '../../../../src-solver/spectral/grid';
import { longLineErrors, slowValues, thereAndBack } from './slow-transforms.js';
import { BUILDS, gridOf, noise, relativeError } from './support.js';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

const SMALL = {
  '1D': [...range(4, 140), 243, 256, 257, 360, 512, 625, 646, 1000, 1009, 1024, 1027].map((n) => [n]),
  '2D': [
    ...range(4, 36).flatMap((n) => [4, 7, 18].map((m) => [n, m])),
    [64, 96],
    [50, 128],
    [67, 61],
    [4, 300],
    ...[45, 49, 53, 77, 81, 106, 125, 159, 225, 257].map((n) => [n, 5]),
    [75, 53],
  ],
  '3D': [...range(4, 10).flatMap((n) => [4, 5, 11].map((m) => [m, n, 14 - n])), [20, 17, 24], [32, 6, 32]],
};

describe.each(BUILDS)('the %s build', (_, backend) => {
  describe.each(BASES)('%s', (boundary) => {
    test.each(Object.keys(SMALL))('transforms agree with the slow matrix in %s', (dimension) => {
      for (const n of SMALL[dimension]) {
        const grid = gridOf(boundary, n);
        const coefficients = noise(modeCount(grid));
        const expected = slowValues(grid, coefficients);
        const { values, back } = thereAndBack(backend, grid, coefficients, expected);
        expect(relativeError(values, expected), `values, n = ${n}`).toBeLessThan(1e-14);
        expect(relativeError(back, coefficients), `coefficients, n = ${n}`).toBeLessThan(1e-14);
      }
    });

    test.each([4096, 4099, 6 * 10007, 65537, 3 ** 11, 10 ** 6, 2 ** 20])('transforms hold 1e-14 at n = %i', (n) => {
      expect(Math.max(...longLineErrors(backend, gridOf(boundary, [n])))).toBeLessThan(1e-14);
    });
  });

  test.each([[[16]], [[101]], [[6, 9]]])('values on Dirichlet walls are ignored, n = %j', (n) => {
    const grid = gridOf('dirichlet', n);
    const coefficients = noise(modeCount(grid));
    const { values } = thereAndBack(backend, grid, coefficients);
    const poisoned = values.map((value) => (value === 0 ? NaN : value));
    expect(poisoned.filter(Number.isNaN)).toHaveLength(pointCount(grid) - modeCount(grid));
    expect(relativeError(thereAndBack(backend, grid, coefficients, poisoned).back, coefficients)).toBeLessThan(1e-14);
  });
});
