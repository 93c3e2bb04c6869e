import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { numbersOf, PATIENT, workspace } from '../../support/kglab';
import { KNOWN } from '../../support/known-solutions';

const SLOW = { timeout: 120_000 };
const observe = { centre: { at: [0] } };
const { damping, breather } = KNOWN;
const stepped = { ...damping, domain: { ...damping.domain, n: 8 }, time: { end: 10, steps: 200 }, observe };
const centre = Math.exp(-1.5) * Math.cos(10 * Math.sqrt(1 - 0.15 ** 2));
const choicesOf = ({ references }) => references.map(({ method, n, steps }) => [method, n, steps]);

describe('verify', SLOW, () => {
  test('saves the estimate, and prints only the digits that hold', async () => {
    const { run, json, kglab } = workspace();
    const study = await run(stepped);
    const [{ id, error, estimate: before }] = study.runs;
    const { estimate, observables } = await json('verify', id);
    expect([before, estimate.time.energy / error.energy]).toEqual([null, expect.closeTo(1, 0.7)]);
    expect((await json('show', study.id)).runs[0].estimate).toEqual(estimate);

    const [, printed] = /observables\.centre +(\S+)/.exec((await kglab('verify', study.id)).stdout);
    const unit = 10 ** -printed.split('.')[1].length;
    expect(Math.abs(printed - centre)).toBeLessThan(1.5 * unit);
    expect(unit).toBeLessThan(30 * Math.abs(observables.centre - centre));
    expect((await kglab('show', study.id)).stdout).toMatch(new RegExp(`estimated error[^]* ${printed} `));
  });

  test('gives the same for a run that kept no fields', async () => {
    const { run, json } = workspace();
    const verify = async (study) => (await json('verify', (await run(study, '--fresh')).id)).estimate;
    expect(await verify({ ...stepped, output: { fields: false } })).toEqual(await verify(stepped));
  });

  test('takes data from a file, and says what it leaves out', async () => {
    const { run, json, folder } = workspace();
    const rows = Array.from({ length: 8 }, (_, j) => [(Math.PI * j) / 4, Math.cos((Math.PI * j) / 4)]);
    writeFileSync(join(folder, 'u.csv'), `x,u\n${rows.join('\n')}\n`);
    const study = { ...stepped, initial: { u: { file: 'u.csv' } } };
    const { estimate, error } = await json('verify', (await run(study)).id);
    expect(estimate.time.l2 / error.l2).toBeCloseTo(1, 0.7);
    expect(estimate.notes.join()).toContain('defined on this grid');
    expect((await run({ ...study, error: { tolerance: 1e-8 } })).runs[0].error.energy).toBeLessThan(1e-8);
  });

  test('refuses a run that diverged, and a study of several runs', async () => {
    const { run, kglab } = workspace();
    const diverged = await run({ ...stepped, equation: { f: 'u^5+9' }, exact: undefined, initial: { u: 1 } });
    expect(await kglab('verify', diverged.id)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('diverged, so it has no error'),
    });
    const several = await run({ ...stepped, methods: ['c_lie', 'ss68'] });
    expect(await kglab('verify', several.id)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is a study'),
    });
  });

  test('can be cancelled, and started again', async () => {
    const { api, run, subscribe } = workspace().lab();
    const [{ id }] = (await run({ ...stepped, time: { end: 10, steps: 1e5 } })).runs;
    const stop = subscribe(({ type, fraction }) => type === 'verifying' && fraction > 0 && api.cancelVerify(id));
    expect(await api.verify(id)).toBe(false);
    stop();
    expect([await api.verifying(), (await api.run(id)).estimate]).toEqual([[], null]);
    expect(await Promise.all([api.verify(id), api.verify(id)])).toEqual([true, true]);
    expect((await api.run(id)).estimate).not.toBeNull();
  });
});

describe('a tolerance', SLOW, () => {
  const sweep = {
    ...breather,
    parameters: { w: 0.6, k: 'sqrt(1 - w^2)' },
    time: { end: 5 },
    error: { tolerance: 1e-3 },
    sweep: { 'parameters.w': [0.3, 0.7], 'error.tolerance': [1e-3, 1e-9] },
  };

  test('holds at each point of a sweep, which is reused and travels in a bundle', async () => {
    const { run, json, folder } = workspace();
    const study = await run(sweep);
    expect(study).toMatchObject({ status: 'done', runCount: 4, doubts: [], warnings: [] });
    expect(study.methods.toSorted()).toEqual([...new Set(study.runs.map(({ method }) => method))].sort());
    for (const { error, sweep: point, combination, transforms, n } of study.runs) {
      expect(error.energy).toBeLessThan(point['error.tolerance']);
      const trials = study.references.filter((trial) => trial.combination === combination);
      expect(trials.length).toBeGreaterThan(1);
      expect(trials.reduce((sum, trial) => sum + trial.transforms * trial.n[0], 0)).toBeLessThan(5 * transforms * n[0]);
    }

    const again = await run(sweep);
    expect(again.runs.map(({ reused }) => reused)).toEqual([true, true, true, true]);
    expect(numbersOf(again)).toEqual(numbersOf(study));

    const [bundle, other] = [join(folder, 'all.kglab'), workspace()];
    await json('export', study.id, '--out', bundle);
    await other.json('import', bundle);
    const imported = await other.json('show', study.id);
    expect([imported.runs, imported.references]).toEqual([study.runs, study.references]);
  });

  test('gives a run that can be repeated with its steps and grid, bit for bit', async () => {
    const { run, json, statesOf, folder } = workspace();
    const study = await run({ ...KNOWN['φ⁴ kink'], error: { tolerance: 1e-5 } });
    const file = join(folder, 'plain.json');
    await json('export', study.runs[0].id, '--format', 'study', '--out', file);
    expect(JSON.parse(readFileSync(file)).time.steps).toBe(study.runs[0].steps);
    expect(statesOf(study.id)).toHaveLength(202);
    expect(statesOf((await run(file)).id)).toEqual(statesOf(study.id));
  });

  test('that is missed is a doubt of the study', async () => {
    const study = await workspace().run({ ...breather, error: { tolerance: 1e-9, budget: 0.01 } });
    expect(study).toMatchObject({ doubtedCount: 1, doubts: [{ message: expect.stringContaining('budget') }] });
  });

  test.skipIf(process.platform === 'win32')('makes the same choices after being killed', async () => {
    const study = { ...KNOWN['breather, 15 periods'], error: { tolerance: 1e-6 } };
    const [whole, { start, file, query, json, statesOf }] = [workspace(), workspace()];
    const env = { KGLAB_CHECKPOINT_SECONDS: '0.001' };
    let id;
    for (const path of ['$.search', '$.bookmark']) {
      const { signalGroup, ended } = start(id ? ['resume', id] : ['run', file(study)], { env });
      await expect
        .poll(() => query('SELECT 1 FROM results WHERE checkpoint -> ? IS NOT NULL', path), { ...PATIENT, interval: 5 })
        .toHaveLength(1);
      signalGroup('SIGKILL');
      await ended;
      [{ id }] = query('SELECT id FROM studies');
    }
    const [resumed, unbroken] = [await json('resume', id), await whole.run(study)];
    expect([numbersOf(resumed), choicesOf(resumed)]).toEqual([numbersOf(unbroken), choicesOf(unbroken)]);
    expect(statesOf(id)).toEqual(whole.statesOf(unbroken.id));
  });
});
