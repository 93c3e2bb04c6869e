// What the editor draws of a draft. Of a sweep it is the first combination.
import { workOf } from '../../src-solver/run/cost';
import { methodName, type RunInput } from '../../src-solver/run/input';
import type { Plan } from '../../src-solver/study/plan';
import type { Draft } from '../api/api';
import type { DraftPreview, QuickRun } from '../api/views';
import type { Store } from '../store/store';
import { withPlan } from './intake';
import type { Pool } from './pool';

const firstInputs = (plan: Plan): RunInput[] =>
  [...plan.combination(0).runs()].flatMap(({ role, input }) => (role === 'run' ? [input] : []));

export const previewDraft = (store: Store, pool: Pool, draft: Draft): Promise<DraftPreview> =>
  withPlan(store, draft, async (plan, sources) => {
    const pictures = await pool.ask('preview', { input: firstInputs(plan)[0], backend: 'simd', data: sources.values });
    return { ...pictures, readings: sources.readings.map(({ text }) => text) };
  });

/** The finest run of the first method. */
export const runQuickly = (store: Store, pool: Pool, draft: Draft): Promise<QuickRun> =>
  withPlan(store, draft, (plan, sources) => {
    const inputs = firstInputs(plan);
    const input = inputs
      .filter(({ method }) => methodName(method) === methodName(inputs[0].method))
      .reduce((finest, other) => (workOf(other) > workOf(finest) ? other : finest));
    return pool.ask('quickRun', { input, data: sources.values });
  });
