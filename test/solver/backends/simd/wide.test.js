import { expect, test } from 'vitest';
import { backendOn } from '../../../../src-solver/backends/simd';
import { KernelPool } from '../../../../src-solver/backends/simd/kernel';
import { BOUNDARIES, pointCount } from '../../../../src-solver/spectral/grid';
import { numbersOf, workspace } from '../../../support/kglab';
import { studyWith } from '../../../support/solve';
import { equationWith, gridOf, noise, withSpace } from './support.js';

const [widePool, narrowPool] = [true, false].map((wide) => new KernelPool(undefined, wide));

test('passes on 256 bits stand their trial, and are planned only where wanted', () => {
  const sizes = [32, 64, 128, 256, 512, 1024, 2048, 4096, 7 * 32, 7 * 64];
  const [wide, narrow] = [widePool, narrowPool].map((pool) => pool.take());
  expect(sizes.filter((size) => wide.runsWide(size))).toEqual(sizes);
  expect(sizes.filter((size) => narrow.runsWide(size))).toEqual([]);
});

const SIZES = [[4096], [2 ** 15], [96, 160], [224, 192], [32, 1024], [32, 64, 32]];

test.each(BOUNDARIES.flatMap((boundary) => SIZES.map((n) => gridOf(boundary, n))))(
  'passes on 256 bits change no number of a force: $boundary $n',
  (grid) => {
    const [wide, narrow] = [widePool, narrowPool].map((pool) =>
      withSpace(backendOn(pool), equationWith(grid, 'sin(3*u)'), (space) => {
        const u = space.field();
        space.setValues(u, noise(pointCount(grid)));
        space.force(u, 0, u);
        return u.raw().slice();
      }),
    );
    expect(wide.findIndex((value, i) => value !== narrow[i])).toBe(-1);
  },
);

async function numbersWith(start, study, KGLAB_NARROW) {
  const { stdout } = await start(['run', study, '--fresh', '--json'], { env: { KGLAB_NARROW } }).ended;
  return numbersOf(JSON.parse(stdout));
}

test('a study has the same numbers with KGLAB_NARROW', async () => {
  const { start, file } = workspace();
  const study = file(
    studyWith({
      equation: { f: 'sin(4*u) - tanh(u)*cos(x*t) + u/(2 + u^2) - max(u, 0)^3 + atan(u)*exp(-abs(u)) - sinc(u)' },
      domain: { bounds: [[0, 1]], n: 4096 },
      initial: { u: { random: { decay: 2 } } },
      time: { end: 0.1, steps: [10, 20] },
      methods: ['c_lie', 'bm02'],
      sweep: { 'domain.boundary': BOUNDARIES },
      reference: 'none',
      observe: { middle: { at: [0.4], value: 'u' } },
    }),
  );
  const wide = await numbersWith(start, study, '');
  expect(wide.runs.map(({ status }) => status)).toEqual(Array(12).fill('done'));
  expect(await numbersWith(start, study, '1')).toEqual(wide);
});

test('every function on the vector path has the same numbers with KGLAB_NARROW', async () => {
  const { start, file } = workspace();
  const forces = [
    ...['tan', 'atan', 'sinc', 'exp', 'sinh', 'cosh', 'tanh', 'sech', 'asinh', 'erf'].map((name) => `${name}(u)`),
    ...['asin', 'acos', 'atanh'].map((name) => `${name}(u/4)`),
    ...['log', 'log2', 'log10', 'acosh', 'cbrt'].map((name) => `${name}(u + 5)`),
    ...['(u + 5)^1.4', '1.5^u'],
  ];
  // Small data take the paths that need no reduction, and large data the others.
  const study = file(
    studyWith({
      parameters: { a: 1 },
      domain: { bounds: [[0, 1]], boundary: 'periodic', n: 256 },
      initial: { u: 'a*sin(2*pi*x)' },
      time: { end: 0.001, steps: 2 },
      sweep: { 'equation.f': forces, 'parameters.a': [0.4, 3] },
    }),
  );
  const wide = await numbersWith(start, study, '');
  expect(wide.runs.map(({ status }) => status)).toEqual(Array(2 * forces.length).fill('done'));
  expect(await numbersWith(start, study, '1')).toEqual(wide);
});
