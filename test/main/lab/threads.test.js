import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cores } from '../../../src-main/lab/threads/cores';
import { SEEDED } from '../../support/arbitraries';
import { solversOf, stillAlive } from '../../support/hosts';
import { draftOf, numbersOf, PATIENT, workspace } from '../../support/kglab';
import { largeStudy, steppingThreads, ticksByThread } from '../../support/threads';

describe('the sharing of cores', () => {
  test('never exceeds their number, and ends with every task seated and no core idle that is wanted', () => {
    const move = fc.record({ task: fc.nat(5), ends: fc.boolean(), wanted: fc.integer({ min: 1, max: 12 }) });
    return fc.assert(
      fc.asyncProperty(fc.integer({ min: 6, max: 16 }), fc.array(move, { maxLength: 60 }), async (count, moves) => {
        const [cores, tasks] = [new Cores(count), new Map()];
        const inUse = () => [...tasks.values()].reduce((sum, { using }) => sum + using, 0);
        async function ask(task) {
          const state = tasks.get(task);
          if (state.using > 0) state.using = cores.lend(task, state);
          await Promise.resolve();
          expect(inUse()).toBeLessThanOrEqual(count);
        }
        for (const { task, ends, wanted } of moves) {
          if (!tasks.has(task)) {
            const state = { using: 0, wanted };
            tasks.set(task, state);
            void cores.enter(task).then(() => (state.using = 1));
          } else if (ends) {
            tasks.delete(task);
            cores.leave(task);
          } else await ask(task);
        }
        for (let round = 0; round < 5; round++) for (const task of tasks.keys()) await ask(task);
        expect([...tasks.values()].every(({ using, wanted }) => using >= 1 && using <= wanted)).toBe(true);
        expect(inUse()).toBe(
          Math.min(
            count,
            [...tasks.values()].reduce((sum, { wanted }) => sum + wanted, 0),
          ),
        );
      }),
      SEEDED,
    );
  });

  test('gives one run no more than its limit', async () => {
    const cores = new Cores(8, 3);
    await cores.enter('run');
    expect(cores.lend('run', { using: 1, wanted: 64 })).toBe(3);
  });
});

/** How many threads of these processes share the next half second of their work. */
async function workingThreads(processes) {
  const now = () => ticksByThread(processes);
  const before = now();
  const gains = () => [...now()].map(([id, ticks]) => ticks - (before.get(id) ?? 0));
  await expect.poll(() => gains().reduce((sum, gain) => sum + gain), PATIENT).toBeGreaterThan(50);
  return gains().filter((gain) => gain > 8).length;
}

describe.skipIf(process.platform !== 'linux')('a large run', () => {
  test('takes the idle core, gives it back to a later study, takes it again, and can be cancelled', async () => {
    const { api } = workspace().lab({ jobs: 2 });
    const working = () => workingThreads(solversOf(process.pid));
    const large = await api.start(draftOf(largeStudy(1e7)), {});
    await expect.poll(() => steppingThreads(solversOf(process.pid)), PATIENT).toBe(2);
    const small = await api.start(draftOf(largeStudy(1e8, 32)), {});
    await expect
      .poll(async () => (await api.queue()).find(({ studyId }) => studyId === small)?.fraction, PATIENT)
      .toBeGreaterThan(0);
    await expect.poll(working, PATIENT).toBe(2);
    await api.cancel(small);
    await expect.poll(working, PATIENT).toBe(2);
    const solvers = solversOf(process.pid);
    await api.cancel(large);
    await expect.poll(() => stillAlive(solvers).length, PATIENT).toBeLessThan(solvers.length);
  });

  test('has the bits of one thread after it was killed on two and resumed on three', async () => {
    const study = largeStudy(1000);
    const [whole, { start, file, query, json, statesOf }] = [workspace(), workspace()];
    const env = { KGLAB_CHECKPOINT_SECONDS: '0.05' };
    const { child, signalGroup, ended } = start(['run', file(study), '--jobs', '4', '--threads', '2'], { env });
    const checkpoint = () => query("SELECT checkpoint ->> '$.bookmark.steps[0]' AS step FROM results")[0];
    await expect.poll(() => checkpoint()?.step ?? 0, PATIENT).toBeGreaterThan(0);
    expect(await workingThreads(solversOf(child.pid))).toBe(2);
    signalGroup('SIGKILL');
    await ended;
    const { id } = query('SELECT id FROM studies')[0];
    const [resumed, unbroken] = [await json('resume', id, '--jobs', '3'), await whole.run(study, '--threads', '1')];
    expect(numbersOf(resumed)).toEqual(numbersOf(unbroken));
    expect(statesOf(id)).toEqual(whole.statesOf(unbroken.id));
  });
});
