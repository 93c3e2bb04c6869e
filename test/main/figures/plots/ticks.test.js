import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linearTicks, logTicks, padded, tickLabels } from '../../../../src-main/figures/plots/ticks';

test('ticks are round numbers', () => {
  expect(linearTicks([-0.05, 0.31], 4)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(logTicks([3e-7, 2e-4], 8)).toEqual([1e-6, 1e-5, 1e-4]);
  expect(logTicks([1e-16, 1], 5)).toEqual([1e-16, 1e-12, 1e-8, 1e-4, 1]);
  expect(logTicks([0.001, 0.02], 8)).toEqual([0.001, 0.002, 0.005, 0.01, 0.02]);
});

test('labels are powers of ten, or plain where that reads better', () => {
  expect(tickLabels([1e-12, 2e-3, 1], true)).toEqual(['10⁻¹²', '2×10⁻³', '10⁰']);
  expect(tickLabels([-0.5, 0, 0.5], false)).toEqual(['−0.5', '0', '0.5']);
  expect(tickLabels([-1.5e-7, 0], false)).toEqual(['−1.5×10⁻⁷', '0']);
});

test('any data, even one value, give a few ticks within their range', () => {
  const size = fc.double({ min: 1e-200, max: 1e200, noNaN: true });
  fc.assert(
    fc.property(size, size, fc.boolean(), fc.boolean(), (a, b, log, single) => {
      const [from, to] = padded(single ? [a, a] : [Math.min(a, b), Math.max(a, b)], log, 0.05);
      const ticks = (log ? logTicks : linearTicks)([from, to], 6);
      expect(ticks.length).toBeGreaterThanOrEqual(2);
      expect(ticks.length).toBeLessThanOrEqual(9);
      for (const tick of ticks) expect(Math.abs(tick - (from + to) / 2)).toBeLessThanOrEqual(0.501 * (to - from));
    }),
    { seed: 1, numRuns: 500 },
  );
});
