import { InputError } from '../../../src-solver/input-error';
import type { DataGrid } from '../../../src-solver/study/initial';
import type { NumericArray } from '../arrays';

/** What a study wants from a data file. */
export interface Wish {
  /** Of a field or a rate. */
  field: string;
  /** Null for a real field. */
  part: 're' | 'im' | null;
  /** The names of the study's other fields and rates. */
  others: string[];
  column: string | number | undefined;
  interpolate: boolean;
  grid: DataGrid;
  /** The items that the study has read as fields so far, which are therefore no coordinates. */
  taken: string[];
}

/** The account of one reading. An item is a part of the file, as a message calls it: `column "v"`. */
export class Notes {
  readonly held = new Set<string>();
  readonly used = new Set<string>();
  readonly warnings: string[] = [];
  /** The item that the values came from. */
  source = '';
  /** How they were put on the grid. */
  placement = '';
  /** Whether a complex field was given real data. */
  isWidened = false;
}

export interface Request extends Wish {
  notes: Notes;
}

export const complexForReal = (field: string): InputError =>
  new InputError(`It holds complex numbers, but ${field} is real. Set equation.complex, or save real numbers.`);

/** The part of an array that the request is for. */
export function partOf(
  { values, imaginary }: Omit<NumericArray, 'shape'>,
  { field, part, notes }: Request,
): Float64Array {
  if (imaginary && !part) throw complexForReal(field);
  notes.isWidened = part !== null && !imaginary;
  return part === 'im' ? (imaginary ?? new Float64Array(values.length)) : values;
}
