import { expect, test } from 'vitest';
import { colourScale } from '../../../../src-main/figures/plots/colour-map';
import { planePlot, spaceTimePlot } from '../../../../src-main/figures/plots/fields';
import { driftPlot } from '../../../../src-main/figures/plots/series';

const scale = colourScale('u', [0, 1]);
const upTo = (length) => Array.from({ length }, (_, index) => index);

test('a slice of u = 100x + 10y + z has that value, across each axis', () => {
  const axes = [upTo(3), upTo(4), upTo(5)];
  const u = axes[0].flatMap((x) => axes[1].flatMap((y) => axes[2].map((z) => 100 * x + 10 * y + z)));
  const cut = (axis) =>
    planePlot({ axes, u: Float64Array.from(u), v: new Float64Array() }, 'u', scale, { axis, index: 1 });
  expect([0, 1, 2].map((axis) => cut(axis).heat.value(2, 3))).toEqual([123, 213, 231]);
  expect([0, 1, 2].map((axis) => cut(axis).x.label + cut(axis).y.label)).toEqual(['yz', 'xz', 'xy']);
});

test('uneven frames stand at their true times', () => {
  const times = [0, 0.8, 1];
  const { heat } = spaceTimePlot(
    { axes: [times, [0]], u: Float64Array.from(times), v: new Float64Array() },
    'u',
    scale,
  );
  const shownAt = (time) =>
    heat.value(
      0,
      heat.ys.findIndex((t) => t >= time),
    );
  expect([0.3, 0.5, 0.85, 0.95].map(shownAt)).toEqual([0, 0.8, 0.8, 1]);
});

test('a signed field is coloured symmetrically about zero', () => {
  expect(colourScale('u', [-1, 2])).toMatchObject({ range: [-2, 2], map: 'diverging' });
  expect(colourScale('u', [-0.01, 6])).toEqual({ label: 'u', range: [-0.01, 6] });
});

test('energy drift is relative, unless the energy starts at zero', () => {
  const drift = (energy) => driftPlot([{ series: { times: [0, 1, 2], energy } }]).lines[0].points.map(({ y }) => y);
  expect(drift([-4, -3, null])).toEqual([0, 0.25, NaN]);
  expect(drift([0, 2, 3])).toEqual([0, 2, 3]);
});
