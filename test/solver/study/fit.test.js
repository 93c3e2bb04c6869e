import { expect, test } from 'vitest';
import { fitOrder } from '../../../src-solver/study/fit';

const fit = (sizes, errors, floor) => fitOrder(sizes.map((size, i) => ({ size, error: errors[i], floor })));

test('the slope needs no halving, and a growing error gives a negative order', () => {
  expect(
    fit(
      [0.3, 0.1, 0.07],
      [0.3, 0.1, 0.07].map((h) => 5 * h ** 1.5),
    ),
  ).toEqual({ order: expect.closeTo(1.5, 12), note: null });
  expect(fit([0.1, 0.01], [1, 10]).order).toBeCloseTo(-1, 12);
});

test('errors at round-off are left out, and the fit says so', () => {
  expect(fit([1, 1e-3, 1e-6, 1e-9], [1e-2, 1e-8, 1e-16, 0])).toEqual({
    order: expect.closeTo(2, 12),
    note: expect.stringMatching(/left out 2 .*round-off/),
  });
});

test('so are diverged runs and points within 10 times the floor', () => {
  expect(fit([1, 0.1, 0.01, 0.001], [null, 1e-2, 1e-4, 9e-6], 1e-6)).toEqual({
    order: expect.closeTo(2, 12),
    note: expect.stringMatching(/1 with no error .* and 1 within 10×/),
  });
});

test('one point has no order', () => {
  expect(fit([0.1, 0.01], [1e-3, 0]).order).toBeNull();
});
