import { expect, test } from 'vitest';
import { conditionIn, withCondition } from '../../../src-renderer/library/filter';

test('a list changes its own condition and leaves the rest of the filter', () => {
  expect(withCondition('kink method:lie error < 1', 'method', 'ss68')).toBe('kink error < 1 method:ss68');
  expect(withCondition('status:done kink', 'status', '')).toBe('kink');
  expect(conditionIn(withCondition('', 'tag', 'for the paper'), 'tag')).toBe('for the paper');
  expect(conditionIn('hashtag:x', 'tag')).toBe('');
});
