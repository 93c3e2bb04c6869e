import { InputError } from '../input-error';
import { quoted } from '../nearest';

export interface Token {
  kind: 'number' | 'name' | 'symbol' | 'superscript' | 'end';
  /** Symbols and superscripts are in their plain spelling. */
  text: string;
  position: number;
}

export const formulaError = (position: number, fault: string, advice = ''): InputError =>
  new InputError({ path: '', position, message: `${fault} at character ${position + 1}.${advice}` });

const SPELLINGS: Record<string, string> = {
  '**': '^',
  '.^': '^',
  '.*': '*',
  './': '/',
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '~=': '!=',
  '&&': '&',
};

// π is a token of its own, so that 2πx is a product.
const LETTER = String.raw`(?:(?!π)[\p{Ll}\p{Lu}_])`;
const NAME = String.raw`${LETTER}(?:${LETTER}|[0-9₀-₉])*`;
const PATTERNS: [Token['kind'], RegExp][] = [
  ['number', /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?/y],
  ['name', new RegExp(String.raw`π|(?:(?:np|numpy|math|Math)\.)?${NAME}`, 'uy')],
  ['superscript', /⁻?[⁰¹²³⁴-⁹]+/y],
  ['symbol', /\*\*|\.[*/^]|[<>=!~]=|&&|\|\||[-+*/^(),−–×·⋅÷<>≤≥≠&]/y],
];

export const isName = (text: string): boolean => new RegExp(`^${NAME}$`, 'u').test(text);

function tokenAt(formula: string, position: number): [Token, length: number] {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = position;
    const typed = pattern.exec(formula)?.[0];
    if (typed === undefined) continue;
    const text = kind === 'symbol' ? (SPELLINGS[typed] ?? typed) : kind === 'name' ? typed : typed.normalize('NFKC');
    return [{ kind, text: text.replace('−', '-'), position }, typed.length];
  }
  const character = String.fromCodePoint(formula.codePointAt(position) as number);
  throw formulaError(position, `Unexpected ${quoted(character)}`, character === '|' ? ' Write abs(…).' : '');
}

export function tokenise(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < formula.length;) {
    if (/\s/.test(formula[position])) position++;
    else {
      const [token, length] = tokenAt(formula, position);
      tokens.push(token);
      position += length;
    }
  }
  return [...tokens, { kind: 'end', text: '', position: formula.length }];
}
