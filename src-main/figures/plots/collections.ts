export const unique = <T>(values: T[]): T[] => [...new Set(values)];

/** The groups, in the order of their first members. */
export function groupBy<T>(items: T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The least and the greatest. */
export type Extent = [number, number];

/** Of the finite values; null if there are none. */
export function extent(...lists: (ArrayLike<number> | null | undefined)[]): Extent | null {
  let [least, greatest] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let i = 0; values && i < values.length; i++) {
      if (!Number.isFinite(values[i])) continue;
      if (values[i] < least) least = values[i];
      if (values[i] > greatest) greatest = values[i];
    }
  }
  return least <= greatest ? [least, greatest] : null;
}

export function nearestIndex(values: ArrayLike<number>, target: number): number {
  let nearest = 0;
  for (let i = 1; i < values.length; i++) {
    if (Math.abs(values[i] - target) < Math.abs(values[nearest] - target)) nearest = i;
  }
  return nearest;
}

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
