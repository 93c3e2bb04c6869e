import { InputError } from '../../src-solver/input-error';
import {
  type ComparedItems,
  type ComparisonView,
  LONGEST_COMPARISON_NAME,
  MOST_COMPARED,
  type PickedItem,
} from '../api/compare';
import type { Comparison } from '../api/records';
import { differingInputs, inputsOfRun } from '../figures/compare/inputs';
import { runsOf } from '../figures/compare/items';
import { putComparison } from '../store/comparisons';
import { inputOf } from '../store/results';
import { find, lookUp, type RunRow, type Saved } from '../store/rows';
import { runDetail } from '../store/run-records';
import type { Store } from '../store/store';
import type { Pool } from './pool';
import { studyRecord } from './study-records';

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

const nameOf = (saved: Saved): string =>
  saved.kind === 'study'
    ? saved.study.name
    : saved.run.name || `${saved.study.name}: ${saved.run.method}, ${saved.run.steps} steps`;

/** Names for the items: their own, told apart by id where two have the same. */
const labelsOf = (items: Saved[], ids: string[]): string[] =>
  items
    .map(nameOf)
    .map((name, index, names) => (names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${ids[index]})`));

/** Those of the ids that are still in the library. */
export const pickedItems = (store: Store, ids: string[]): PickedItem[] =>
  ids.flatMap((id) => {
    const saved = lookUp(store, id);
    return saved ? [{ id, label: nameOf(saved), ...(saved.kind === 'run' && { studyId: saved.study.id }) }] : [];
  });

function checkCount(ids: string[]): void {
  if (ids.length < 2 || ids.length > MOST_COMPARED)
    throw new InputError(`Give 2 to ${MOST_COMPARED} runs or studies to compare, not ${ids.length}.`);
}

export function comparedItems(store: Store, ids: string[]): ComparedItems {
  checkCount(ids);
  const saved = ids.map((id) => find(store, id));
  const labels = labelsOf(saved, ids);
  const items = saved.map(({ kind }, index): Comparison['items'][number] =>
    kind === 'run'
      ? { kind, label: labels[index], run: runDetail(store, ids[index]) }
      : { kind, label: labels[index], study: studyRecord(store, ids[index]) },
  );
  return { items, inputs: differingInputs(saved.map((item) => inputsOf(store, item))) };
}

/** Of the final states of each pair of runs. */
export async function finalDifferences(store: Store, pool: Pool, runs: string[]): Promise<Comparison['differences']> {
  const differences: Comparison['differences'] = [];
  for (const [index, a] of runs.entries()) {
    for (const b of runs.slice(index + 1)) {
      const found = await pool.ask('between', { database: store.path, order: [{ id: a }, { id: b }] });
      if (found.comparable)
        differences.push({ a, b, norms: found.norms, interpolated: found.interpolated, reason: null });
      else differences.push({ a, b, norms: null, interpolated: false, reason: found.reason });
    }
  }
  return differences;
}

export async function compare(store: Store, pool: Pool, ids: string[]): Promise<Comparison> {
  const { items, inputs } = comparedItems(store, ids);
  const runs = items.map(runsOf).flatMap((runs) => (runs.length === 1 ? runs[0].id : []));
  return { items, inputs, differences: await finalDifferences(store, pool, runs) };
}

export function saveComparison(store: Store, name: string, ids: string[], view: ComparisonView): void {
  if (name.trim() === '' || name.length > LONGEST_COMPARISON_NAME)
    throw new InputError(`Give the comparison a name of 1 to ${LONGEST_COMPARISON_NAME} characters.`);
  checkCount(ids);
  putComparison(store, name.trim(), ids, view);
}
