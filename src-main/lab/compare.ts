import { InputError } from '../../src-solver/input-error';
import { methodName, type RunInput } from '../../src-solver/run/input';
import { flatten } from '../../src-solver/study/paths';
import type { Comparison } from '../api/records';
import { inputOf } from '../store/results';
import { find, type RunRow, type Saved } from '../store/rows';
import { runDetail } from '../store/run-records';
import type { Store } from '../store/store';
import type { Pool } from './pool';
import { studyRecord } from './study-records';

const MOST_ITEMS = 8;

/** A run's input under the study file's own paths. */
function inputsOfRun({
  method,
  initial,
  time,
  observe,
  exact,
  overTime,
  frames,
  ...rest
}: RunInput): [string, unknown][] {
  const [u, v] = [initial.u, initial.v].map((data) =>
    'formula' in data ? data.formula : 'rateOf' in data ? 'd/dt of exact.u' : data,
  );
  const scheme =
    'id' in method
      ? {}
      : 'splitting' in method
        ? { splitting: method.splitting }
        : { trigonometric: method.trigonometric };
  return flatten({
    method: methodName(method),
    ...scheme,
    ...rest,
    initial: { u, v, ...(initial.n.join() === rest.domain.n.join() ? {} : { n: initial.n }) },
    time,
    observe,
    ...(exact === null ? {} : { exact: { u: exact } }),
    error: { over: overTime ? 'time' : 'end' },
    output: { frames },
  });
}

/** Each input's value, or for a study the list of its values where its runs differ. */
function inputsOf(store: Store, saved: Saved): Map<string, unknown> {
  const runs =
    saved.kind === 'run'
      ? [saved.run]
      : store.iterate<RunRow>(
          "SELECT input FROM runs WHERE study = ? AND role = 'run' AND erase_after IS NULL ORDER BY seq",
          saved.study.seq,
        );
  const seen = new Map<string, Set<string>>();
  for (const run of runs) {
    for (const [path, value] of inputsOfRun(inputOf(run)))
      seen.set(path, (seen.get(path) ?? new Set<string>()).add(JSON.stringify(value)));
  }
  const inputs = [...seen].map(([path, texts]): [string, unknown] => {
    const values = [...texts].map((text): unknown => JSON.parse(text));
    return [path, values.length === 1 ? values[0] : values];
  });
  return new Map([...inputs, ['backend', saved.study.backend], ['version', saved.study.version]]);
}

/** Names for the items: their own, told apart by id where two have the same. */
function labelsOf(items: Saved[], ids: string[]): string[] {
  const names = items.map((saved) =>
    saved.kind === 'study'
      ? saved.study.name
      : saved.run.name || `${saved.study.name}: ${saved.run.method}, ${saved.run.steps} steps`,
  );
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${ids[index]})`,
  );
}

/** The run whose state stands for an item: itself, or a study's only run. */
function representative(store: Store, saved: Saved): string | null {
  if (saved.kind === 'run') return saved.run.id;
  const sql = "SELECT id FROM runs WHERE study = ? AND role = 'run' AND erase_after IS NULL";
  return saved.study.run_count === 1 ? (store.get(sql, saved.study.seq) as RunRow).id : null;
}

export async function compare(store: Store, pool: Pool, ids: string[]): Promise<Comparison> {
  if (ids.length < 2 || ids.length > MOST_ITEMS)
    throw new InputError(`Give 2 to ${MOST_ITEMS} runs or studies to compare, not ${ids.length}.`);
  const saved = ids.map((id) => find(store, id));
  const labels = labelsOf(saved, ids);
  const items = saved.map(({ kind }, index): Comparison['items'][number] =>
    kind === 'run'
      ? { kind, label: labels[index], run: runDetail(store, ids[index]) }
      : { kind, label: labels[index], study: studyRecord(store, ids[index]) },
  );

  const tables = saved.map((item) => inputsOf(store, item));
  const inputs = [...new Set(tables.flatMap((table) => [...table.keys()]))]
    .map((path) => ({ path, values: tables.map((table) => table.get(path) ?? null) }))
    .filter(({ values }) => new Set(values.map((value) => JSON.stringify(value))).size > 1);

  const runs = saved.flatMap((item) => representative(store, item) ?? []);
  const differences: Comparison['differences'] = [];
  for (const [index, a] of runs.entries()) {
    for (const b of runs.slice(index + 1)) {
      const found = await pool.ask('between', { database: store.path, order: [{ id: a }, { id: b }] });
      if (found.comparable)
        differences.push({ a, b, norms: found.norms, interpolated: found.interpolated, reason: null });
      else differences.push({ a, b, norms: null, interpolated: false, reason: found.reason });
    }
  }
  return { items, inputs, differences };
}
