import { expect, test } from 'vitest';
import { curvePlot, mapPlot } from '../../../../src-main/figures/plots/sweep';
import { axesOf, runsAt, suitsLog } from '../../../../src-main/figures/plots/sweep-choices';
import { packed, unpacked } from '../../../../src-main/figures/plots/sweep-packed';
import { factorsOf, resultsOf, withChosenMethodsJoined } from '../../../../src-main/figures/plots/sweep-samples';
import { thinnedCurves } from '../../../../src-main/figures/plots/sweep-thin';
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

test('a point or a cell is marked if any run behind it is in doubt', () => {
  const doubts = [{ kind: 'drift', message: 'The energy drifts.' }];
  const finest = runs.filter((run) => run.steps === 4).map((run) => (run.id === '1 3 4' ? { ...run, doubts } : run));
  expect(curvePlot(finest, error, a, false, true).lines[0].points.map(({ doubted }) => doubted)).toEqual([true, false]);
  const { heat } = unpacked(packed(mapPlot(finest, error, a, seed, true)));
  expect([heat.cell(0, 2), heat.cell(1, 2), heat.value(1, 1)]).toEqual([
    { runId: '1 3 4', doubted: true },
    { runId: '2 3 4', mark: 'diverged', doubted: false },
    2,
  ]);
});

test('a thinned curve keeps a lone peak, dip, doubt and divergence', () => {
  const points = Array.from({ length: 50_000 }, (_, x) => ({ x, y: x / 50_000 }));
  [points[12_345].y, points[30_001].y, points[777].doubted, points[40_010].y] = [9, -9, true, NaN];
  const marks = [{ x: 40_010, kind: 'diverged' }];
  const [line] = thinnedCurves({ lines: [{ points, marks }] }).lines;
  expect(line.points.length).toBeLessThanOrEqual(2001);
  expect(line.points).toEqual(expect.arrayContaining([0, 777, 12_345, 30_001, 49_999].map((x) => points[x])));
  expect(line.marks).toEqual(marks);
});

test('methods that a tolerance chose make one curve, and methods that the study named make one each', () => {
  const labelsOf = (tolerance, combinations) => {
    const runs = combinations.map((combination, k) =>
      runRecord({ combination, method: k % 2 ? 'bm02' : 'c_lie4', sweep: { 'parameters.a': combination }, error: 1 }),
    );
    const joined = withChosenMethodsJoined({ ...study, tolerance, runs });
    return curvePlot(joined.runs, error, a, false, true).lines.map(({ label }) => label);
  };
  expect(labelsOf(1e-6, [0, 1, 2])).toEqual(['bm02 or c_lie4']);
  expect(labelsOf(1e-6, [0, 0, 1, 1])).toEqual(['c_lie4', 'bm02']);
});
