const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The k-th of a sequence of indices below `count` that spread evenly and keep in step with no period. */
export const scatteredIndex = (k: number, count: number): number => Math.floor(((k * GOLDEN) % 1) * count);
