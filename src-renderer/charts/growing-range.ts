import { type Extent, extent } from '../../src-main/figures/plots/collections';

/** A range that widens to hold all it has been shown under one key, so that a scale keeps still while frames change. */
export function growingRange(): (key: string, ...values: (ArrayLike<number> | undefined)[]) => Extent | null {
  const ranges = new Map<string, Extent | null>();
  return (key, ...values) => {
    ranges.set(key, extent(ranges.get(key), ...values));
    return ranges.get(key) ?? null;
  };
}
