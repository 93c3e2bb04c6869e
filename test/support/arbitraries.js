import fc from 'fast-check';
import { BOUNDARIES } from '../../src-solver/spectral/grid';

export const SEEDED = { seed: 2203, numRuns: 60 };

/** Small boxes in 1 to 3 dimensions, with unequal sides and sizes, primes among them. */
export const anyDomain = fc
  .tuple(
    fc.constantFrom(...BOUNDARIES),
    fc.array(
      fc.tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: 1, max: 4 }), fc.integer({ min: 4, max: 13 })),
      { minLength: 1, maxLength: 3 },
    ),
  )
  .map(([boundary, axes]) => ({
    boundary,
    bounds: axes.map(([from, side]) => [from, from + side]),
    n: axes.map(([, , n]) => n),
  }));
