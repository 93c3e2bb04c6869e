import * as z from 'zod/mini';
import { BOUNDARIES } from '../spectral/grid';
import { NORMS } from '../spectral/norms';

const described = <T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> =>
  z.optional(schema).check(z.describe(description));

/** A number, or a formula of the parameters such as "2*pi". */
const real = z.union([z.number(), z.string()]);
const formula = real;
const range = z.strictObject({
  from: real,
  to: real,
  by: described(real, 'The difference between neighbours (default 1).'),
  times: described(real, 'The ratio between neighbours.'),
  count: described(real, 'The number of evenly spaced values.'),
});
const numbers = z.union([real, z.array(real), range]);
const gridSize = z.union([real, z.array(real)]);
const stepping = {
  steps: described(numbers, 'A count of steps, a list or a range.'),
  step: described(numbers, 'A step size, a list or a range; each becomes the fewest equal steps no longer than it.'),
};

const interpolate = described(z.boolean(), 'Interpolate data that lie on other points than the grid.');

const initialField = z.union([
  formula,
  z.strictObject({
    random: z.strictObject({
      decay: described(real, 'Coefficients fall as |k|^(−decay).'),
      regularity: described(real, 'The Sobolev index s: decay = s + d/2.'),
      l2: described(real, 'The L² norm (default 1).'),
      seed: described(real, 'A whole number (default 1).'),
    }),
  }),
  z.strictObject({
    file: z.string().check(z.describe('A table, .npy or .npz file, relative to the study file.')),
    column: described(z.union([z.string(), z.number()]), 'The column (by name, or from 1) or the array to read.'),
    interpolate,
  }),
  z.strictObject({
    run: z.string().check(z.describe('The id of a saved run, whose final state is taken.')),
    column: described(z.string(), 'Which of its fields or rates (default: the one being set).'),
    interpolate,
  }),
]);

const method = z.union([
  z.string(),
  z.strictObject({ method: z.string(), ...stepping }),
  z.strictObject({ name: z.string(), trigonometric: z.strictObject({ phi: formula, psi1: formula }), ...stepping }),
  z.strictObject({
    name: z.string(),
    splitting: z.strictObject({ kicks: z.array(real), drifts: z.array(real) }),
    ...stepping,
  }),
]);

const observable = z.union([
  z.strictObject({ at: z.union([real, z.array(real)]), value: described(formula, 'A formula (default u).') }),
  z.strictObject({ integral: formula }),
  z.strictObject({ max: formula }),
  z.strictObject({ min: formula }),
]);

const coefficients = {
  mass: described(real, 'm in u_tt = c²Δu − m²u + f (default 0).'),
  speed: described(real, 'c in u_tt = c²Δu − m²u + f (default 1).'),
};

/** A formula, "exact" to take it from the exact solution, or one of these for each field. */
const wallData = z.union([formula, z.record(z.string(), formula)]);
const walls = [z.strictObject({ value: wallData }), z.strictObject({ slope: wallData })] as const;
const end = z.union([z.enum(['dirichlet', 'neumann']), ...walls]);
const axis = z.union([z.enum(BOUNDARIES), z.tuple([end, end]), z.strictObject({ jump: wallData }), ...walls]);
const byAxis = described(axis, 'A keyword, a jump, a pair of ends, or one end for both.');

/** The shape of a study file. What the values mean, and whether they make sense, is for `planStudy`. */
export const studySchema = z.strictObject({
  $schema: z.optional(z.string()),
  name: z.optional(z.string()),
  description: z.optional(z.string()),
  parameters: described(z.record(z.string(), real), 'Named numbers for every formula; each may use earlier ones.'),
  definitions: described(
    z.record(z.string(), formula),
    'Named formulas, such as "kink(s)"; each may use earlier ones.',
  ),
  equation: z.strictObject({
    f: described(formula, 'The force, a formula in u, v = u_t, x, y, z and t.'),
    potential: described(formula, 'V, instead of f or beside it: the force gains −∂V/∂u.'),
    ...coefficients,
    complex: described(z.boolean(), 'Makes the fields complex; formulas gain i, re, im, conj and arg.'),
    fields: described(
      z.record(z.string(), z.strictObject({ f: described(formula, 'Its force (default 0).'), ...coefficients })),
      'Up to eight named fields instead of u. The rate of a is a_t.',
    ),
  }),
  domain: z.strictObject({
    bounds: z.array(z.tuple([real, real])).check(z.describe('One [a, b] per axis.')),
    boundary: described(
      z.union([z.enum(BOUNDARIES), z.strictObject({ x: byAxis, y: byAxis, z: byAxis, r: byAxis })]),
      'One keyword (default dirichlet), or the ends of each axis.',
    ),
    geometry: described(
      z.enum(['box', 'spherical']),
      'spherical: radial symmetry in 3D, on bounds [[0, R]] with the axis r.',
    ),
    absorb: described(
      z.strictObject({
        width: real,
        strength: described(real, 'The damping at the wall (default 40·speed/width).'),
        sides: described(z.union([z.string(), z.array(z.string())]), 'Such as "x", "x-" or "y+" (default: all).'),
      }),
      'A damping layer inside the ends of the box.',
    ),
    n: described(gridSize, 'Intervals: one number for all axes, or one per axis.'),
    refine: described(
      z.union([z.array(gridSize), range]),
      'Instead of n, its values in a study of convergence in space.',
    ),
    dealias: described(
      z.union([z.boolean(), real]),
      'true drops the top third of the modes of f; 1.5 to 4 evaluates f on a grid so many times finer.',
    ),
  }),
  initial: described(
    z.catchall(z.object({ u: z.optional(initialField), v: z.optional(initialField) }), initialField),
    'u and v; or each named field a and its rate a_t.',
  ),
  exact: described(
    z.catchall(z.object({ u: z.optional(formula) }), formula),
    'Each field of the solution, in x, y, z and t: the reference and default data.',
  ),
  time: z.strictObject({
    start: z.optional(real),
    end: real,
    ...stepping,
    stop: described(z.string(), 'A condition on the observables, such as "core < 5", that ends the run.'),
  }),
  methods: described(z.array(method), 'Default ["c_lie"].'),
  reference: described(
    z.union([
      z.enum(['auto', 'none']),
      z.strictObject({ method: z.optional(z.string()), steps: z.optional(real), n: z.optional(gridSize) }),
    ]),
    'What errors are measured against, when there is no exact solution.',
  ),
  error: z.optional(
    z.strictObject({
      norm: described(z.enum(NORMS), 'The norm that orders are fitted in (default energy).'),
      over: described(z.enum(['end', 'time']), 'The error at the end (default), or the largest over all steps.'),
      tolerance: described(real, 'The error wanted. The steps, the grid and the method are then chosen.'),
      budget: described(real, 'The most work for one tolerance, in seconds of a typical core (default 600).'),
    }),
  ),
  observe: described(
    z.record(z.string(), observable),
    'Named numbers to record over time, formulas in u, v, u_x, u_y, u_z, energy_density, x, y, z and t.',
  ),
  output: z.optional(
    z.strictObject({
      frames: described(real, 'How many evenly spread times are kept, the start and the end among them.'),
      samples: described(real, 'How many times the observables are recorded (default: often enough to follow them).'),
      fields: described(z.boolean(), 'false keeps the numbers alone: no frames and no final state.'),
    }),
  ),
  sweep: described(
    z.record(z.string(), z.union([z.array(z.unknown()), range])),
    'Paths such as parameters.a, each with its values; every combination runs.',
  ),
  files: described(
    z.record(z.string(), z.string()),
    'Data files carried in the study, in base64, by the name that initial gives them.',
  ),
  published: described(z.enum(['rough', 'smooth']), "The paper's figure whose points the charts offer as an overlay."),
});

export type Study = z.infer<typeof studySchema>;
export type Range = z.infer<typeof range>;
export type MethodEntry = z.infer<typeof method>;
export type InitialEntry = z.infer<typeof initialField>;
export type WallEntry = z.infer<typeof wallData>;
export type EndEntry = z.infer<typeof end>;
export type AxisEntry = z.infer<typeof axis>;
