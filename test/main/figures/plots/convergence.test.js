import { expect, test } from 'vitest';
import { convergencePlot, curvesOf, refinementsOf, workPlot } from '../../../../src-main/figures/plots/convergence';
import { runRecord } from '../../../renderer/records';

const quadratic = [10, 20, 40, 80].map((steps) => runRecord({ steps, error: steps ** -2 }));
const fit = { method: 'c_lie', in: 'time', n: [16], steps: null, byNorm: { energy: 2.03 } };
const numbers = ({ points }) => points.filter(({ y }) => !Number.isNaN(y)).map(({ x, y }) => [x, y]);

test('a zero error, a diverged run and a failed one are marks, and a waiting run is nothing', () => {
  const runs = [
    runRecord({ steps: 1, status: 'diverged', error: 1e300 }),
    runRecord({ steps: 2, status: 'failed' }),
    runRecord({ steps: 4, error: 0.5 }),
    runRecord({ steps: 8, error: 0 }),
    runRecord({ steps: 16, status: 'queued' }),
  ];
  const [line] = convergencePlot(curvesOf(runs, [], 'time'), 'time', 'energy').lines;
  expect(numbers(line)).toEqual([[0.25, 0.5]]);
  expect(line.marks.map(({ x, kind }) => [x, kind])).toEqual([
    [1, 'diverged'],
    [0.5, 'failed'],
    [0.125, 'zero'],
  ]);
});

test('the order guide has the slope it names, and lies under the curve', () => {
  const [{ label, from, to }] = convergencePlot(curvesOf(quadratic, [fit], 'time'), 'time', 'energy').guides;
  expect(label).toBe('order 2');
  expect(Math.log(to.y / from.y) / Math.log(to.x / from.x)).toBeCloseTo(2, 12);
  expect(from.y).toBeLessThan(from.x ** 2);
});

test('the floor is drawn at the reference’s error', () => {
  const { guides } = workPlot(curvesOf(quadratic, [], 'time'), 'transforms', 'energy', 1e-6);
  expect(guides.map(({ from, to }) => [from, to])).toEqual([
    [
      { x: 40, y: 1e-6 },
      { x: 320, y: 1e-6 },
    ],
  ]);
});

test('a study refined both ways has a curve for each grid, or for each step', () => {
  const runs = [16, 32].flatMap((n) => [10, 20, 40].map((steps) => runRecord({ n: [n], steps, error: 1 })));
  expect(refinementsOf(runs)).toEqual(['time', 'space']);
  expect(curvesOf(runs, [fit], 'time').map(({ label, fit }) => [label, fit?.byNorm.energy])).toEqual([
    ['c_lie, n = 16', 2.03],
    ['c_lie, n = 32', undefined],
  ]);
  expect(curvesOf(runs, [fit], 'space')).toHaveLength(3);
});
