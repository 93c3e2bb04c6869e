import { isRecord } from '../../../src-solver/study/paths';
import { numberText } from '../text/number';

/** How a value of the study is written in one line of the form, and read back. */
export interface Notation {
  show: (value: unknown) => string;
  read: (typed: string) => unknown;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const RANGE = /^(?:from\s+)?(\S.*?)\s+to\s+(\S.*?)(?:\s+(by|times|count)\s+(\S.*))?$/;

/** Splits at the commas that are outside all brackets. */
function entries(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('([{'.includes(character)) depth++;
    if (')]}'.includes(character)) depth--;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

function readOne(typed: string): unknown {
  const text = typed.trim();
  if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
  if (text === 'true' || text === 'false') return text === 'true';
  if (text.startsWith('[') && text.endsWith(']')) return entries(text.slice(1, -1)).map(readOne);
  try {
    return text.startsWith('{') ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

function showOne(value: unknown): string {
  if (typeof value === 'number') return numberText(value);
  if (Array.isArray(value)) return `[${value.map(showOne).join(', ')}]`;
  return isRecord(value) ? JSON.stringify(value) : String(value ?? '');
}

function showMany(value: unknown): string {
  if (Array.isArray(value)) return value.map(showOne).join(', ');
  if (!isRecord(value) || !('from' in value && 'to' in value)) return showOne(value);
  const spacing = ['by', 'times', 'count'].filter((key) => key in value).map((key) => ` ${key} ${showOne(value[key])}`);
  return `${showOne(value.from)} to ${showOne(value.to)}${spacing.join('')}`;
}

function readMany(typed: string): unknown {
  const [, from, to, key, spacing] = RANGE.exec(typed.trim()) ?? [];
  if (from === undefined) return entries(typed).map(readOne);
  return { from: readOne(from), to: readOne(to), ...(key ? { [key]: readOne(spacing) } : {}) };
}

export const NOTATIONS = {
  text: { show: showOne, read: (typed) => typed },
  /** A number or a formula. */
  one: { show: showOne, read: readOne },
  /** "1, 2, 3" or "1 to 9 by 2"; even one value is a list. */
  many: { show: showMany, read: readMany },
  oneOrMany: {
    show: showMany,
    read: (typed) => {
      const value = readMany(typed);
      return Array.isArray(value) && value.length <= 1 ? (value[0] ?? '') : value;
    },
  },
} satisfies Record<string, Notation>;

export const LIST_HINT = 'Type a list (50, 100, 200) or a range (50 to 500 by 50; 8 to 512 times 2; 0 to 1 count 11).';
