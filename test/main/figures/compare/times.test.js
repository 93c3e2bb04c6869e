import { expect, test } from 'vitest';
import { commonFrames, matchingFrames, sharedTimes } from '../../../../src-main/figures/compare/times';

const tenths = [0, 0.1, 0.2, 0.1 + 0.2, 0.4, 0.5, 0.6];
const thirds = [0, 0.15, 0.3, 0.45, 0.6];

test('the slider stops once at every time that some run kept', () => {
  expect(sharedTimes([tenths, thirds])).toEqual([0, 0.1, 0.15, 0.2, 0.3, 0.4, 0.45, 0.5, 0.6]);
});

test('two runs are subtracted at the nearest time that both kept', () => {
  expect(commonFrames(tenths, thirds).join(' ')).toBe('0,0 3,2 6,4');
  expect(matchingFrames(tenths, thirds, 0.2)).toEqual([3, 2]);
  expect(matchingFrames(tenths, thirds, 0.5)).toEqual([6, 4]);
  expect(matchingFrames([0, 1], [2, 3], 2)).toEqual([1, 0]);
});
