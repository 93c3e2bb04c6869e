// JSON.parse takes over twenty times a long list's size in memory, so lists are read straight into typed arrays.
import { InputError } from '../../../src-solver/input-error';
import { grouped } from '../../../src-solver/limits';
import { type NumericArray } from '../arrays';
import { tooLarge } from '../limits';
import { numberIn } from './cells';
import type { Variable } from './named-arrays';

const LONGEST_JSON = 100e6;
/** Twice the largest grid. */
const MOST_VALUES = 2 ** 25;
const MOST_MEMBERS = 10_000;
const MOST_AXES = 4;
/** With what Python writes for numbers that are not finite. */
const LITERAL = /-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?|true|false|null|NaN|-?Infinity/y;

class Scanner {
  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  fault(): InputError {
    let line = 1;
    for (let index = 0; index < this.at; index++) if (this.text[index] === '\n') line++;
    const found =
      this.at < this.text.length ? `${JSON.stringify(this.text[this.at])} is out of place` : 'it ends too early';
    return new InputError(`It is not valid JSON: at line ${line}, ${found}.`);
  }

  /** The next character that is not white space. */
  peek(): string {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text[this.at];
  }

  accept(character: string): boolean {
    return this.peek() === character && ++this.at > 0;
  }

  expect(character: string): void {
    if (!this.accept(character)) throw this.fault();
  }

  private skipString(): void {
    this.expect('"');
    while (this.at < this.text.length && this.text[this.at] !== '"') this.at += this.text[this.at] === '\\' ? 2 : 1;
    this.expect('"');
  }

  string(): string {
    const start = this.at;
    this.skipString();
    try {
      return JSON.parse(this.text.slice(start, this.at));
    } catch {
      throw this.fault();
    }
  }

  /** NaN for whatever is not a number. */
  number(): number {
    const first = this.peek();
    if (first === '"') return numberIn(this.string());
    if (first === '{') throw new InputError('A list holds records. Save an object with a list for each column.');
    const start = (LITERAL.lastIndex = this.at);
    if (!LITERAL.test(this.text)) throw this.fault();
    return Number(this.text.slice(start, (this.at = LITERAL.lastIndex)));
  }

  /** Passes over a value, and gives the most numbers that it can hold. */
  skip(): number {
    if (!'[{"'.includes(this.peek())) return (this.number(), 1);
    let [depth, count] = [0, 1];
    do {
      const character = this.text[this.at];
      if (character === undefined) throw this.fault();
      if (character === '"') this.skipString();
      else this.at++;
      if (character === ',') count++;
      else if (character === '[' || character === '{') depth++;
      else if (character === ']' || character === '}') depth--;
    } while (depth > 0);
    return count;
  }
}

function arrayAt(text: string, start: number, most: number): NumericArray {
  if (most > MOST_VALUES) throw new InputError(`A list has more values than the limit of ${grouped(MOST_VALUES)}.`);
  const [scanner, values, shape]: [Scanner, Float64Array, number[]] = [
    new Scanner(text, start),
    new Float64Array(most),
    [],
  ];
  let [count, leafDepth] = [0, -1];
  const ragged = (): InputError =>
    new InputError('Its nested lists differ in length or depth, so they are not an array.');
  function list(depth: number): void {
    if (depth === MOST_AXES) throw new InputError(`Its lists are nested more than ${MOST_AXES} deep.`);
    scanner.expect('[');
    const isNested = scanner.peek() === '[';
    let length = 0;
    for (; !scanner.accept(']'); length++) {
      if (length > 0) scanner.expect(',');
      if ((scanner.peek() === '[') !== isNested) throw ragged();
      if (isNested) list(depth + 1);
      else values[count++] = scanner.number();
    }
    if (!isNested && leafDepth < 0) leafDepth = depth;
    if ((shape[depth] ??= length) !== length || (!isNested && depth !== leafDepth)) throw ragged();
  }
  list(0);
  return { shape, values: values.subarray(0, count) };
}

function member(scanner: Scanner): Variable {
  const name = scanner.string();
  scanner.expect(':');
  const [first, start, most] = [scanner.peek(), scanner.at, scanner.skip()];
  if (first === '[') return { name, read: () => arrayAt(scanner.text, start, most) };
  return { name, kind: first === '{' ? 'an object' : first === '"' ? 'text' : 'a single value' };
}

/** A list of numbers, which may be nested, or an object of such lists. */
export function readJson(text: string): Variable[] | NumericArray {
  if (text.length > LONGEST_JSON) throw tooLarge('As JSON, it', LONGEST_JSON);
  const scanner = new Scanner(text);
  const members: Variable[] = [];
  const isObject = scanner.accept('{');
  while (isObject && !scanner.accept('}')) {
    if (members.length > 0) scanner.expect(',');
    if (members.push(member(scanner)) > MOST_MEMBERS)
      throw new InputError(`It has more keys than the limit of ${grouped(MOST_MEMBERS)}.`);
  }
  const most = isObject ? 0 : scanner.skip();
  if (scanner.peek() !== undefined) throw scanner.fault();
  return isObject ? members : arrayAt(text, 0, most);
}
