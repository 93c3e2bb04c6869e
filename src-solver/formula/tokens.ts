import { InputError } from '../input-error';
import { quoted } from '../nearest';
import { GREEK, LATEX_NAMES, LATEX_SYMBOLS } from './latex';

export interface Token {
  kind: 'number' | 'name' | 'symbol' | 'superscript' | 'end';
  /** In its plain spelling. */
  text: string;
  typed: string;
  position: number;
}

/** Whether the study gives a name a meaning. Such a name is never read as part of a notation. */
type IsOwn = (name: string) => boolean;

export const formulaError = (position: number, fault: string, advice = '', unknownName?: string): InputError =>
  new InputError({
    path: '',
    position,
    message: `${fault} at character ${position + 1}.${advice}`,
    ...(unknownName && { unknownName }),
  });

const SPELLINGS: Record<string, string> = {
  '**': '^',
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '∗': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '~=': '!=',
  '&&': '&',
};

const ADVICE: Record<string, string> = {
  '\b': ' Inside double quotes, write each backslash twice.',
  '%': ' For a remainder write mod(a, b).',
  '=': ' Give only the right-hand side, or write == to compare.',
  '?': ' Write where(condition, a, b).',
  "'": ' A formula takes no derivatives.',
  ';': ' A formula is one expression; its parts can have names under definitions.',
};

// π is a token of its own, so that 2πx is a product.
const LETTER = String.raw`(?:(?!π)[\p{Ll}\p{Lu}_])`;
const NAME = String.raw`${LETTER}(?:${LETTER}|[0-9₀-₉])*`;
const LIBRARY = String.raw`(?:np|numpy|math|Math|cmath|jnp|jax|torch|tf|cp|cupy|sp|scipy|special|sympy|mp|mpmath|Base)\.`;
const DIGITS = String.raw`(?:\d+\.?\d*|\.\d+)`;
const UPRIGHT = String.raw`\\(?:mathrm|operatorname|text|mathit)\s*\{\s*(\w+)\s*\}`;
const sticky = (source: string): RegExp => new RegExp(source, 'uy');

const PATTERNS = {
  blank: sticky(String.raw`\s|\$|\\[,;:! ]|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-zA-Z])`),
  fortranNumber: sticky(String.raw`${DIGITS}([dD]\d*)(?:(?<=\d)|[-+−]\d+)`),
  number: sticky(String.raw`${DIGITS}(?:(?:[eE]|\*\^)[-+−]?\d+)?`),
  name: sticky(String.raw`π|(?:${LIBRARY})*${NAME}`),
  superscript: sticky('⁻?[⁰¹²³⁴-⁹]+'),
  // A leading point is MATLAB's and Julia's, as in u.^3 and sin.(x).
  symbol: sticky(String.raw`\*\*|\.?(?:[<>=!~]=|&&|[\-+*/^(<>&|])|[),−–×·⋅∗÷≤≥≠\[\]{}√∛]|\\[{}]`),
  command: sticky(String.raw`${UPRIGHT}|\\([a-zA-Z]+)|\\\[([a-zA-Z]+)\]`),
  bracedSubscript: sticky(String.raw`\{\s*(?:${UPRIGHT}|(\w+))\s*\}`),
  subscript: sticky(String.raw`_(?:\{\s*(?:${UPRIGHT}|(\w+))\s*\}|([a-zA-Z]|\d))`),
};

export const isName = (text: string): boolean => new RegExp(`^${NAME}$`, 'u').test(text);

const captured = (match: RegExpExecArray): string => match.slice(1).find(Boolean) as string;

/** The name that a command of LaTeX, or Mathematica's \[Alpha], stands for. */
function commandName(word: string, isOwn: IsOwn): string {
  const plain = LATEX_NAMES.get(word) ?? word;
  return [word, plain, GREEK.get(plain) ?? plain].find(isOwn) ?? plain;
}

function tokenAt(formula: string, position: number, isOwn: IsOwn): Token {
  function match(pattern: RegExp, at = position): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(formula);
  }
  const token = (kind: Token['kind'], typed: string, text = typed): Token => ({ kind, text, typed, position });

  const fortran = match(PATTERNS.fortranNumber);
  const [digits] = (fortran && !isOwn(fortran[1]) ? fortran : match(PATTERNS.number)) ?? [];
  if (digits) return token('number', digits, digits.replace(/[dD]|\*\^/, 'e').replace('−', '-'));

  const [name] = match(PATTERNS.name) ?? [];
  if (name) {
    const index = name.endsWith('_') && match(PATTERNS.bracedSubscript, position + name.length);
    return index ? token('name', name + index[0], name + captured(index)) : token('name', name);
  }
  const [raised] = match(PATTERNS.superscript) ?? [];
  if (raised) return token('superscript', raised, raised.normalize('NFKC').replace('−', '-'));
  const [symbol] = match(PATTERNS.symbol) ?? [];
  if (symbol) {
    const plain = symbol.replace(/^[.\\]/, '');
    return token('symbol', symbol, SPELLINGS[plain] ?? plain);
  }
  const command = match(PATTERNS.command);
  if (command) {
    const word = command[3]?.toLowerCase() ?? captured(command);
    if (command[2] && LATEX_SYMBOLS.has(word)) return token('symbol', command[0], LATEX_SYMBOLS.get(word));
    const index = match(PATTERNS.subscript, position + command[0].length);
    const suffix = index ? `_${captured(index)}` : '';
    const stem = commandName(word, (candidate) => isOwn(candidate + suffix));
    return token('name', command[0] + (index?.[0] ?? ''), stem + suffix);
  }
  const character = String.fromCodePoint(formula.codePointAt(position) as number);
  throw formulaError(position, `Unexpected ${quoted(character)}`, ADVICE[character]);
}

export function tokenise(formula: string, isOwn: IsOwn = () => false): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < formula.length;) {
    PATTERNS.blank.lastIndex = position;
    const blank = PATTERNS.blank.exec(formula)?.[0];
    if (blank) position += blank.length;
    else {
      const token = tokenAt(formula, position, isOwn);
      const isWord = (token.text === 'and' || token.text === 'or') && !isOwn(token.text);
      tokens.push(isWord ? { ...token, kind: 'symbol', text: token.text === 'and' ? '&' : 'or' } : token);
      position += token.typed.length;
    }
  }
  return [...tokens, { kind: 'end', text: '', typed: '', position: formula.length }];
}
