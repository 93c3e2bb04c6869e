import { expect, test } from 'vitest';
import { NOTATIONS } from '../../../src-renderer/editor/form/notation';

test.each([
  ['one', '1e-3', 0.001],
  ['one', '2*pi', '2*pi'],
  ['one', '0x10', '0x10'],
  ['one', '1e999', '1e999'],
  ['text', '2024', '2024'],
  ['many', '5', [5]],
  ['many', '1, max(1, 2), ', [1, 'max(1, 2)']],
  ['many', '[16, 32], [32, 64]', JSON.parse('[[16, 32], [32, 64]]')],
  ['many', 'true, false', [true, false]],
  ['many', '{"random": {"decay": 1, "seed": 2}}, 0', [{ random: { decay: 1, seed: 2 } }, 0]],
  ['many', 'from 1 to 20', { from: 1, to: 20 }],
  ['many', '0 to 2*pi count 11', { from: 0, to: '2*pi', count: 11 }],
  ['oneOrMany', '8 to 512 times 2', { from: 8, to: 512, times: 2 }],
  ['oneOrMany', '100', 100],
  ['oneOrMany', '50, 100', [50, 100]],
])('%s reads "%s", and reads back what it shows', (name, typed, value) => {
  const { read, show } = NOTATIONS[name];
  expect(read(typed)).toEqual(value);
  expect(read(show(value))).toEqual(value);
});
