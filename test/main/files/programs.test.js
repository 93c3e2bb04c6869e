// Files as other programs write them. Each of test/fixtures/files has a study beside it.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { distance, gridOf, loaded, reading, sampled } from './support';

const { PI, atan, cos, exp } = Math;
const curve = (x) => 1.25 * cos(PI * x) + x ** 2 / 2 + 0.1;
const surface = (x, y) => cos(PI * x) + 2 * y ** 2 + 0.1;

function fixture(name, changes = {}) {
  const bytesOf = (file) => readFileSync(new URL(`../../fixtures/files/${file}`, import.meta.url));
  const { domain, initial } = JSON.parse(bytesOf(`${name}.study.json`));
  const grid = { ...domain, n: domain.bounds.map(() => domain.n) };
  return { grid, read: () => loaded(bytesOf(name), grid, { u: { column: initial.u.column }, ...changes }) };
}

test.each([
  ['pd_noindex_periodic_gauss.csv', (x) => exp(-x * x), [/line 1 were taken for the header/]],
  ['paraview.csv', surface, []],
  ['ij_index.csv', surface, []],
  ['np_mesh_xx.npz', surface, []],
  ['t_x_u.csv', curve, [/also holds column "t"/]],
  ['np_uv_linear_u.txt', (x) => 1 - x, [/also holds column 2/]],
  ['xyz_2d.csv', surface, []],
  ['gp_table_col2.dat', curve, [/also holds column "type"/]],
  ['r_vector.csv', curve, []],
  ['pd_matrix.csv', surface, []],
  ['r_matrix.csv', surface, []],
  ['mma_kink.dat', (x) => 4 * atan(exp(x)), [], 5e-6],
  ['mma_frac.csv', curve, []],
  ['comsol_uv.txt', curve, [/also holds column "ut \(1\/s\)"/]],
  ['ml_v4.mat', curve, []],
])('%s', async (name, exact, expected, tolerance = 1e-14) => {
  const { grid, read } = fixture(name);
  const { u, warnings } = await read();
  expect(distance(u, sampled(grid, exact))).toBeLessThan(tolerance);
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('uneven points are named', async () => {
  await expect(fixture('cheb_named_pos.csv').read()).rejects.toThrow(
    /line 3, position = 0.038\d+ is not a point.*"interpolate": true/,
  );
});

test('a sparse u is refused, and no other array stands in for it', () =>
  expect(fixture('ml_sparse_u_plus.mat').read()).rejects.toThrow('"u" is a sparse matrix. Save full(…) of it.'));

test('a column that is one field is not the coordinates of another', async () => {
  const { grid, read } = fixture('np_uv_linear_u.txt', { v: { column: 2 } });
  const { v, warnings } = await read();
  expect(
    distance(
      v,
      sampled(grid, (x) => x ** 3 - 0.3),
    ),
  ).toBeLessThan(1e-15);
  expect(warnings).toEqual([]);
});

const LINE = gridOf('neumann', 4);
const RING = gridOf('periodic', 4);

test.each([
  ['x,u,v\n0,1,0\n.25,2,0\n.5,3,0\n.75,4,0\n1,5,0', /^data also holds column "v", which is not used\.$/],
  ['n,4\nx,u\n0,1\n.25,2\n.5,3\n.75,4\n1,5', /also holds line 1 \("n,4"\)/],
  ['1 5\n.75 4\n.5 3\n.25 2\n0 1', /reordered by column 1/],
  ['s,u\n0,1\n.1,2\n.5,3\n.9,4\n1,5', /also holds column "s"/],
  ['{"time": 3, "u": [1, 2, 3, 4, 5], "w": [0]}', /also holds "time" and "w", which are not used/],
  ['x,u\n0,1\n.2,2\n.5,3\n.8,4\n1,5', /up to 20% of the spacing away/],
  ['index,u\n4,1\n3,2\n0,3\n1,4\n2,5', /also holds column "index"/],
])('what is neither the field nor surely its coordinates is named: %j', async (text, pattern) => {
  expect(await loaded(text, LINE)).toMatchObject({ u: [1, 2, 3, 4, 5], warnings: [expect.stringMatching(pattern)] });
});

test.each([
  ['0\n1.5\n2.5\n3.5\n4.5', [1.5, 2.5, 3.5, 4.5], [/taken for the header/]],
  ['0\n0.0\n1.0\n0.5\n0.0', [0, 1, 0.5, 0], [/taken for the header/]],
  ['0\n0.3\n0.7\n0.3\n1e-17', [0, 0.3, 0.7, 0.3], [/taken for values/]],
  ['0\n1\n0.5\n-1\n0', [0, 1, 0.5, -1], []],
  ['0\n1.0\n0.0\n-1.0', [0, 1, 0, -1], []],
  ['0,1\n0.0,1.5\n0.25,2.5\n0.5,3.5\n0.75,4.5', [1.5, 2.5, 3.5, 4.5], [/taken for the header/]],
  [',0\n0,1.5\n1,2.5\n2,3.5\n3,4.5', [1.5, 2.5, 3.5, 4.5], []],
])("a first row that may be pandas' header is never settled in silence: %j", async (text, u, warnings) => {
  expect(await loaded(text, RING)).toMatchObject({ u, warnings: warnings.map((each) => expect.stringMatching(each)) });
});

test('a matrix whose labels are coordinates is placed by them', async () => {
  const [grid, points] = [gridOf('periodic', 4, 4), [0.75, 0, 0.5, 0.25]];
  const table = (corner, valueAt) =>
    [[corner, ...points], ...points.map((a) => [a, ...points.map((b) => valueAt(a, b))])].join('\n');
  const exact = (x, y) => x + 10 * y;
  for (const text of [
    table('', exact),
    table('x', exact),
    table('y', (y, x) => exact(x, y)),
    table('y\\x', (y, x) => exact(x, y)),
  ])
    expect(await loaded(text, grid), text).toMatchObject({ u: sampled(grid, exact), warnings: [] });
});

test('each field has a sentence on how it was read', async () => {
  const { readings, warnings } = await fixture('comsol_uv.txt', { v: {} }).read();
  expect(warnings).toEqual([]);
  expect(readings).toEqual([
    { field: 'u', text: 'u is column "u (1)" of data, read as a table: 9 values with x from column "x".' },
    { field: 'v', text: 'v is column "ut (1/s)" of data, read as a table: 9 values with x from column "x".' },
  ]);
  expect((await loaded('1\n2\n3\n4', RING, { u: {}, v: {} })).warnings).toEqual([
    expect.stringMatching(/u and v were given the same values/),
  ]);
});

test('fields of any name are told apart, and none stands in for another', async () => {
  const text = 'x,a,a_t,A,i\n0,1,2,3,4\n.25,1,2,3,5\n.5,1,2,3,6\n.75,1,2,3,7';
  expect(await loaded(text, RING, { a: {}, a_t: {}, A: {}, i: {} })).toMatchObject({
    a: [1, 1, 1, 1],
    a_t: [2, 2, 2, 2],
    A: [3, 3, 3, 3],
    i: [4, 5, 6, 7],
    warnings: [],
  });
  await expect(loaded('b\n1\n2\n3\n4', RING, { a: {}, b: {} })).rejects.toThrow(/no column "a"/);
  await expect(loaded('{"A": [1, 2, 3, 4]}', RING, { a: {}, A: {} })).rejects.toThrow(/no array "a"/);
  await expect(loaded('{"u": "sin(x)", "w": [1, 2, 3, 4]}', RING)).rejects.toThrow('"u" is text');
});

test('a complex field is read from two columns, or from real data', async () => {
  const text = 'x,u_re,u_im,v_re,v_im\n0,1,2,3,4\n.25,1,2,3,4\n.5,1,2,3,4\n.75,1,2,3,4';
  const all = (value) => new Array(4).fill(value);
  expect(await loaded(text, RING, { u: {}, v: {} }, true)).toMatchObject({
    u_re: all(1),
    u_im: all(2),
    v_re: all(3),
    v_im: all(4),
    warnings: [],
  });
  expect(await loaded(text.replaceAll('u_', 'psi_'), RING, { u: { column: 'psi' } }, true)).toMatchObject({
    u_re: all(1),
    u_im: all(2),
  });
  expect(await loaded('7\n7\n7\n7', RING, { u: {} }, true)).toMatchObject({ u_re: all(7), u_im: all(0), warnings: [] });
  await expect(loaded(text, RING)).rejects.toThrow(/complex numbers, but u is real/);
  await expect(loaded('0,1+2i\n.25,1+2i\n.5,1+2i\n.75,1+2i', RING)).rejects.toThrow(/complex numbers as text/);
});

test('a file is parsed once, however often the study is checked', () => {
  const text = 'x,u\n0,1\n.25,2\n.5,3\n.75,4';
  expect(reading(text, RING)).toBe(reading(text, RING));
  expect(reading(text.replace('4', '5'), RING).values[3]).toBe(5);
});
