import type { ComparisonView } from '../../src-main/api/compare';
import { type Entrant, nameOf } from '../../src-main/figures/compare/items';

/** All that decides which pictures are loaded and how they are labelled, for a `Query` to watch. */
export const subjectOf = (entrants: Entrant[], { field, base }: ComparisonView): unknown[] => [
  entrants.map(({ item, run }) => [nameOf(item), run.id, run.status, run.estimate]),
  field,
  base,
];
