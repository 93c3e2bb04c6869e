import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openDataSources } from '../../../src-main/lab/data-sources';
import { SEEDED } from '../../support/arbitraries';
import { workspace } from '../../support/kglab';
import { distance, gridOf, loaded, sampled } from './support';

const { PI, abs, cos, exp, sin } = Math;
const ASKED = { u: { interpolate: true } };
const tableOf = (points, valueAt) => ['x,u', ...points.map((x) => [x, valueAt(x)])].join('\n');
const even = (count, from = 0, to = 1) =>
  Array.from({ length: count }, (_, j) => from + (j * (to - from)) / (count - 1));
const errorOf = async (text, grid, exact) => distance((await loaded(text, grid, ASKED)).u, sampled(grid, exact));

test('data on another grid are refused unless the study asks, and the refusal says how', async () => {
  for (const text of [tableOf(even(20), exp), even(20).join('\n')])
    await expect(loaded(text, gridOf('neumann', 8))).rejects.toThrow('add "interpolate": true');
});

test('between walls the error falls as the eighth power of the spacing, and is estimated', async () => {
  const [grid, exact] = [gridOf('neumann', 1000), (x) => exp(2 * x)];
  const [coarse, fine] = await Promise.all([17, 33].map((count) => errorOf(tableOf(even(count), exact), grid, exact)));
  expect(Math.log2(coarse / fine)).toBeCloseTo(8, 0);
  const { readings } = await loaded(tableOf(even(17), exact), grid, ASKED);
  expect(Number(/estimated error of up to (\S+)/.exec(readings[0].text)[1]) * exp(2)).toBeGreaterThan(coarse);
});

test('periodic data on an even grid are interpolated to round-off, with or without their right end', async () => {
  const exact = (x) => exp(sin(2 * PI * x));
  for (const n of [30, 100]) {
    for (const points of [even(38), even(38).slice(0, -1)])
      expect(await errorOf(tableOf(points, exact), gridOf('periodic', 2 * n), exact)).toBeLessThan(1e-13);
  }
  const rounded = ['x,u', ...even(38).map((x) => [x.toFixed(3), exact(x)])].join('\n');
  expect(await errorOf(rounded, gridOf('periodic', 64), exact)).toBeLessThan(1e-13);
  const centres = even(64, 1 / 128, 127 / 128);
  expect(await errorOf(tableOf(centres, exact), gridOf('periodic', 50), exact)).toBeLessThan(1e-8);
});

test('a cubic comes back from uneven points in any order', async () => {
  const exact = (x) => 1 + x - 3 * x ** 3;
  const shifts = fc.array(
    fc.integer({ min: -90, max: 90 }).map((k) => k / (100 * PI)),
    { minLength: 6, maxLength: 40 },
  );
  await fc.assert(
    fc.asyncProperty(shifts, async (each) => {
      const points = [0, 1, ...each.map((shift, j) => (j + 1 + shift) / (each.length + 1))];
      expect(await errorOf(tableOf(points, exact), gridOf('neumann', 50), exact)).toBeLessThan(1e-12);
    }),
    SEEDED,
  );
});

test('Chebyshev points, and points with few digits, are taken as they are written', async () => {
  const chebyshev = even(41).map((share) => (1 - cos(PI * share)) / 2);
  expect(await errorOf(tableOf(chebyshev, exp), gridOf('neumann', 64), exp)).toBeLessThan(1e-13);
  for (const n of [4, 10])
    expect(
      await errorOf(
        tableOf([0, 0.2, 0.5, 0.8, 1], (x) => x * x),
        gridOf('neumann', n),
        (x) => x * x,
      ),
    ).toBeLessThan(1e-14);
});

test('points that almost coincide do not blow up the noise in their values', async () => {
  const points = [...even(21), 0.5 + 1e-8];
  expect(
    await errorOf(
      tableOf(points, (x) => sin(x).toFixed(4)),
      gridOf('neumann', 64),
      sin,
    ),
  ).toBeLessThan(64 * 5e-5);
});

test('in 2D and 3D each axis is interpolated, from a table or a matrix', async () => {
  const exact = (x, y, z = 0) => x ** 3 + 2 * x * y ** 2 - z * y;
  const from = gridOf('neumann', 6, 9, 5);
  const rows = sampled(from, (...point) => [...point, exact(...point)]).reverse();
  expect(await errorOf(['x,y,z,u', ...rows].join('\n'), gridOf('neumann', 8, 4, 7), exact)).toBeLessThan(1e-13);
  const matrix = even(7).map((x) => even(10).map((y) => exact(x, y)));
  for (const text of [matrix.join('\n'), JSON.stringify(matrix)]) {
    const { u, warnings } = await loaded(text, gridOf('neumann', 12, 16), ASKED);
    expect(distance(u, sampled(gridOf('neumann', 12, 16), exact))).toBeLessThan(1e-13);
    expect(warnings).toEqual([expect.stringMatching(/no coordinates.*evenly spaced over the box, with its walls/)]);
  }
});

test('what cannot be interpolated is refused, and what is doubtful gets a warning', async () => {
  const [line, sheet] = [gridOf('neumann', 64), gridOf('neumann', 8, 8)];
  await expect(loaded(tableOf(even(20, 0, 0.8), exp), line, ASKED)).rejects.toThrow(/does not cover the box/);
  await expect(loaded(tableOf([...even(20), 1], exp), line, ASKED)).rejects.toThrow(/x = 1 comes a second time/);
  await expect(loaded(['x,y,u', ...even(20).map((x) => [x, x * x, 1])].join('\n'), sheet, ASKED)).rejects.toThrow(
    /only in 1D/,
  );
  expect(
    (
      await loaded(
        tableOf(even(20), (x) => abs(x - 0.4)),
        line,
        ASKED,
      )
    ).warnings,
  ).toEqual([expect.stringMatching(/too coarse or too rough/)]);
  expect((await loaded(tableOf(even(50, -1, 1), exp), line, ASKED)).warnings).toEqual([
    expect.stringMatching(/only the part from 0 to 1/),
  ]);
});

test('a saved run is interpolated on request, on its own box or a smaller one', async () => {
  const lab = workspace().lab();
  const { runs } = await lab.run({
    equation: { f: '0' },
    domain: { bounds: [[0, 1]], n: 64 },
    initial: { u: 'sin(pi*x)' },
    time: { end: 0.25, steps: 1 },
  });
  const exact = (x) => sin(PI * x) * cos(PI / 4);
  const sources = await openDataSources(lab.store, {});
  const load = (grid, interpolate) => sources.values[sources.load({ run: runs[0].id, interpolate }, 'u', grid)];
  expect(() => load(gridOf('dirichlet', 100))).toThrow(/another grid.*"interpolate": true/);
  expect(distance(load(gridOf('dirichlet', 100), true), sampled(gridOf('dirichlet', 100), exact))).toBeLessThan(1e-14);
  const half = { ...gridOf('neumann', 50), bounds: [[0, 0.5]] };
  expect(distance(load(half, true), sampled(half, exact))).toBeLessThan(1e-11);
  load({ ...gridOf('dirichlet', 64), bounds: [[0, 2]] });
  expect(sources.warnings.at(-1)).toMatch(/Its box is \[0, 1\], but its values were put on \[0, 2\]/);
});
