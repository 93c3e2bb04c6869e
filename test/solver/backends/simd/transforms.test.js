import { describe, expect, test } from 'vitest';
import { BOUNDARIES, harmonic, modeCount, modeShape, pointCount } from '../../../../src-solver/spectral/grid';
import { product, valueShape } from '../../../../src-solver/spectral/grid';
import { BUILDS, equationOn, gridOf, noise, relativeError, withSpace } from './support.js';

/** Basis function `index` at point j, with the angle reduced in whole numbers to [−π, π]. */
function basis(boundary, n, index, j) {
  const period = boundary === 'periodic' ? n : 2 * n;
  const turns = (harmonic(boundary, index) * j) % period;
  const angle = (2 * Math.PI * (2 * turns > period ? turns - period : turns)) / period;
  const sine = boundary === 'dirichlet' || (boundary === 'periodic' && index > 0 && index % 2 === 0);
  return sine ? Math.sin(angle) : Math.cos(angle);
}

/** The values of a series, by one matrix an axis. */
function slowValues(grid, coefficients) {
  const shape = modeShape(grid);
  return valueShape(grid).reduce((from, points, axis) => {
    const modes = shape[axis];
    const inner = product(shape.slice(axis + 1));
    shape[axis] = points;
    return new Float64Array(product(shape)).map((_, at) => {
      const j = Math.floor(at / inner) % points;
      const start = Math.floor(at / inner / points) * modes * inner + (at % inner);
      let sum = 0;
      for (let i = 0; i < modes; i++) sum += from[start + i * inner] * basis(grid.boundary, grid.n[axis], i, j);
      return sum;
    });
  }, coefficients);
}

/** One value of a long series, by Kahan's summation. */
function slowValue({ boundary, n: [n] }, coefficients, j) {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < coefficients.length; i++) {
    const term = coefficients[i] * basis(boundary, n, i, j) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** The values of the coefficients, and the coefficients of `given` values or else of those. */
const thereAndBack = (backend, grid, coefficients, given) =>
  withSpace(backend, equationOn(grid), (space) => {
    const field = space.field();
    const values = new Float64Array(pointCount(grid)).fill(NaN);
    const back = new Float64Array(modeCount(grid)).fill(NaN);
    space.setCoefficients(field, coefficients);
    space.getValues(field, values);
    space.setValues(field, given ?? values);
    space.getCoefficients(field, back);
    return { values, back };
  });

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

const SMALL = {
  '1D': [...range(4, 140), 243, 256, 257, 360, 512, 625, 646, 1000, 1009, 1024, 1027].map((n) => [n]),
  '2D': [...range(4, 36).flatMap((n) => [4, 7, 18].map((m) => [n, m])), [64, 96], [50, 128], [67, 61], [4, 300]],
  '3D': [...range(4, 10).flatMap((n) => [4, 5, 11].map((m) => [m, n, 14 - n])), [20, 17, 24], [32, 6, 32]],
};

describe.each(BUILDS)('the %s build', (_, backend) => {
  describe.each(BOUNDARIES)('%s', (boundary) => {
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
      const grid = gridOf(boundary, [n]);
      const coefficients = noise(modeCount(grid));
      const { values, back } = thereAndBack(backend, grid, coefficients);
      const sample = Array.from(noise(12, 2), (x) => Math.floor(Math.abs(x) * n));
      const actual = sample.map((j) => values[j]);
      const expected = sample.map((j) => slowValue(grid, coefficients, j));
      expect(relativeError(actual, expected)).toBeLessThan(1e-14);
      expect(relativeError(back, coefficients)).toBeLessThan(1e-14);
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
