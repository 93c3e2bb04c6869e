// The text that Octave's `save` writes by default: comments that name and size each variable, then its values.
import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { product } from '../../../src-solver/spectral/grid';
import { type NumericArray, transposed } from '../arrays';
import { damagedFile } from './binary';
import { SPARSE } from './mat';
import type { Variable } from './named-arrays';

const HEADING = /^[#%] name: (.*)\r?\n[#%] type: (?:global )?(.*)$/gm;
const NUMERIC = /^((float |bool |u?int\d+ )?(complex )?(scalar|matrix)|bool|(double_)?range)$/;

export const isOctaveText = (text: string): boolean => text.slice(0, 4096).search(HEADING) >= 0;

/** The number after a keyword in the comments at the start of a variable. */
const keyword = (body: string, name: string): number =>
  Number(new RegExp(`^[#%] ${name}: (\\d+)`, 'm').exec(body.slice(0, 1000))?.[1]);

function numbersIn(body: string): Float64Array {
  const bare = body.replace(/^[#%].*/gm, '');
  function* numbers(): Generator<number> {
    for (const [word] of bare.matchAll(/[^\s(),]+/g)) yield Number(word.replace('Inf', 'Infinity'));
  }
  return Float64Array.from(numbers());
}

/** base:increment:limit, with Octave's allowance for round-off in the count. */
export function rangeOf(base: number, limit: number, increment: number): NumericArray {
  const count = Math.max(0, Math.floor(((limit - base) / increment) * (1 + 4 * Number.EPSILON)) + 1);
  if (!(count <= 2 ** 25)) throw damagedFile('a range has no proper length');
  return { shape: [1, count], values: new Float64Array(count).map((_, index) => base + index * increment) };
}

function arrayOf(name: string, type: string, body: string): NumericArray {
  const numbers = numbersIn(body);
  if (type.endsWith('range')) return rangeOf(numbers[0], numbers[1], numbers[2]);
  // With "ndims" the sizes come first and the values by columns; with "rows" the values come by rows.
  const axes = keyword(body, 'ndims') || 0;
  const shape = axes
    ? [...numbers.subarray(0, Math.min(axes, 32))]
    : type.endsWith('matrix')
      ? [keyword(body, 'rows'), keyword(body, 'columns')]
      : [1, 1];
  const [given, parts] = [numbers.subarray(axes), type.includes('complex') ? 2 : 1];
  if (!shape.every((size) => Number.isInteger(size) && size >= 0) || given.length !== parts * product(shape))
    throw damagedFile(`${quoted(name)} does not have as many values as it says`);
  const [values, imaginary] =
    parts === 1 ? [given] : [0, 1].map((part) => given.filter((_, index) => index % 2 === part));
  return axes ? transposed({ shape: shape.reverse(), values, imaginary }) : { shape, values, imaginary };
}

/** How many of the headings that follow are the members of a variable. */
function memberCount(type: string, body: string): number {
  if (type === 'cell')
    return keyword(body, 'ndims') ? product([...numbersIn(body)]) : keyword(body, 'rows') * keyword(body, 'columns');
  return /struct|class|function handle/.test(type) ? keyword(body, 'length') || 0 : 0;
}

export function readOctaveText(text: string): Variable[] {
  const variables: Variable[] = [];
  const headings = text.matchAll(HEADING);
  let members = 0;
  for (let heading = headings.next().value, next; heading; heading = next) {
    next = headings.next().value;
    const [name, type] = [heading[1].trim(), heading[2].trim()];
    const body = text.slice(heading.index + heading[0].length, next?.index);
    if (members > 0) members--;
    else if (NUMERIC.test(type)) variables.push({ name, read: () => arrayOf(name, type, body) });
    else
      variables.push(
        /sparse|diagonal/.test(type) ? { name, ...SPARSE } : { name, kind: `of the type ${quoted(type)}` },
      );
    members += memberCount(type, body);
    if (variables.length > 10_000) throw new InputError('It has more variables than the limit of 10,000.');
  }
  return variables;
}
