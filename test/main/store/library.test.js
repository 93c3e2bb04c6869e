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
