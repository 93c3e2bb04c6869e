import type { Expression } from '../formula/expression';
import { partsOf } from '../spectral/blocks';
import type { Grid } from '../spectral/grid';

/** What a real field, or one part of a complex one, and its rate are called. */
export interface FieldName {
  name: string;
  rate: string;
  part?: 're' | 'im';
}

/** A list of real fields: `u` has the values of one after another, and `v` their rates. */
export interface Fields<Values = Float64Array> {
  /** Left out for the one real field u, whose rate is v. */
  fields?: FieldName[];
  u: Values;
  v: Values;
}

export const ONE_FIELD: FieldName[] = [{ name: 'u', rate: 'v' }];

export const namesOf = ({ fields = ONE_FIELD }: Pick<Fields, 'fields'>): FieldName[] => fields;

/** Each field with its own values and rate. */
export function fieldsOf(all: Fields): (FieldName & Omit<Fields, 'fields'>)[] {
  const [u, v] = [all.u, all.v].map((values) => partsOf(values, namesOf(all).length));
  return namesOf(all).map((name, k) => ({ ...name, u: u[k], v: v[k] }));
}

/** The fields as grid values (see `Grid`). */
export interface State extends Fields {
  grid: Grid;
  time: number;
  /** For each field, a formula that meets the wall data, if they are not 0. What is left is a series of the basis. */
  lift?: Expression[];
}

const withPart = (name: string, part?: string): string => (part ? `${name}_${part}` : name);

/** What the real fields, or their rates, are called in tables. */
export const columnNames = (fields: FieldName[], key: 'name' | 'rate'): string[] =>
  fields.map((field) => withPart(field[key], field.part));

/** Each field followed by its rate, as tables list them: u, v; or a, a_t, b, b_t; or u_re, u_im, v_re, v_im. */
export function columnsOf(state: Fields): [name: string, values: Float64Array][] {
  const fields = fieldsOf(state);
  return [...new Set(fields.map(({ name }) => name))].flatMap((stem) => {
    const parts = fields.filter(({ name }) => name === stem);
    return [
      ...parts.map(({ name, part, u }): [string, Float64Array] => [withPart(name, part), u]),
      ...parts.map(({ rate, part, v }): [string, Float64Array] => [withPart(rate, part), v]),
    ];
  });
}

/** A state for drawing: row-major values at the positions in `axes`, thinned if the grid is very large. */
export interface Picture extends Fields {
  time: number;
  axes: Float64Array[];
  geometry?: Grid['geometry'];
}

/** The root mean square of the coefficients in shells of |k|. */
export interface Spectrum extends Fields<number[]> {
  k: number[];
}

/** Energy and observables at the recorded times. */
export interface Series {
  times: number[];
  energy: (number | null)[];
  observables: Record<string, (number | null)[]>;
}

export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);
