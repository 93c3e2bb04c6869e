import { expect, test } from 'vitest';
import { curvePlot, mapPlot } from '../../../../src-main/figures/plots/sweep';
import { axesOf, runsAt, suitsLog } from '../../../../src-main/figures/plots/sweep-choices';
import { factorsOf, resultsOf } from '../../../../src-main/figures/plots/sweep-samples';
import { runRecord } from '../../../renderer/records';

const SEED = 'initial.u.random.seed';

/** error = a·seed²/steps, but the run with a = 2 and seed 3 diverges. */
const runs = [2, 1].flatMap((a) =>
  [1, 2, 3].flatMap((seed) =>
    [1, 4].map((steps) =>
      runRecord({
        id: `${a} ${seed} ${steps}`,
        combination: 3 * a + seed,
        sweep: { 'parameters.a': a, [SEED]: seed },
        steps,
        ...(a === 2 && seed === 3 ? { status: 'diverged' } : { error: (a * seed ** 2) / steps }),
      }),
    ),
  ),
);
const study = { runs, sweepPaths: ['parameters.a', SEED], orders: [], norm: 'energy' };
const [a, seed, steps] = factorsOf(study);
const [error] = resultsOf(study);

test('by default the curve is against the parameter, at the finest step, with a median across seeds', () => {
  expect(axesOf([a, seed, steps], { held: {} })).toEqual({ x: a, y: undefined });
  const [line] = curvePlot(runsAt(runs, [seed, steps], { held: {} }), error, a, false, true).lines;
  expect(line.points.map(({ x, y }) => [x, y])).toEqual([
    [1, 1],
    [2, 1.25],
  ]);
  expect(line.points[0].runId).toBe('1 2 4');
  expect(line.band).toEqual([
    { x: 1, low: 0.25, high: 2.25 },
    { x: 2, low: 0.5, high: 2 },
  ]);
  expect(line.marks).toMatchObject([{ x: 2, kind: 'diverged', runId: '2 3 4' }]);
});

test('a heat map has a cell a pair of values, and no number where the run diverged', () => {
  const { heat, x, y } = mapPlot(runsAt(runs, [steps], { held: { [steps.key]: '1' } }), error, a, seed, true);
  expect([x.categories, y.categories]).toEqual([
    ['1', '2'],
    ['1', '2', '3'],
  ]);
  expect([heat.value(0, 2), heat.value(1, 1), heat.value(1, 2)]).toEqual([9, 8, NaN]);
  expect(heat.cell(1, 2)).toEqual({ runId: '2 3 1', mark: 'diverged' });
});

test('a zero error is marked on a linear axis too', () => {
  const [line] = curvePlot([{ ...runs[0], error: { energy: 0 } }], error, a, false, false).lines;
  expect([line.points[0].y, line.marks[0].kind]).toEqual([NaN, 'zero']);
});

test('geometric values get a logarithmic axis', () => {
  expect([[1, 4, 16, 64], [1, 10, 100], [1, 11, 21, 31], [0, 1, 100], null].map(suitsLog)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
