import * as z from 'zod/mini';
import { NORMS } from '../../src-solver/spectral/norms';

export const EXPORT_FORMATS = [
  ...(['csv', 'json', 'npz', 'mat', 'series', 'vtk'] as const),
  ...(['svg', 'pdf', 'pgfplots', 'gif', 'latex', 'study', 'bundle'] as const),
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const LATEX_TABLES = ['errors', 'results'] as const;
export const MOST_LATEX_ROWS = 1000;

export interface ExportedFile {
  name: string;
  mediaType: string;
  bytes: Uint8Array;
  /** What the user should know of it, such as a field that had to be given another name. */
  notes?: string[];
}

/** What is on screen, as far as a file of numbers can follow it. */
export const exportChoices = z.strictObject({
  /** The state is that of the frame nearest to this time, and by default the final one. */
  time: z.optional(z.number()),
  norm: z.optional(z.enum(NORMS)),
  /** Of a sweep, from 1. */
  combination: z.optional(z.int().check(z.gte(1))),
  table: z.optional(z.enum(LATEX_TABLES)),
});
export type ExportChoices = z.infer<typeof exportChoices>;

const points = z.number().check(z.gte(1), z.lte(1e6));

/** A figure that the window has drawn. */
export const figurePage = z.strictObject({ svg: z.string(), size: z.tuple([points, points]), title: z.string() });
