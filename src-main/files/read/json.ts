import { InputError } from '../../../src-solver/input-error';
import { isRecord } from '../../../src-solver/study/paths';
import { product } from '../../../src-solver/spectral/grid';
import { describeShape, type NumericArray } from '../arrays';
import { tooLarge } from '../limits';
import { numberIn } from './cells';
import type { NamedArrays } from './named-arrays';

/** Parsed JSON takes many times its own size in memory. */
const LONGEST_JSON = 100e6;

function arrayOf(list: unknown[]): NumericArray {
  const shape: number[] = [];
  let level: unknown[] = [list];
  while (Array.isArray(level[0]) && shape.length < 4) {
    const { length } = level[0];
    shape.push(length);
    if (!level.every((row) => Array.isArray(row) && row.length === length)) break;
    level = level.flat();
  }
  if (level.length !== product(shape) || level.some(Array.isArray)) {
    throw new InputError(`A list starts as ${describeShape(shape)} numbers, but does not go on so.`);
  }
  return {
    shape,
    values: Float64Array.from(level, (value) =>
      typeof value === 'number' ? value : typeof value === 'string' ? numberIn(value) : NaN,
    ),
  };
}

/** A list of numbers, which may be nested, or an object of such lists. */
export function readJson(text: string): NamedArrays | NumericArray {
  if (text.length > LONGEST_JSON) throw tooLarge('As JSON, it', LONGEST_JSON);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`It is not valid JSON: ${(error as Error).message}.`);
  }
  if (!isRecord(value)) return arrayOf(value as unknown[]);
  return Object.entries(value).flatMap(([name, list]): NamedArrays =>
    Array.isArray(list) ? [[name, () => arrayOf(list)]] : [],
  );
}
