import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { matOf } from '../../../src-main/files/write/mat';
import { npyOf } from '../../../src-main/files/write/numpy';
import { InputError } from '../../../src-solver/input-error';
import { pointCount } from '../../../src-solver/spectral/grid';
import { SEEDED } from '../../support/arbitraries';
import { gridOf, read } from './support';

const MANY = { ...SEEDED, numRuns: 3000 };
const anyGrid = fc.constantFrom(gridOf('periodic', 4), gridOf('dirichlet', 4), gridOf('dirichlet', 4, 4));
const anyColumn = fc.constantFrom(undefined, 'u', 'x', 1, 2, 0.5, '');

function readsOrRefuses(content, grid, column) {
  let values;
  try {
    values = read(content, grid, column);
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
  expect(values).toHaveLength(pointCount(grid));
  expect(values.every(Number.isFinite)).toBe(true);
}

test('any text gives finite values on the grid, or a refusal', () => {
  const words = [
    'x',
    'u',
    'v',
    'y',
    '0',
    '1',
    '0.25',
    '0.5',
    '0,75',
    '1e400',
    'nan',
    '',
    '"',
    '#',
    '[',
    '{"u":',
    ']',
    '}',
  ];
  const line = fc.tuple(
    fc.array(fc.constantFrom(...words), { maxLength: 5 }),
    fc.constantFrom(',', ';', ' ', '\t', ''),
  );
  const text = fc
    .array(line, { maxLength: 10 })
    .map((lines) => lines.map(([cells, mark]) => cells.join(mark)).join('\n'));
  fc.assert(fc.property(fc.oneof(text, text, fc.uint8Array(), fc.json()), anyGrid, anyColumn, readsOrRefuses), MANY);
});

const list = { shape: [4], values: Float64Array.of(0, 0.25, 0.5, 0.75) };
const npy = Buffer.concat([...npyOf(list)]);
const mat = (...names) => Buffer.concat([...matOf(new Map(names.map((name) => [name, list])))]);
const packed = deflateSync(mat('u').subarray(128));

test.each([
  ['csv', Buffer.from('# title\nx,u\n0,1\n0.25,2\n0.5,3\n0.75,4\n')],
  ['json', Buffer.from('{"x":[0,0.25,0.5,0.75],"u":[[1],[2],[3],[4]]}')],
  ['npy', npy],
  ['npz', zipSync({ 'x.npy': [npy, { level: 0 }], 'u.npy': npy }, { mtime: '2024-01-02' })],
  ['mat', mat('x', 'u')],
  ['packed mat', Buffer.concat([mat(), Uint8Array.of(15, 0, 0, 0, packed.length, 0, 0, 0), packed])],
])('any damage to a file gives finite values on the grid, or a refusal: %s', (_, sound) => {
  expect(read(sound, gridOf('periodic', 4))).toHaveLength(4);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255, 48, 10));
  const damaged = fc
    .tuple(fc.array(fc.tuple(fc.noBias(fc.nat(sound.length - 1)), byte), { maxLength: 4 }), fc.nat(sound.length))
    .map(([changes, length]) => {
      const bytes = Buffer.from(sound);
      for (const [at, value] of changes) bytes[at] = value;
      return changes.length % 4 === 0 ? bytes.subarray(0, length) : bytes;
    });
  fc.assert(fc.property(damaged, anyGrid, anyColumn, readsOrRefuses), MANY);
});
