import { describe, expect, test } from 'vitest';
import { colourOf } from '../../../../src-main/figures/compare/items';
import { labelsOf } from '../../../../src-main/figures/compare/labels';
import { filmOf, sceneOf, sheetOf, tableOf } from '../../../../src-main/lab/compare-export';
import { workspace } from '../../../support/kglab';
import { amplitude, freeWave } from '../../../support/waves';

/** Runs the studies, and gives the function that sets them side by side under a view. */
async function compared(...studies) {
  const { run, api } = workspace().lab();
  const ids = [];
  for (const study of studies) ids.push((await run(study)).id);
  const { items } = await api.comparedItems(ids);
  return Object.assign((view = {}) => sceneOf(api, '', items, view), { ids });
}

const near = (value) => expect.closeTo(value, 11);
const panel = ({ panels }, start) => panels.find(({ title }) => title.startsWith(start)).plot;
const titles = ({ panels }) => panels.map(({ title }) => title);
const labelsFor = async (...studies) => labelsOf((await (await compared(...studies))()).entrants);

describe('a legend', () => {
  test('says what differs', async () => {
    const finer = { time: { end: 1, steps: 20 }, methods: ['lie'] };
    expect(await labelsFor(freeWave('x', { a: 0.3 }), freeWave('y', { a: 0.5 }))).toEqual(['A: a = 0.3', 'B: a = 0.5']);
    expect(await labelsFor(freeWave('x'), freeWave('y', {}, finer))).toEqual([
      'A: c_lie, 10 steps',
      'B: lie, 20 steps',
    ]);
  });

  test('gives in full the numbers that would read alike', async () => {
    expect(await labelsFor(freeWave('x'), freeWave('x', { a: 1 + 1e-9 }))).toEqual(['A: a = 1', 'B: a = 1.000000001']);
  });

  test('takes the names where nothing differs, or much', async () => {
    const other = (name) => freeWave(name, { a: 2, m: 1 }, { equation: { f: 'sin(u)' }, methods: ['lie'] });
    expect(await labelsFor(freeWave('One'), freeWave('Two'))).toEqual(['A: One', 'B: Two']);
    expect(await labelsFor(freeWave('One'), other('Two'))).toEqual(['A: One', 'B: Two']);
    expect(await labelsFor(freeWave('One'), other('One'))).toEqual(['A: a = 1, …', 'B: a = 2, …']);
  });
});

describe('sweeps', () => {
  const sweeping = (m, sweep) => freeWave(`Mass ${m}`, { m }, { sweep });

  test('are overlaid, and subtracted at the values that both have', async () => {
    const scene = await compared(sweeping(0, { a: [1, 2, 3] }), sweeping(1, { a: [4, 3, 2] }));
    const sheet = await sheetOf(await scene());
    const curve = (m, values) => values.map((a) => ({ x: a, y: near(amplitude(a, m)) }));
    expect(panel(sheet, 'Sweeps overlaid').lines).toMatchObject([
      { label: 'A: m = 0', colour: colourOf(0), points: curve(0, [1, 2, 3]) },
      { label: 'B: m = 1', colour: colourOf(1), points: curve(1, [2, 3, 4]) },
    ]);
    const points = [2, 3].map((a) => ({ x: a, y: near(amplitude(a, 1) - amplitude(a, 0)) }));
    expect(panel(sheet, 'Difference').lines).toMatchObject([{ label: 'B − A', colour: colourOf(1), points }]);
  });

  test('over formulas share one axis, whatever their order', async () => {
    const over = (...values) => sweeping(0, { 'initial.u': values });
    const scene = await compared(over('cos(x)', '2*cos(x)'), over('3*cos(x)', 'cos(x)'));
    const { x, lines } = panel(await sheetOf(await scene()), 'Sweeps overlaid');
    expect(x.categories).toEqual(['cos(x)', '2*cos(x)', '3*cos(x)']);
    expect(lines[1].points).toMatchObject([0, 2].map((x) => ({ x, y: near(amplitude(x + 1, 0)) })));
  });

  test('of two parameters are heat maps on one scale, with their difference', async () => {
    const later = freeWave('Later', {}, { time: { end: 2, steps: 10 }, sweep: { m: [1, 2], a: [2, 3] } });
    const scene = await compared(sweeping(0, { a: [1, 2, 3], m: [0, 1] }), later);
    const sheet = await sheetOf(await scene());
    expect(titles(sheet)).toEqual(['A: end = 1', 'B: end = 2', 'B − A']);
    const [a, b, difference] = sheet.panels.map(({ plot }) => plot);
    expect(a.heat.scale).toEqual(b.heat.scale);
    expect([difference.x.categories, difference.y.categories]).toEqual([['2', '3'], ['1']]);
    expect(difference.heat.value(1, 0)).toEqual(near(amplitude(3, 1, 2) - amplitude(3, 1, 1)));

    const curves = await sheetOf(await scene({ y: '', held: { 'parameters.m': '0' } }));
    expect(curves.caption).toContain('B has no run with m = 0, so it shows m = 1.');
    expect(panel(curves, 'Sweeps').lines.map(({ label }) => label)).toEqual(['A: m = 0, end = 1', 'B: m = 1, end = 2']);
  });

  test('start at a value that all have, follow one choice, and can be unlinked', async () => {
    const scene = await compared(sweeping(0, { a: [1, 2, 3] }), sweeping(1, { a: [2, 3, 4] }));
    const values = async (view) => (await scene(view)).entrants.map(({ run }) => run.input.parameters.a);
    expect(await values()).toEqual([2, 2]);
    expect(await values({ held: { 'parameters.a': '3' } })).toEqual([3, 3]);
    expect(await values({ held: { 'parameters.a': '4' } })).toEqual([3, 4]);
    const [{ item }] = (await scene()).entrants;
    expect(await values({ own: { [scene.ids[0]]: item.study.runs[0].id } })).toEqual([1, 2]);
  });
});

test('the error curves of an item have its colour, and say their method', async () => {
  const study = (a) =>
    freeWave('x', { a }, { equation: { f: 'sin(u)' }, time: { end: 1, steps: [20, 40] }, methods: ['c_lie', 'lie'] });
  const scene = await compared(study(1), study(2));
  const lines = async (view) => panel(await sheetOf(await scene(view)), 'Convergence').lines;
  expect((await lines()).map(({ label, colour }) => [label, colour])).toEqual(
    [0, 1].flatMap((index) =>
      ['c_lie', 'lie'].map((method) => [`${'AB'[index]}: a = ${index + 1}, ${method}`, colourOf(index)]),
    ),
  );
  expect((await lines({ held: { ':method': 'lie' } })).map(({ label }) => label)).toEqual(['A: a = 1', 'B: a = 2']);
});

describe('solutions', () => {
  const finer = { domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 24 }, time: { end: 1, steps: 20 } };

  test('have a difference against time, and a space–time map of it', async () => {
    const scene = await compared(freeWave('x'), freeWave('y', { m: 1 }, { ...finer, output: { frames: 21 } }));
    const sheet = await sheetOf(await scene({ tab: 'Over time', norm: 'l2' }));
    const gap = (t) => amplitude(1, 1, t) - amplitude(1, 0, t);
    const { points } = panel(sheet, 'Difference against time').lines[0];
    expect(points.slice(1)).toEqual(
      Array.from({ length: 10 }, (_, i) => ({
        x: near((i + 1) / 10),
        y: near(Math.sqrt(Math.PI) * Math.abs(gap((i + 1) / 10))),
      })),
    );
    const { xs, ys, value } = panel(sheet, 'B − A').heat;
    expect([xs.length, ys.length]).toEqual([24, 11]);
    expect(value(5, 7)).toEqual(near(gap(0.7) * Math.cos((5 * Math.PI) / 12)));
    expect(panel(sheet, 'A:').heat.scale).toEqual(panel(sheet, 'B:').heat.scale);
  });

  test('keep one scale in every frame, which holds all frames of all runs', async () => {
    const scene = await compared(freeWave('x'), freeWave('y', { a: 3 }));
    const { sheetAt } = await filmOf(await scene());
    for (const index of [10, 0, 5]) {
      const sheet = await sheetAt(index);
      expect(panel(sheet, 'Solutions overlaid').y.range).toEqual([near(-3), near(3)]);
      expect(panel(sheet, 'B − A').y.range).toEqual([near(-2), near(2)]);
    }
    const loose = await sheetOf(await scene({ steady: false }));
    expect(panel(loose, 'Solutions overlaid').y.range[1]).toEqual(near(amplitude(3, 0)));
  });

  test('are subtracted from whichever item is chosen', async () => {
    const scene = await compared(freeWave('x'), freeWave('y', { a: 3 }), freeWave('z', { a: 7 }));
    const { lines } = panel(await sheetOf(await scene({ base: scene.ids[1], time: 0 })), 'Differences from B');
    expect(lines.map(({ label, colour, points }) => [label, colour, points[0].y])).toEqual([
      ['A − B', colourOf(0), near(-2)],
      ['C − B', colourOf(2), near(4)],
    ]);
  });
});

test('the table gives an estimate with the digits that hold, and says why another run has none', async () => {
  const scene = await (await compared(freeWave('Light', { m: 0 }), freeWave('Heavy', { m: 1 })))();
  const errors = (size) => ({ energy: size, weak: size, l2: size, max: size });
  scene.entrants[0].run.estimate = { time: errors(4e-4), space: errors(1e-9), observables: { left: 3e-4 } };
  const texts = Object.fromEntries(
    (await tableOf(scene)).flatMap(({ rows }) => rows.map((row) => [row.key, row.texts])),
  );
  expect(texts).toMatchObject({
    'estimate.time.energy': ['4e-4', 'not verified'],
    'observe.left': [amplitude(1, 0).toFixed(3), amplitude(1, 1).toPrecision(6)],
    'statistics.left.min': [amplitude(1, 0).toFixed(3), amplitude(1, 1).toPrecision(4)],
    'statistics.left.frequency': ['none: no whole period', 'none: no whole period'],
  });
});
