import { NORMS } from '../../src-solver/spectral/norms';
import type { SavedComparison } from '../api/compare';
import type { Comparison } from '../api/records';
import { inputText } from '../figures/compare/inputs';
import { type Entrant, type Item, letter, recordOf } from '../figures/compare/items';
import type { ResultGroup } from '../figures/compare/results';
import { unique } from '../figures/plots/collections';
import { type Cell, scientific, table } from './output';

export const savedReport = (all: SavedComparison[]): Iterable<string> =>
  table(['name', 'saved', 'items'], () =>
    all.map(({ name, saved, ids }) => [name, new Date(saved).toLocaleString('sv-SE').slice(0, 16), ids.join(' ')]),
  );

function ordersOf(item: Item): Cell {
  const orders = item.kind === 'study' && item.study.combinations.length === 1 ? item.study.orders : [];
  return orders.map(({ method, order }) => `${method} ${order?.toFixed(2) ?? 'none'}`).join(', ');
}

/** Sentences would make the columns too wide, so they follow the table. */
const isSentence = ({ key }: ResultGroup['rows'][number]): boolean =>
  /^(doubt\.|message$|reference$|difference_note$)/.test(key);

export function* comparisonReport(
  { items, inputs, differences }: Comparison,
  entrants: Entrant[],
  groups: ResultGroup[],
): Generator<string> {
  const letters = items.map((_, index) => letter(index));
  yield* table(['', 'id', 'name', 'status', 'orders'], () =>
    items.map((item, index) => {
      const { id, status, doubts } = recordOf(item);
      return [letters[index], id, item.label, `${status}${doubts.length > 0 ? ', with doubts' : ''}`, ordersOf(item)];
    }),
  );
  yield '';
  if (inputs.length === 0) yield 'The inputs are the same.';
  yield* table(['input', ...letters], () =>
    inputs.map(({ path, values }) => [path, ...values.map((value) => inputText(path, value) || ' ')]),
  );

  const hasStudies = items.some((item) => item.kind === 'study' && item.study.runs.length > 1);
  const rows = groups.flatMap(({ title, rows }) => (title === 'Inputs' && !hasStudies ? [] : rows));
  yield '';
  yield* table(['result', ...entrants.map(({ index }) => letters[index])], () => [
    ['Run', ...entrants.map(({ run }) => run.id)],
    ...rows.filter((row) => !isSentence(row)).map(({ label, texts }) => [label, ...texts]),
  ]);
  const sentences = rows.filter(isSentence).flatMap(({ label, texts }) =>
    unique(texts.filter(Boolean)).map((text) => {
      const whose = entrants.filter((_, i) => texts[i] === text).map(({ index }) => letters[index]);
      return `${label} (${whose.join(', ')}): ${text}`;
    }),
  );
  if (sentences.length > 0) yield* ['', ...sentences];

  if (differences.length === 0) return;
  yield '';
  yield* table(['difference of', 'and', ...NORMS, 'note'], () =>
    differences.map(({ a, b, norms, interpolated, reason }) => [
      ...[a, b, ...NORMS.map((norm) => scientific(norms?.[norm]))],
      reason ?? (interpolated ? 'by spectral interpolation' : null),
    ]),
  );
}
