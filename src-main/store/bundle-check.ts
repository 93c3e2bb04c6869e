import type * as z from 'zod/mini';
import { InputError } from '../../src-solver/input-error';
import { gridOf } from '../../src-solver/run/equation';
import { dataHashes } from '../../src-solver/run/initial-data';
import { fieldNames, initialOf, methodName, type RunInput } from '../../src-solver/run/input';
import { pointCount } from '../../src-solver/spectral/grid';
import { attachmentsOf, hashOf } from './attachments';
import { combinationRow, resultRow, runRow, studyRow } from './bundle-rows';
import { hasResult } from './copy';
import { keyOf } from './insert';
import { inputOf } from './results';
import type { CombinationRow, RunRow, StudyRow } from './rows';
import type { Store } from './store';

export const damagedBundle = (detail: string): InputError =>
  new InputError(`The bundle is damaged: ${detail}. Nothing was imported.`);

function demand(holds: unknown, otherwise: string): void {
  if (!holds) throw damagedBundle(otherwise);
}

function checked<Schema extends z.ZodMiniType>(schema: Schema, row: unknown, what: string): z.infer<Schema> {
  const result = schema.safeParse(row);
  if (result.success) return result.data;
  throw damagedBundle(`${what} has a wrong ${result.error.issues[0].path.join('.').slice(0, 100) || 'value'}`);
}

function checkResult(bundle: Store, run: RunRow, input: RunInput): void {
  const result = checked(
    resultRow,
    bundle.get('SELECT * FROM results WHERE seq = ?', run.result),
    `the result of ${run.id}`,
  );
  demand(
    result.status === run.status &&
      (result.round_off || run.status !== 'done') &&
      (!result.choice || JSON.stringify(result.choice.input) === JSON.stringify(input)),
    `${run.id} and its result disagree`,
  );
  if (!result.has_fields) return;
  const frames = bundle.all<{ slot: number; size: number }>(
    'SELECT slot, sum(length(bytes)) AS size FROM chunks WHERE result = ? AND slot >= 0 GROUP BY slot ORDER BY slot',
    run.result,
  );
  const size = 16 * fieldNames(input).length * pointCount(gridOf(input.domain));
  const isWhole = (_: number, slot: number): boolean => frames[slot]?.slot === slot && frames[slot].size === size;
  demand(result.frame_times.length > 0 && result.frame_times.every(isWhole), `a state of ${run.id} is incomplete`);
}

/** `data` has the length in bytes of each set of initial values, by hash. */
function checkRun(run: RunRow, combinations: number, data: Map<string, number>): RunInput {
  const { input, n } = checked(runRow, run, 'a run');
  const { domain, initial, time, method } = input;
  const fits = (size: number, axis: number): boolean => size >= n[axis];
  demand(
    [n.join(), run.steps, run.method].join() === [domain.n.join(), time.steps, methodName(method)].join() &&
      [domain.bounds, initial.n, domain.boundary, domain.walls, domain.absorb?.sides].every(
        (list) => !Array.isArray(list) || list.length === n.length,
      ) &&
      fieldNames(input).every(({ name, rate }) => initialOf(input, name) && initialOf(input, rate)) &&
      (run.role === 'trial' || initial.n.every(fits)),
    `${run.id} and its input disagree`,
  );
  demand(run.combination >= 0 && run.combination < combinations, `${run.id} is in no combination`);
  const size = 8 * pointCount(gridOf(domain, initial.n));
  demand(
    dataHashes(input).every((hash) => data.get(hash) === size),
    `the initial data of ${run.id} are missing`,
  );
  return input;
}

/** Refuses a bundle with any row that the rest of the program could not read, or whose rows contradict each other. */
export function checkBundle(bundle: Store): void {
  const resultKeys = new Map<number | null, string>();
  for (const study of bundle.all<StudyRow>('SELECT * FROM studies')) {
    checked(studyRow, study, 'a study');
    demand(attachmentsOf(bundle, study.seq, 'study').length === 1, `the text of ${study.id} is missing`);
    const combinations = bundle.all<CombinationRow>(
      'SELECT * FROM combinations WHERE study = ? ORDER BY position',
      study.seq,
    );
    for (const row of combinations) checked(combinationRow, row, `a combination of ${study.id}`);
    demand(
      combinations.at(-1)?.position === combinations.length - 1 && combinations[0].position === 0,
      `a combination of ${study.id} is missing`,
    );
    const data = new Map(attachmentsOf(bundle, study.seq, 'values').map(({ bytes }) => [hashOf(bytes), bytes.length]));
    for (const run of bundle.iterate<RunRow>('SELECT * FROM runs WHERE study = ?', study.seq)) {
      const input = checkRun(run, combinations.length, data);
      if (!hasResult(run)) continue;
      const key = keyOf(inputOf(run), study.backend);
      if (!resultKeys.has(run.result)) checkResult(bundle, run, input);
      demand((resultKeys.get(run.result) ?? key) === key, `${run.id} has the result of another input`);
      resultKeys.set(run.result, key);
    }
  }
}
