import { harmonic, modeCount, modeShape, pointCount, product, valueShape } from '../../../../src-solver/spectral/grid';
import { equationOn, noise, relativeError, withSpace } from './support.js';

/** Basis function `index` at point j, with the angle reduced in whole numbers to [−π, π]. */
function basis(boundary, n, index, j) {
  const period = boundary === 'periodic' ? n : 2 * n;
  const turns = (harmonic(boundary, index) * j) % period;
  const angle = (2 * Math.PI * (2 * turns > period ? turns - period : turns)) / period;
  const sine = boundary.startsWith('dirichlet') || (boundary === 'periodic' && index > 0 && index % 2 === 0);
  return sine ? Math.sin(angle) : Math.cos(angle);
}

/** The values of a series, by one matrix an axis. */
export function slowValues(grid, coefficients) {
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
export const thereAndBack = (backend, grid, coefficients, given) =>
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

/** For a long line: the relative errors of a sample of its values, and of its coefficients there and back. */
export function longLineErrors(backend, grid) {
  const coefficients = noise(modeCount(grid));
  const { values, back } = thereAndBack(backend, grid, coefficients);
  const sample = Array.from(noise(12, 2), (x) => Math.floor(Math.abs(x) * grid.n[0]));
  const actual = sample.map((j) => values[j]);
  const expected = sample.map((j) => slowValue(grid, coefficients, j));
  return [relativeError(actual, expected), relativeError(back, coefficients)];
}
