import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { emptyTrash, moveToTrash } from '../../../src-main/store/trash';
import { workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';

async function library() {
  const lab = workspace().lab();
  const measured = await lab.run(
    studyWith({ name: 'Écarts 100%', methods: ['lie', 'bm02'], time: { end: 1, steps: [10, 20] } }),
  );
  const swept = await lab.run(
    studyWith({ name: "alone'); DROP TABLE runs; --", parameters: { a: 1 }, sweep: { 'parameters.a': [1, 64] } }),
  );
  await lab.api.annotate(swept.id, { tags: ['for paper', ' for paper '], notes: 'Looks odd' });
  return { ...lab, measured, swept };
}

test('filters find runs, and the studies that have them', async () => {
  const { api, measured, swept } = await library();
  const cases = [
    ['error < 1e9', 4, [measured]],
    ['error<1e-4', 2, [measured]],
    ['error.max > 1e-4 method:BM02', 0, []],
    ['method:lie steps >= 20', 1, [measured]],
    ['method != c_lie', 4, [measured]],
    ['a = 64', 1, [swept]],
    ['parameters.a != 64', 1, [swept]],
    ['tag:"for paper"', 2, [swept]],
    ['status:done', 6, [swept, measured]],
    ['status:diverged', 0, []],
    ['écarts', 4, [measured]],
    ['%', 4, [measured]],
    ['"looks odd" drop', 2, [swept]],
    [`study:${swept.id}`, 2, [swept]],
  ];
  for (const [filter, runs, studies] of cases) {
    expect((await api.listRuns({ filter })).rows, filter).toHaveLength(runs);
    expect(
      (await api.listStudies({ filter })).rows.map(({ id }) => id),
      filter,
    ).toEqual(studies.map(({ id }) => id));
  }
  await expect(api.listRuns({ filter: 'error < small' })).rejects.toThrow('with a number');
  await expect(api.listRuns({ filter: 'status:dome' })).rejects.toThrow('Did you mean "done"');
});

test('pages follow one another, and runs with no error sort last', async () => {
  const { api } = await library();
  const [first, second] = await Promise.all([0, 4].map((offset) => api.listRuns({ sort: 'error', offset, limit: 4 })));
  expect(first.rows.map(({ method, steps }) => `${method} ${steps}`)).toEqual([
    'bm02 20',
    'bm02 10',
    'lie 20',
    'lie 10',
  ]);
  expect([first.more, second.more, ...second.rows.map(({ error }) => error)]).toEqual([true, false, null, null]);
});

test('a deletion can be undone until it is erased', async () => {
  const { api, store, measured, swept } = await library();
  await api.remove(measured.id);
  await api.remove(swept.runs[0].id);
  expect((await api.listStudies({})).rows).toMatchObject([
    { id: swept.id, runCount: 1, finishedCount: 1, tags: ['for paper'] },
  ]);
  await api.restore(measured.id);
  expect(await api.study(measured.id)).toEqual(measured);
  await expect(api.remove(measured.references[0].id)).rejects.toThrow('reference');

  moveToTrash(store, measured.id, 0);
  emptyTrash(store);
  await expect(api.restore(measured.id)).rejects.toThrow('too late');
});

/** u = a · cos t · cos x, whose greatest value at the end is a · |cos T|. */
const wave = (name, changes) =>
  studyWith({
    name,
    parameters: { a: 1 },
    equation: { f: 0 },
    initial: { u: 'a * cos(x)' },
    observe: { peak: { max: 'u' }, 'at origin': { at: [0] } },
    ...changes,
  });

test('filters take observables and any input, and refuse a name that no run has', async () => {
  const { api, run } = workspace().lab();
  await run(wave('swept', { sweep: { 'parameters.a': [1, 2, 3] } }));
  await run(wave('long', { time: { end: '64*pi', steps: 7 }, parameters: { a: 1.5, mass: 9 } }));
  const walls = { bounds: [[0, 3]], boundary: 'neumann', n: 16, dealias: true };
  const random = (seed) => ({ random: { decay: 3, seed } });
  const noisy = await run(
    studyWith({ name: 'noisy', equation: { f: 0, mass: 2 }, domain: walls, initial: { u: random(4), v: random(5) } }),
  );
  await api.annotate(noisy.id, { notes: 'see:appendix' });
  const found = async (filter) =>
    (await api.listRuns({ filter })).rows.map(({ studyName, sweep }) => sweep['parameters.a'] ?? studyName).reverse();
  const cases = [
    ['peak > 1', [2, 3, 'long']],
    ['observe.peak < 1', [1]],
    ['"at origin" > 1.55', [3]],
    ['end > 100', ['long']],
    ['time.end <= 1 a != 2', [1, 3]],
    ['time > 201', ['long']],
    ['equation.mass = 2', ['noisy']],
    // A parameter wins over the input of that name.
    ['mass > 1', ['long', 'noisy']],
    ['mass = 0', [1, 2, 3]],
    ['boundary:neumann', ['noisy']],
    ['domain.boundary != neumann end < 2', [1, 2, 3]],
    ['dealias = true', ['noisy']],
    ['seed = 5', ['noisy']],
    ['initial.u.random.seed = 5', []],
    ['initial.u = a*cos(x) a > 2', [3]],
    ['initial.u > 0', []],
    ['equation.f = 0 domain.bounds.0.1 = 3', ['noisy']],
    ['see:appendix', ['noisy']],
  ];
  for (const [filter, expected] of cases) expect(await found(filter), filter).toEqual(expected);
  expect((await api.listStudies({ filter: 'peak > 1.55' })).rows).toMatchObject([{ name: 'swept' }]);

  for (const [filter, message] of [
    ['paek > 1', 'called "paek". Did you mean "peak"?'],
    ['peak.maximum > 1', 'called "peak.maximum"'],
    ['metod:lie', 'Did you mean "method"?'],
    ['peak >', 'such as peak > 1'],
    ['0<a<2', 'such as peak > 1'],
    ['end > soon', 'with a number'],
    ['doubt:drif', 'Did you mean "drift"?'],
    [`"a'); DROP TABLE runs; --" > 1`, 'No saved run has'],
  ]) {
    await expect(api.listStudies({ filter }), filter).rejects.toThrow(message);
  }
});

test('many items are tagged, deleted and restored together, or not at all', async () => {
  const { api, measured, swept } = await library();
  const tagsOf = async () => (await api.listStudies({})).rows.map(({ tags }) => tags);
  await api.retag([measured.id, swept.id], { add: ['For paper', 'new'], remove: [] });
  expect(await tagsOf()).toEqual([
    ['for paper', 'new'],
    ['For paper', 'new'],
  ]);
  await expect(api.retag([swept.id, 's-gone'], { add: ['half'], remove: [] })).rejects.toThrow('s-gone');
  await api.retag([measured.id, swept.id], { add: [], remove: ['FOR PAPER'] });
  expect(await tagsOf()).toEqual([['new'], ['new']]);

  const ids = await api.listIds('runs', 'method:lie');
  expect(ids).toEqual(measured.runs.slice(0, 2).map(({ id }) => id));
  await expect(api.removeMany([...ids, measured.references[0].id])).rejects.toThrow('reference');
  expect(await api.listIds('runs', '')).toHaveLength(6);
  await api.removeMany([...ids, swept.id]);
  expect(await api.listIds('runs', '')).toHaveLength(2);
  await api.restoreMany([...ids, swept.id]);
  expect(await api.listIds('runs', '')).toHaveLength(6);
});

test('one table holds the runs of several studies, each under its own columns', async () => {
  const { api, measured, swept } = await library();
  const { bytes } = await api.exportMany([measured.runs[3].id, swept.id], 'table');
  expect(
    parse(Buffer.from(bytes), { columns: true }).map((row) => [row.id, row['sweep.parameters.a'], row.error_l2]),
  ).toEqual([
    [measured.runs[3].id, '', String(measured.runs[3].error.l2)],
    [swept.runs[0].id, '1', ''],
    [swept.runs[1].id, '64', ''],
  ]);
});

test('every format that the holdings of several items promise can be exported', async () => {
  const { api, run, measured, swept } = await library();
  const bare = await run(wave('bare', { output: { fields: false } }));
  const idsOf = (...studies) => studies.map(({ runs }) => runs[0].id);
  for (const [ids, states, formats] of [
    [idsOf(measured, swept), true, ['csv', 'json', 'vtk']],
    [idsOf(measured, bare), false, ['series', 'npz', 'mat', 'svg', 'study']],
    [[measured.id, swept.id, bare.id], false, ['csv', 'json', 'npz', 'mat', 'svg', 'study']],
  ]) {
    expect(await api.holdings(ids)).toEqual({ results: true, states });
    for (const format of formats) {
      expect(Object.keys(unzipSync((await api.exportMany(ids, format)).bytes)), format).toHaveLength(ids.length);
    }
  }
  await api.remove(bare.runs[0].id);
  expect(await api.holdings([measured.id, bare.id])).toEqual({ results: false, states: false });
});

test('the command line lists what was swept and what diverged, and refuses an unknown name', async () => {
  const { run, kglab } = workspace();
  // u = a/(1 − a t/√2) blows up at t = √2/a.
  const domain = { bounds: [[0, 1]], boundary: 'periodic', n: 8 };
  const initial = { u: 'a', v: 'a^2/sqrt(2)' };
  await run(
    wave('bursts', {
      equation: { f: 'u^3' },
      domain,
      initial,
      time: { end: 1, steps: 400 },
      sweep: { 'parameters.a': [0.5, 3, 4] },
    }),
  );
  const [header, row] = (await kglab('list')).stdout.split('\n');
  expect(row[header.indexOf('diverged')]).toBe('2');
  expect((await kglab('list', '--runs', 'status:done', 'peak < 1')).stdout).toMatch(/^.*\n.*done +a = 0.5\n$/);
  expect(await kglab('list', 'paek > 1')).toMatchObject({ status: 2, stderr: expect.stringContaining('"peak"') });
});
