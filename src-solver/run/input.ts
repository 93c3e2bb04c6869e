import type { Grid } from '../spectral/grid';
import type { Norm } from '../spectral/norms';
import type { FieldName } from './state';

export type MethodSpec =
  | { id: string }
  | { name: string; trigonometric: { phi: string; psi1: string } }
  | { name: string; splitting: { kicks: number[]; drifts: number[] } };

export type InitialData =
  | { formula: string }
  | { random: { decay: number; l2: number; seed: number } }
  /** The time derivative of the exact solution. */
  | { rateOf: string }
  /** The SHA-256 of grid values that were read from a file or a saved run, and of their imaginary part. */
  | { data: string; imaginary?: string };

export type Observable = { at: number[]; value: string } | { integral: string } | { max: string } | { min: string };

export interface FieldInput {
  f: string;
  mass: number;
  speed: number;
}

/** The one field u, or named ones. */
export type EquationInput = (FieldInput | { fields: (FieldInput & { name: string })[] }) & {
  potential?: string;
  complex?: true;
};

/** By field: a formula, or the exact solution to take the value or slope from. */
export type WallData = Record<string, string | { exact: string }>;

/** What an axis has beyond its basis. An end without data is a plain wall. */
export type AxisWalls = { jump: WallData } | { ends: (WallData | null)[] } | null;

export interface Layer {
  width: number;
  strength: number;
  /** For each axis, whether its lower and its upper end have the layer. */
  sides: boolean[][];
}

/** An accuracy to reach, and what the search for it may choose. */
export interface Goal {
  tolerance: number;
  norm: Norm;
  /** In seconds of a typical core, if the study states it. */
  budget: number | null;
  /** The cheapest of these is taken. */
  methods: MethodSpec[];
  /** The grid, if the study fixes it. */
  n: number[] | null;
  leastSteps: number;
  /** Unless the study sets them, a large grid keeps fewer. */
  frames: number;
  setsFrames: boolean;
}

/** Everything that decides a run's numbers, as plain JSON with no default left open. What is not used is left out. */
export interface RunInput {
  parameters: Record<string, number>;
  definitions?: Record<string, string>;
  equation: EquationInput;
  domain: Grid & { dealias: boolean | number; walls?: AxisWalls[]; absorb?: Layer };
  /** `n` is the grid that the data are defined on, before they are projected to the domain's. */
  initial: ({ u: InitialData; v: InitialData } | { fields: Record<string, InitialData> }) & { n: number[] };
  /** `stop` is a condition on the observables that ends the run early. */
  time: { start: number; end: number; steps: number; stop?: string };
  method: MethodSpec;
  observe: Record<string, Observable>;
  /** The exact u, or that of each named field, which the run measures itself against. */
  exact: string | Record<string, string> | null;
  /** If set, the error is the largest over all steps: against `exact`, or a reference stepped beside the run. */
  overTime: 'exact' | { method: MethodSpec; steps: number; n: number[] } | null;
  frames: number;
  /** How many times the energy and the observables are recorded. */
  samples?: number;
  /** If set, it decides the method, the steps, the grid and the frames, which are stand-ins until the run has ended. */
  goal?: Goal;
}

/** The part of an input that poses the equation. */
export type Model = Pick<RunInput, 'parameters' | 'definitions' | 'equation' | 'domain'> & {
  time?: { start: number; end: number };
};

export const methodName = (method: MethodSpec): string => ('id' in method ? method.id : method.name);

/** The fields as the user names them. */
export const fieldsOfEquation = (equation: EquationInput): (FieldInput & { name: string; rate: string })[] =>
  'fields' in equation
    ? equation.fields.map((field) => ({ ...field, rate: `${field.name}_t` }))
    : [{ name: 'u', rate: 'v', f: equation.f, mass: equation.mass, speed: equation.speed }];

/** The real fields: a complex one is two. */
export const fieldNames = ({ equation }: Pick<Model, 'equation'>): FieldName[] =>
  fieldsOfEquation(equation).flatMap(({ name, rate }): FieldName[] =>
    equation.complex ? (['re', 'im'] as const).map((part) => ({ name, rate, part })) : [{ name, rate }],
  );

/** What a state of this equation says of its fields. */
export const namedFields = (model: Pick<Model, 'equation'>): { fields?: FieldName[] } =>
  'fields' in model.equation || model.equation.complex ? { fields: fieldNames(model) } : {};

/** The initial data of a field or of a rate. */
export const initialOf = ({ initial }: Pick<RunInput, 'initial'>, name: string): InitialData =>
  'fields' in initial ? initial.fields[name] : initial[name as 'u' | 'v'];

/** Those of every field and rate, by name. */
export const initialEntries = ({ initial }: Pick<RunInput, 'initial'>): [string, InitialData][] =>
  Object.entries('fields' in initial ? initial.fields : { u: initial.u, v: initial.v });

/** A formula for each field, in their order. */
export const exactFormulas = ({ equation }: Pick<Model, 'equation'>, exact: NonNullable<RunInput['exact']>): string[] =>
  fieldsOfEquation(equation).map(({ name }) => (typeof exact === 'string' ? exact : exact[name]));
