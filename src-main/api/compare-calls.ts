import * as z from 'zod/mini';
import {
  type ComparedItems,
  comparisonView,
  type DifferenceHistory,
  MOST_COMPARED,
  type PickedItem,
  type SavedComparison,
} from './compare';
import { declareCall, formula, id, index } from './declare';
import type { Comparison, Difference } from './records';

const ids = z.array(id).check(z.maxLength(MOST_COMPARED));

export const COMPARE_CALLS = {
  /** Those of the ids that are still in the library. */
  pickedItems: declareCall(z.array(id))<PickedItem[]>(),
  /** `compare` in two parts. The second takes runs, and subtracts each from those after it. */
  comparedItems: declareCall(z.array(id))<ComparedItems>(),
  finalDifferences: declareCall(ids)<Comparison['differences']>(),
  /** The second run less the first, at a frame of each and over time: their fields, or a formula of them. */
  differenceAt: declareCall(id, index, id, index, z.nullable(formula))<Difference>(),
  differenceHistory: declareCall(id, id, z.nullable(formula))<DifferenceHistory>(),

  savedComparisons: declareCall()<SavedComparison[]>(),
  /** Replaces any comparison of that name. */
  saveComparison: declareCall(z.string(), ids, comparisonView)<void>(),
  removeComparison: declareCall(z.string())<void>(),
};
