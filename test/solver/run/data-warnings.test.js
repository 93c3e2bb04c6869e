import { expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { dataWarnings } from '../../../src-solver/run/data-warnings';
import { inputsOf, studyWith } from '../../support/solve';

const [circle, wide] = [[[0, '2*pi']], [[-30, 30]]];
const square = [...circle, ...circle];
const warningsOf = (u, boundary, bounds, n) =>
  dataWarnings(inputsOf(studyWith({ initial: { u }, domain: { bounds, boundary, n } }))[0], BACKENDS.simd, {});

test.each([
  ['sin(2.05x)', 'periodic', circle, 64, 'periodic boundary: it jumps by 0.309'],
  ['4*atan(exp(x))', 'periodic', wide, 512, 'lone kink'],
  ['sin(x/2)', 'periodic', circle, 64, 'slope in x jumps by 1.00'],
  ['cos(x)', 'dirichlet', circle, 64, 'Dirichlet boundary: it reaches 1.00'],
  ['sin(x)*cos(y)', 'dirichlet', square, 16, 'wall in y'],
  ['sin(x)', 'neumann', circle, 64, 'Neumann boundary'],
  ['cos(16x)', 'periodic', circle, 16, 'not resolved by n = 16'],
  ['sech(10x)', 'periodic', wide, 128, 'not resolved'],
  ['exp(-(x - 2)^2*5 - (y - 3)^2*200)', 'periodic', square, 64, 'not resolved by n = 64 in y'],
])('%s on a %s box draws a warning', (u, boundary, bounds, n, cause) => {
  expect(warningsOf(u, boundary, bounds, n)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ['cos(4x)', 'periodic', circle, 8],
  ['sin(x)*sin(3y)', 'dirichlet', square, 8],
  ['4*atan(exp(x))', 'neumann', wide, 512],
  ['sech(x)', 'dirichlet', wide, 512],
  ['heaviside(1 - abs(x))', 'periodic', wide, 64],
  ['2', 'periodic', circle, 4],
  [{ random: { decay: 1 } }, 'periodic', circle, 64],
])('%s on a %s box draws none', (u, boundary, bounds, n) => {
  expect(warningsOf(u, boundary, bounds, n)).toEqual([]);
});
