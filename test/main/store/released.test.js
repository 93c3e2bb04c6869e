import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MIGRATIONS } from '../../../src-main/store/migrations';
import { workspace } from '../../support/kglab';
import { largestGap } from '../../support/solve';

// Each format's database holds a finished sweep, whose `show --json` lies beside it, and a run stopped at a checkpoint.
describe.each(MIGRATIONS.map((_, index) => index + 1))('a database of format %i', (format) => {
  const fixture = (extension) => new URL(`../../fixtures/databases/format-${format}.${extension}`, import.meta.url);
  const shown = JSON.parse(readFileSync(fixture('json'), 'utf8'));
  function open() {
    const { database, lab } = workspace();
    copyFileSync(fixture('sqlite'), database);
    return lab();
  }

  test('opens whole, and its study gives the same states when it is run afresh', async () => {
    const { api, scheduler } = open();
    expect(await api.study(shown.id)).toMatchObject(shown);
    const id = await api.start(await api.draftOf(shown.id), { fresh: true });
    await scheduler.ended(id);
    for (const [index, again] of (await api.study(id)).runs.entries()) {
      const [saved, fresh] = [await api.frame(shown.runs[index].id, 1), await api.frame(again.id, 1)];
      expect(largestGap(saved.u, fresh.u) + largestGap(saved.v, fresh.v)).toBeLessThan(1e-12);
    }
  });

  test('resumes its interrupted run, which ends at the exact solution', async () => {
    const { api, scheduler } = open();
    const [{ id }] = (await api.listStudies({ filter: 'status:interrupted' })).rows;
    await api.resume(id);
    await scheduler.ended(id);
    expect((await api.study(id)).runs[0].error.max).toBeLessThan(1e-8);
  });
});
