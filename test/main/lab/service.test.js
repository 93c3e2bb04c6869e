import { describe, expect, test } from 'vitest';
import { draftOf, PATIENT, workspace } from '../../support/kglab';
import { largestGap, studyWith } from '../../support/solve';

const withSteps = (steps, changes) => studyWith({ time: { end: 1, steps }, ...changes });
const endless = studyWith({ time: { end: 1e6, steps: 1e9 } });
const reusedOf = ({ runs }) => runs.map(({ reused }) => reused);

describe('reuse', () => {
  test('takes a saved run with the same resolved input, however it is spelt, unless asked to be fresh', async () => {
    const { run, api } = workspace().lab();
    await run(withSteps(10, { name: 'one', parameters: { a: 1, b: 2 } }));
    const again = studyWith({ parameters: { b: '1 + 1', a: 1 }, time: { end: 1, step: [0.1, 0.05] } });
    const second = await run(again);
    expect(reusedOf(second)).toEqual([true, false]);
    expect(second.runs[0].error.l2).toBeGreaterThan(0);
    expect((await api.errorField(second.runs[0].id)).norms).toEqual(second.runs[0].error);
    expect(reusedOf(await run(again, { fresh: true }))).toEqual([false, false]);
    expect(reusedOf(await run({ ...again, parameters: { a: 1, b: 3 } }))).toEqual([false, false]);
  });

  test('never takes a run with too few frames, another solver version, or another data file', async () => {
    const { lab, query } = workspace();
    const { run, api, scheduler } = lab();
    await run(withSteps(10, { output: { frames: 2 } }));
    expect(reusedOf(await run(withSteps(10)))).toEqual([false]);
    query('UPDATE results SET solver = solver - 1 RETURNING seq');
    expect(reusedOf(await run(withSteps(10)))).toEqual([false]);

    const reused = [];
    for (const value of ['1', '1.0', '2']) {
      const files = { 'u.csv': Buffer.from(`u\n${`${value}\n`.repeat(16)}`) };
      const id = await api.start({ ...draftOf(studyWith({ initial: { u: { file: 'u.csv' } } })), files }, {});
      await scheduler.ended(id);
      reused.push(...reusedOf(await api.study(id)));
    }
    expect(reused).toEqual([false, true, false]);
  });
});

describe('references', () => {
  /** u_tt = Δu − 99u from cos x is cos 10t · cos x; the reference is not told so. */
  const stiff = { equation: { f: '-99u' }, methods: ['bm02'] };

  test('are refined until they are 100 times under the errors, which then agree with the exact ones', async () => {
    const { run } = workspace().lab();
    const measured = await run(withSteps([20, 40], stiff));
    const exact = await run(withSteps([20, 40], { ...stiff, exact: { u: 'cos(10t)*cos(x)' } }));
    expect(measured.references[0].steps).toBeGreaterThan(80);
    expect(100 * measured.combinations[0].floor.energy).toBeLessThan(measured.runs[1].error.energy);
    expect(measured.runs[1].error.energy / exact.runs[1].error.energy).toBeCloseTo(1, 2);
    expect(measured.warnings).toEqual([]);
  });

  test.each([1, 0.6])('of c_lie4 stay within their floor on rough data of decay %s', async (decay) => {
    const { run, api } = workspace().lab();
    const domain = { bounds: [[0, 1]], boundary: 'periodic', n: 512 };
    const rough = { domain, initial: { u: { random: { decay } }, v: { random: { decay: decay - 1 } } } };
    const { references, combinations, warnings } = await run(withSteps([100, 800], rough));
    const truth = await run(withSteps(6000, { ...rough, methods: ['bm02'], output: { frames: 1 } }));
    const { norms } = await api.difference(references[0].id, 0, truth.runs[0].id, 0);
    expect([references[0].method, warnings]).toEqual(['c_lie4', []]);
    for (const [norm, error] of Object.entries(norms)) expect(error).toBeLessThan(combinations[0].floor[norm]);
  });

  test('draw a warning when the user fixes them too coarse', async () => {
    const { warnings, references } = await workspace()
      .lab()
      .run(withSteps([20, 40], { ...stiff, reference: { steps: 50 } }));
    expect(references.map(({ steps }) => steps)).toEqual([50, 25]);
    expect(warnings).toEqual([expect.stringContaining('too coarse')]);
  });

  test('that diverge leave the errors null, and say so', async () => {
    const study = await workspace()
      .lab()
      .run(
        studyWith({
          equation: { f: 'u^3' },
          initial: { u: 'sqrt(2)', v: 'sqrt(2)' },
          time: { end: 1.2, steps: [2, 400] },
        }),
      );
    expect(study.runs).toMatchObject([
      { status: 'done', error: null },
      { status: 'diverged', error: null },
    ]);
    expect(study).toMatchObject({
      status: 'done',
      orders: [{ order: null }],
      warnings: [expect.stringContaining('reference diverged')],
    });
  });

  test('and orders belong to each combination of a sweep', async () => {
    const { orders, references } = await workspace()
      .lab()
      .run(withSteps([50, 100], { sweep: { methods: ['lie', 'ss68'], 'equation.mass': [0, 1] } }));
    expect(orders.map(({ sweep, order }) => [sweep.methods, sweep['equation.mass'], Math.round(order)])).toEqual([
      ['lie', 0, 1],
      ['lie', 1, 1],
      ['ss68', 0, 2],
      ['ss68', 1, 2],
    ]);
    expect(new Set(references.map(({ combination }) => combination)).size).toBe(4);
  });

  test('at round-off give no order', async () => {
    const { orders } = await workspace()
      .lab()
      .run(withSteps([10, 100, 1000], { equation: { f: 0 } }));
    expect(orders).toMatchObject([{ order: null, note: expect.stringContaining('round-off') }]);
  });
});

test('a study that keeps no fields still has its errors', async () => {
  const { lab, query } = workspace();
  const { run, api } = lab();
  const { runs, orders } = await run(withSteps([20, 40], { output: { fields: false } }));
  expect(orders[0].order).toBeCloseTo(2, 1);
  expect(query('SELECT * FROM chunks')).toEqual([]);
  await expect(api.frame(runs[0].id, 0)).rejects.toThrow('output.fields');
});

test("a study can start from a saved run's final state", async () => {
  const { run, api } = workspace().lab();
  const free = { equation: { f: 0 }, output: { frames: 3 } };
  const source = { run: (await run(withSteps(4, free))).runs[0].id };
  const [{ id }] = (await run(withSteps(4, { ...free, initial: { u: source, v: source } }))).runs;
  const { axes, u } = await api.spaceTime(id);
  const [times, x] = axes.map((axis) => [...axis]);
  expect(times).toEqual([0, 0.5, 1]);
  expect(
    largestGap(
      u,
      times.flatMap((t) => x.map((at) => Math.cos(1 + t) * Math.cos(at))),
    ),
  ).toBeLessThan(1e-14);
});

test('studies queue, show their progress and a live picture, and can be cancelled and resumed', async () => {
  const { api, subscribe, scheduler, busy } = workspace().lab({ jobs: 1 });
  const events = [];
  subscribe((event) => events.push(event));
  const [first, second] = [await api.start(draftOf(endless), {}), await api.start(draftOf(studyWith()), {})];
  await expect.poll(() => events.find(({ type }) => type === 'live'), PATIENT).toMatchObject({ studyId: first });
  await expect.poll(async () => (await api.queue())[0].secondsLeft, PATIENT).toBeGreaterThan(0);
  expect(await api.queue()).toMatchObject([
    { studyId: first, waiting: false },
    { studyId: second, waiting: true },
  ]);

  await api.cancel(second);
  await api.cancel(first);
  expect(busy()).toBe(false);
  expect(await api.study(first)).toMatchObject({ status: 'cancelled', runs: [{ status: 'cancelled' }] });
  await api.resume(second);
  await scheduler.ended(second);
  expect(await api.study(second)).toMatchObject({ status: 'done', finishedCount: 1 });
});

test("the app hears of a command's study, and can cancel it", async () => {
  const { lab, start, file } = workspace();
  const { api, subscribe } = lab();
  const events = [];
  subscribe((event) => events.push(event));
  const { ended } = start(['run', file(endless)]);
  await expect.poll(async () => (await api.listStudies({ filter: 'status:running' })).rows, PATIENT).toHaveLength(1);
  await expect.poll(() => events, PATIENT).toContainEqual({ type: 'changed', studyId: null });
  await api.cancel((await api.listStudies({})).rows[0].id);
  expect((await ended).status).toBe(130);
});

test('a draft and preferences outlive the service', async () => {
  const { lab } = workspace();
  const draft = { text: '{ unfinished', files: { 'a*.csv': Buffer.from([1, 2]) } };
  const before = lab();
  await before.api.saveDraft({ text: '', files: { old: Buffer.from([3]) } });
  await before.api.saveDraft(draft);
  await before.api.setPreference('theme', 'dark');
  await before.close();
  const { api } = lab();
  expect([await api.loadDraft(), await api.preference('theme'), await api.preference('other')]).toEqual([
    draft,
    'dark',
    null,
  ]);
});
