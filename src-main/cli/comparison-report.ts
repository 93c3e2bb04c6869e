import { NORMS } from '../../src-solver/spectral/norms';
import type { Comparison } from '../api/records';
import { type Cell, plain, rounded, scientific, table } from './output';

export function* comparisonReport({ items, inputs, differences }: Comparison): Generator<string> {
  const ids = items.map((item) => (item.kind === 'run' ? item.run.id : item.study.id));
  const results = (item: Comparison['items'][number]): Cell[] => {
    if (item.kind === 'run')
      return [item.run.status, scientific(item.run.error?.energy), rounded(item.run.seconds, 3), null];
    const orders = item.study.combinations.length === 1 ? item.study.orders : [];
    return [
      item.study.status,
      null,
      null,
      orders.map(({ method, order }) => `${method} ${order?.toFixed(2) ?? 'none'}`).join(', '),
    ];
  };
  yield* table(['id', 'name', 'status', 'energy error', 'seconds', 'orders'], () =>
    items.map((item, index) => [ids[index], item.label, ...results(item)]),
  );
  yield '';
  if (inputs.length === 0) yield 'The inputs are the same.';
  yield* table(['input', ...ids], () =>
    inputs.map(({ path, values }) => [path, ...values.map((value) => plain(value) || ' ')]),
  );
  if (differences.length === 0) return;
  yield '';
  yield* table(['difference of', 'and', ...NORMS, 'note'], () =>
    differences.map(({ a, b, norms, interpolated, reason }) => [
      ...[a, b, ...NORMS.map((norm) => scientific(norms?.[norm]))],
      reason ?? (interpolated ? 'by spectral interpolation' : null),
    ]),
  );
}
