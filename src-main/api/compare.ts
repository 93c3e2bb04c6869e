import * as z from 'zod/mini';
import { type Errors, NORMS } from '../../src-solver/spectral/norms';
import type { Comparison, Picture } from './records';

export const MOST_COMPARED = 8;
export const LONGEST_COMPARISON_NAME = 200;

export const COMPARISON_TABS = ['Sweep', 'Errors', 'Solutions', 'Over time', 'Results'] as const;
export type ComparisonTab = (typeof COMPARISON_TABS)[number];

export const TABLE_FORMATS = ['csv', 'latex'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

const text = z.string().check(z.maxLength(10_000));

/** What the user chose to see of a comparison. Whatever is absent, or no longer applies, has its default. */
export const comparisonView = z.partial(
  z.object({
    tab: z.enum(COMPARISON_TABS),
    /** The linked choices: a value for each swept path, and for `:method`, `:steps` and `:n`. */
    held: z.record(text, text),
    /** Present if the choices are unlinked: the run of each study, by the study's id. */
    own: z.record(text, text),
    /** The id of the item that is subtracted from the others. */
    base: text,
    norm: z.enum(NORMS),
    refined: z.enum(['time', 'space']),
    /** Of a sweep: the result and the axes, where an empty `y` asks for curves. */
    result: text,
    x: text,
    y: text,
    logX: z.boolean(),
    logResult: z.boolean(),
    field: text,
    time: z.number(),
    steady: z.boolean(),
    /** In 3D: the axis that is cut, and where. */
    cut: z.int().check(z.gte(0), z.lte(2)),
    cutAt: z.number(),
  }),
);
export type ComparisonView = z.infer<typeof comparisonView>;

export interface SavedComparison {
  name: string;
  /** ISO 8601. */
  saved: string;
  /** Some may have been deleted since. */
  ids: string[];
  view: ComparisonView;
}

/** A study or run as it is picked for comparing. */
export interface PickedItem {
  id: string;
  label: string;
  /** Of a run, the study that it belongs to. */
  studyId?: string;
}

export type ComparedItems = Pick<Comparison, 'items' | 'inputs'>;

/** b − a at the times at which both kept a frame, or the reason why there is no such thing. */
export type DifferenceHistory =
  | {
      comparable: true;
      times: number[];
      norms: Errors[];
      /** The largest magnitude of each quantity over those times. */
      reach: Record<string, number>;
      /** In 1D, with the axes t and x. */
      spaceTime: Picture | null;
    }
  | { comparable: false; reason: string };
