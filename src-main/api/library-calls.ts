import * as z from 'zod/mini';
import { declareCall, id, index } from './declare';
import type { Findings, Holdings, RunTable, StudyView, SweepChart, Thumbnail } from './library';

const filter = z.string().check(z.maxLength(1000));
const tags = z.array(z.string().check(z.maxLength(100))).check(z.maxLength(100));

const runTableQuery = z.strictObject({
  filter: z.optional(filter),
  /** A column, such as `steps`, `error.max`, `sweep.parameters.a` or `observe.peak`. By default the study's own order. */
  sort: z.optional(z.string()),
  descending: z.optional(z.boolean()),
  offset: index,
  limit: index.check(z.lte(1000)),
});
export type RunTableQuery = z.infer<typeof runTableQuery>;

const sweepChoices = z.strictObject({
  result: z.optional(z.string()),
  x: z.optional(z.string()),
  y: z.optional(z.string()),
  method: z.optional(z.string()),
  logX: z.optional(z.boolean()),
  logResult: z.optional(z.boolean()),
  held: z.record(z.string(), z.nullish(z.string())),
});

export const LIBRARY_CALLS = {
  /** A study with the runs of one combination. */
  studyView: declareCall(id, index)<StudyView>(),
  studyFindings: declareCall(id)<Findings>(),
  studyRuns: declareCall(id, runTableQuery)<RunTable>(),
  /** A `first` look reads about a thousand runs at most. */
  sweepChart: declareCall(id, sweepChoices, z.enum(['first', 'whole']))<SweepChart>(),
  thumbnail: declareCall(id)<Thumbnail | null>(),

  /** Of all that pass a filter. */
  listIds: declareCall(z.enum(['studies', 'runs']), filter)<string[]>(),
  holdings: declareCall(z.array(id))<Holdings>(),
  /** These three change all of the items, or none. */
  retag: declareCall(z.array(id), z.strictObject({ add: tags, remove: tags }))<void>(),
  removeMany: declareCall(z.array(id))<{ undoSeconds: number }>(),
  restoreMany: declareCall(z.array(id))<void>(),
};
