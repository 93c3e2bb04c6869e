import { expect, test } from 'vitest';
import { unpacked } from '../../../src-main/figures/plots/sweep-packed';
import { estimateSeconds } from '../../../src-main/lab/estimate';
import { draftOf, workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';

/** u = (a + 100 b) · cos t · cos x. */
const waves = (sweep) =>
  studyWith({
    parameters: { a: 1, b: 0 },
    equation: { f: 0 },
    initial: { u: '(a + 100*b)*cos(x)' },
    observe: { left: { at: [0] } },
    sweep,
  });
const amplitudeOf = (value) => Math.round(1e6 * (value / Math.cos(1))) / 1e6;

test('a view holds one combination of the whole record', async () => {
  const { api, run } = workspace().lab();
  const time = { end: 1, steps: [10, 20, 40] };
  const whole = await run(studyWith({ time, sweep: { 'equation.mass': [2, 2, 1], 'equation.speed': ['1/2', 1] } }));
  const own = (list) => list.filter(({ combination }) => combination === 3);
  expect(await api.studyView(whole.id, 3)).toMatchObject({
    ...whole,
    combinations: [whole.combinations[3]],
    runs: own(whole.runs),
    references: own(whole.references),
    orders: own(whole.orders),
    axes: [
      { path: 'equation.mass', size: 3, texts: ['2', '2', '1'] },
      { path: 'equation.speed', size: 2, texts: ['1/2', '1'] },
    ],
    converges: true,
  });
  await expect(api.studyView(whole.id, 6)).rejects.toThrow('no combination 6');

  const { plot } = await api.sweepChart(whole.id, { result: 'order', y: '', held: { 'equation.speed': '1' } }, 'first');
  expect(plot.lines[0].points.map(({ y }) => y)).toEqual([5, 1].map((position) => whole.orders[position].order));
});

test('a large sweep is first drawn from a part, then whole, and its table is sorted and filtered by pages', async () => {
  const { api, run } = workspace().lab();
  const { id } = await run(waves({ 'parameters.a': { from: 1, to: 40 }, 'parameters.b': { from: 29, to: 0, by: -1 } }));
  for (const [extent, partial] of [
    ['first', true],
    ['whole', false],
  ]) {
    const chart = await api.sweepChart(id, { held: {} }, extent);
    const { heat, x, y } = unpacked(chart.plot);
    expect([chart.partial, heat.xs.length * heat.ys.length <= 1000, x.categories.at(-1)]).toEqual([
      partial,
      partial,
      '40',
    ]);
    const cells = heat.xs.flatMap((i) => heat.ys.map((j) => [i, j]));
    expect(cells.map(([i, j]) => amplitudeOf(heat.value(i, j)))).toEqual(
      cells.map(([i, j]) => Number(x.categories[i]) + 100 * y.categories[j]),
    );
  }
  const curve = await api.sweepChart(id, { x: 'parameters.b', y: '', held: { 'parameters.a': '7' } }, 'first');
  expect(curve).toMatchObject({ partial: false, controls: { held: [{ value: '7', texts: { length: 40 } }] } });
  expect(curve.plot.lines[0].points.map(({ y }) => amplitudeOf(y))).toEqual(
    [...Array(30).keys()].map((b) => 7 + 100 * b),
  );

  const asked = { filter: 'a > 38', sort: 'observe.left', descending: true, offset: 1, limit: 3 };
  const { rows, total } = await api.studyRuns(id, asked);
  expect([total, ...rows.map(({ observables }) => amplitudeOf(observables.left))]).toEqual([60, 2939, 2840, 2839]);
  await expect(api.studyRuns(id, { ...asked, sort: 'seq; DROP' })).rejects.toThrow('cannot be sorted');
  const { warnings, doubts } = await api.study(id);
  expect(await api.studyFindings(id)).toEqual({ warnings, doubts });
});

test('check counts a large sweep from a sample, and start refuses the one bad run that it missed', async () => {
  const { api, store } = workspace().lab();
  const sweep = { 'parameters.a': { from: 1, to: 2500 } };
  const withMass = (mass) => draftOf({ ...waves(sweep), equation: { f: 0, mass }, methods: ['lie', 'c_lie'] });
  expect(await api.check(withMass(0))).toMatchObject({ valid: true, runs: 5000, references: 0 });
  expect(await api.check(withMass('abs(a - 1200) - 20'))).toMatchObject({ valid: false });
  await expect(api.start(withMass('abs(a - 2498) - 0.5'), {})).rejects.toThrow('a = 2498');
  expect(store.all('SELECT 1 FROM studies UNION SELECT 1 FROM runs')).toEqual([]);
});

test('an estimate has the overhead per run that the latest short runs had', async () => {
  const { store, run } = workspace().lab();
  await run(waves({ 'parameters.a': { from: 1, to: 40 } }));
  // As if one had ended every 50 ms. Queueing adds 0.4 ms per run.
  store.run(
    `UPDATE results SET seconds = 1e-4, provenance = json_set(provenance, '$.finished',
       strftime('%Y-%m-%dT%H:%M:%fZ', 1e9 + 0.05 * seq, 'unixepoch'))`,
  );
  const { work } = store.get('SELECT work FROM runs');
  expect(estimateSeconds(store, 'simd', 1000 * work, 2, 1000)).toBeCloseTo(50.4, 1);
});
