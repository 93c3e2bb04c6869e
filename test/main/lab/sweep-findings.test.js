import { expect, test } from 'vitest';
import { workspace } from '../../support/kglab';

/** u = a · cos(m t), the same everywhere. */
const swing = (changes) => ({
  parameters: { a: 2, m: 1 },
  equation: { f: 0, mass: 'm' },
  domain: { bounds: [[0, 1]], boundary: 'periodic', n: 8 },
  initial: { u: 'a' },
  observe: { centre: { at: [0.5] } },
  ...changes,
});

const pointsOf = ({ plot }) => plot.lines[0].points.map(({ y }) => y);

test('a sweep plots statistics, and filters test them', async () => {
  const { api, run } = workspace().lab();
  const { id } = await run(swing({ time: { end: '20*pi', steps: 4000 }, sweep: { 'parameters.m': [1, 2, 3] } }));
  const plotted = async (key) =>
    pointsOf(await api.sweepChart(id, { result: `statistics.centre.${key}`, held: {} }, 'whole'));
  expect(await plotted('frequency')).toEqual([1, 2, 3].map((m) => expect.closeTo(m, 1)));
  expect(await plotted('crossings')).toEqual([20, 40, 60]);
  for (const [filter, masses] of [
    ['centre.frequency > 1.5', [3, 2]],
    ['statistics.centre.crossings = 20', [1]],
    ['centre.min < -1.9 centre.max > 1.9 centre.mean < 0.1', [3, 2, 1]],
  ]) {
    expect(
      (await api.listRuns({ filter })).rows.map(({ sweep }) => sweep['parameters.m']),
      filter,
    ).toEqual(masses);
  }
});

test('a sweep with a stop condition plots lifetimes, and tells them from runs that reached the end', async () => {
  const { api, run } = workspace().lab();
  const time = { start: 10, end: 12, steps: 2000, stop: 'centre < 0' };
  const { id, runs } = await run(swing({ time, sweep: { 'parameters.m': [0.5, 1, 2] } }));
  expect(runs.map(({ stopped }) => stopped)).toEqual([false, true, true]);
  const chart = await api.sweepChart(id, { held: {} }, 'whole');
  expect(pointsOf(chart)).toEqual([12, 10 + Math.PI / 2, 10 + Math.PI / 4].map((t) => expect.closeTo(t, 2)));
  expect(chart.notes).toEqual([expect.stringContaining('In 1 run the stop condition did not hold')]);
  for (const [filter, masses] of [
    ['stopped = true time > 11', [1]],
    ['stopped = false', [0.5]],
    ['time < 11', [2]],
  ]) {
    expect(
      (await api.listRuns({ filter })).rows.map(({ sweep }) => sweep['parameters.m']),
      filter,
    ).toEqual(masses);
  }
});
