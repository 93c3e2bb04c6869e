// What a bundle's rows must hold beyond the types of their columns, which SQLite checks.
import * as z from 'zod/mini';
import { BACKEND_IDS } from '../../src-solver/backends/space';
import { LIMITS } from '../../src-solver/limits';
import { DOUBT_KINDS } from '../../src-solver/run/findings';
import type { RunInput } from '../../src-solver/run/input';
import { BASES, product } from '../../src-solver/spectral/grid';
import { byNorm, NORMS } from '../../src-solver/spectral/norms';
import { RUN_STATUSES } from '../api/records';

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const json = <T extends z.ZodMiniType>(schema: T): z.ZodMiniType<z.infer<T>> =>
  z.pipe(z.pipe(z.string(), z.transform(parsed)), schema);
const between = (least: number, most: number): z.ZodMiniType<number> => z.int().check(z.gte(least), z.lte(most));

const [text, number, flag] = [z.string(), z.number(), between(0, 1)];
const [texts, numbers, finiteOrNull] = [z.array(text), z.array(number), z.nullable(number)];
const errors = z.nullable(json(z.nullable(z.object(byNorm(() => number)))));
/** Those of a huge state may overflow. */
const estimates = z.nullable(json(z.object(byNorm(() => finiteOrNull))));
const steps = between(1, LIMITS.steps);
const sizes = z.array(between(4, LIMITS.gridCells)).check(
  z.minLength(1),
  z.maxLength(3),
  z.refine((n) => product(n) <= LIMITS.gridCells),
);
const idOf = (kind: string): z.ZodMiniString => text.check(z.regex(new RegExp(`^${kind}-[0-9a-z]{1,64}$`)));
const labels = { tags: json(texts), created: z.iso.datetime(), erase_after: z.null() };

const method = z.union([
  z.strictObject({ id: text }),
  z.strictObject({ name: text, trigonometric: z.object({ phi: text, psi1: text }) }),
  z.strictObject({ name: text, splitting: z.object({ kicks: numbers, drifts: numbers }) }),
]);

const initialData = z.union([
  z.strictObject({ formula: text }),
  z.strictObject({ random: z.object({ decay: number, l2: number, seed: z.int() }) }),
  z.strictObject({ rateOf: text }),
  z.strictObject({ data: text, imaginary: z.optional(text) }),
]);

const field = { f: text, mass: number, speed: number };
const equation = { potential: z.optional(text), complex: z.optional(z.literal(true)) };
const wallData = z.record(text, z.union([text, z.object({ exact: text })]));
const walls = z.union([
  z.null(),
  z.object({ jump: wallData }),
  z.object({ ends: z.array(z.nullable(wallData)).check(z.length(2)) }),
]);

const input: z.ZodMiniType<RunInput> = z.object({
  parameters: z.record(text, number),
  definitions: z.optional(z.record(text, text)),
  equation: z.union([
    z.strictObject({ ...field, ...equation }),
    z.strictObject({
      fields: z.array(z.object({ name: text, ...field })).check(z.minLength(1), z.maxLength(LIMITS.fields)),
      ...equation,
    }),
  ]),
  domain: z.object({
    bounds: z.array(z.tuple([number, number]).check(z.refine(([a, b]) => a < b))),
    boundary: z.union([z.enum(BASES), z.array(z.enum(BASES))]),
    n: sizes,
    dealias: z.union([z.boolean(), number.check(z.gte(1), z.lte(4))]),
    geometry: z.optional(z.literal('spherical')),
    walls: z.optional(z.array(walls)),
    absorb: z.optional(z.object({ width: number, strength: number, sides: z.array(z.array(z.boolean())) })),
  }),
  initial: z.union([
    z.strictObject({ u: initialData, v: initialData, n: sizes }),
    z.strictObject({ fields: z.record(text, initialData), n: sizes }),
  ]),
  time: z
    .object({ start: number, end: number, steps, stop: z.optional(text) })
    .check(z.refine(({ start, end }) => start < end)),
  method,
  observe: z.record(
    text,
    z.union([
      z.strictObject({ at: numbers, value: text }),
      z.strictObject({ integral: text }),
      z.strictObject({ max: text }),
      z.strictObject({ min: text }),
    ]),
  ),
  exact: z.union([z.null(), text, z.record(text, text)]),
  overTime: z.nullable(z.union([z.literal('exact'), z.object({ method, steps, n: sizes })])),
  frames: between(1, LIMITS.frames),
  samples: z.optional(steps),
  goal: z.optional(
    z.object({
      tolerance: number.check(z.gt(0)),
      norm: z.enum(NORMS),
      budget: finiteOrNull,
      methods: z.array(method).check(z.minLength(1)),
      n: z.nullable(sizes),
      leastSteps: steps,
      frames: between(1, LIMITS.frames),
      setsFrames: z.boolean(),
    }),
  ),
});

const estimate = z.object({
  time: z.object(byNorm(() => number)),
  space: z.object(byNorm(() => number)),
  observables: z.record(text, finiteOrNull),
  energy: z.optional(finiteOrNull),
  stop: z.optional(number),
  notes: z.optional(texts),
});

export const studyRow = z.object({
  ...labels,
  id: idOf('s'),
  status: z.enum(['done', 'failed', 'cancelled', 'interrupted']),
  backend: z.enum(BACKEND_IDS),
  settings: json(
    z.object({
      norm: z.enum(NORMS),
      errorOver: z.enum(['end', 'time']),
      published: z.nullable(z.enum(['rough', 'smooth'])),
      sweepPaths: texts,
      fresh: z.boolean(),
      keepsFields: z.boolean(),
      setsFrames: z.boolean(),
      tolerance: z.optional(number),
    }),
  ),
  dimension: between(1, 3),
  methods: json(texts),
  warnings: json(texts),
});

export const combinationRow = z.object({
  sweep: json(z.record(text, z.unknown())),
  reference: z.enum(['exact', 'numerical', 'none']),
  refinements_left: between(0, 30),
  floor: estimates,
  settled: flag,
});

export const runRow = z.object({
  ...labels,
  id: idOf('r'),
  role: z.enum(['run', 'reference', 'time-check', 'space-check', 'superseded', 'trial']),
  n: json(sizes),
  step: number.check(z.gt(0)),
  work: number.check(z.gte(0)),
  status: z.enum(RUN_STATUSES),
  error: errors,
  estimate: z.nullable(json(estimate)),
  input: json(input),
});

const statistics = z.record(z.enum(['min', 'max', 'mean', 'frequency', 'crossings']), finiteOrNull);

export const resultRow = z.object({
  status: z.enum(['done', 'diverged']),
  has_fields: flag,
  choice: z.nullable(json(z.object({ input, estimate: z.nullable(estimate) }))),
  time: number,
  seconds: number,
  transforms: number,
  error: errors,
  round_off: estimates,
  energy: json(z.object({ initial: finiteOrNull, final: finiteOrNull })),
  observables: json(z.record(text, finiteOrNull)),
  doubts: z.nullable(json(z.array(z.object({ kind: z.enum(DOUBT_KINDS), message: text })))),
  statistics: z.nullable(json(z.record(text, statistics))),
  warnings: json(texts),
  provenance: json(
    z.object({ version: text, solver: number, runtime: text, processor: text, finished: z.iso.datetime() }),
  ),
  frame_times: json(numbers),
  series: json(
    z.object({ times: numbers, energy: z.array(finiteOrNull), observables: z.record(text, z.array(finiteOrNull)) }),
  ),
});
