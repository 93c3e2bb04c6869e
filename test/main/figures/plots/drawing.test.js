import { expect, test } from 'vitest';
import { toldApart } from '../../../../src-main/figures/plots/coinciding';
import { usualRange } from '../../../../src-main/figures/plots/colour-map';
import { enveloped } from '../../../../src-main/figures/plots/envelope';
import { held } from '../../../../src-main/figures/plots/format';
import { viewOf, withColours } from '../../../../src-main/figures/plots/look';
import { fullTitle } from '../../../../src-main/figures/plots/plot';

const upTo = (length) => Array.from({ length }, (_, index) => index);
const axes = { x: { label: 'x' }, y: { label: 'y' } };

test('the envelope of a fast oscillation reaches both extremes in every column, and a zoom gives the samples back', () => {
  // One period per column, so that every twentieth sample alone would be constant.
  const points = upTo(10_000).map((x) => ({ x, y: x === 5003 ? NaN : Math.cos((2 * Math.PI * x) / 20) }));
  const drawn = (x) => enveloped({ ...axes, lines: [{ points }] }, { x }, 500).lines[0].points;
  const whole = drawn([0, 10_000]);
  expect(whole.length).toBeLessThanOrEqual(4 * 500 + 1);
  for (const column of upTo(500)) {
    const values = whole.filter(({ x }) => Math.floor(x / 20) === column).map(({ y }) => y);
    expect(values).toEqual(expect.arrayContaining([1, -1]));
  }
  expect(whole).toContainEqual({ x: 5003, y: NaN });
  expect(drawn([100, 200]).filter(({ x }) => x >= 100 && x <= 200)).toEqual(points.slice(100, 201));
});

const powerLaw = (label, factor, length) => ({
  label,
  points: upTo(length).map((k) => ({ x: 2 ** -k, y: factor * 4 ** -k })),
});

test('coinciding curves take turns with their markers, and are named', () => {
  const lines = [powerLaw('a', 1, 9), powerLaw('apart', 30, 9), powerLaw('b', 1.001, 9), powerLaw('c', 1, 9)];
  const plot = toldApart({ ...axes, lines });
  const marked = plot.lines.map(({ points }) => points.flatMap(({ unmarked }, k) => (unmarked ? [] : [k])));
  expect(marked).toEqual([[0, 3, 6], upTo(9), [1, 4, 7], [2, 5, 8]]);
  expect(new Set([0, 2, 3].map((index) => String(plot.lines[index].dash))).size).toBe(3);
  expect(plot.caption).toBe('The curves of a, b and c coincide.');
});

test('coinciding curves of few points nest their markers', () => {
  const { lines } = toldApart({ ...axes, lines: [powerLaw('a', 1, 3), powerLaw('b', 1, 3)] });
  expect(lines[1].markerScale).toBeGreaterThan(lines[0].markerScale ?? 1);
  expect(lines.flatMap(({ points }) => points).some(({ unmarked }) => unmarked)).toBe(false);
});

test('a colour range leaves out a brief peak, but not growth to the end', () => {
  expect(usualRange(upTo(50).map((k) => [k === 20 ? -30 : -1, 2]))).toEqual([-1, 2]);
  expect(usualRange(upTo(50).map((k) => [0, 2 ** k]))).toEqual([0, 2 ** 49]);
  expect(usualRange(upTo(50).map((k) => [0, k === 20 ? 1 : 0]))).toEqual([0, 1]);
  expect(usualRange([])).toBeNull();
});

test('a look sets either end of a range, and one that cannot be drawn is ignored', () => {
  const plot = { ...axes, heat: { xs: [0, 1], ys: [0, 2], scale: { range: [1, 10], log: true } } };
  expect(viewOf(plot, { x: [undefined, 0.5], y: [3] })).toEqual({ x: [0, 0.5], y: [0, 2] });
  expect(withColours(plot, { colour: [2], map: 'greys' }).heat.scale).toMatchObject({ range: [2, 10], map: 'greys' });
  for (const colour of [[-1], [NaN]]) expect(withColours(plot, { colour }).heat.scale.range).toEqual([1, 10]);
});

test('a title outside the window says when, where, and whether in doubt', () => {
  expect(fullTitle('u', { time: 0, place: 'z = 1', doubted: true })).toBe('u at t = 0, z = 1 (in doubt)');
  expect(fullTitle('Convergence', {})).toBe('Convergence');
});

test.each([
  [0.12812345, 3e-6, '0.12812'],
  [0.12, 3e-6, '0.12000'],
  [-1.23456, 0.02, '−1.2'],
  [0.99996, 3e-4, '1.000'],
  [12345.6, 30, '1.23e4'],
  [1.23456e-7, 4e-11, '1.235e-7'],
  [0.0355, 0.09, '0 ± 0.09'],
  [1e-17, 2e-6, '0 ± 2e-6'],
  [Math.PI, 1e-16, '3.141592654'],
  [Math.PI, null, '3.141592654'],
])('%d with an error of %d shows as %s', (value, error, text) => {
  expect(held(value, error)).toBe(text);
});
