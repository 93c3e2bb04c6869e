import { expect, test } from 'vitest';
import { duration, scientific, short, valueText } from '../../../../src-main/figures/plots/format';

test('a number that does not exist is blank, never zero', () => {
  expect([scientific(null), short(undefined), valueText(null)]).toEqual(['', '', '']);
  expect([scientific(0), short(0), valueText(0), valueText(false)]).toEqual(['0', '0', '0', 'false']);
});

test('numbers are short but true', () => {
  expect([4.026e-5, 350].map(scientific)).toEqual(['4.03e-5', '3.50e2']);
  expect([0.1 + 0.2, -1 / 3, 12345, 2.5e-7].map((value) => short(value))).toEqual([
    '0.3',
    '−0.3333',
    '12345',
    '2.5e-7',
  ]);
  expect([0.2, 42.4, 600, 9000].map(duration)).toEqual(['under a second', '42 s', '10 min', '2.5 h']);
});
