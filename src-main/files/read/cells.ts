/** A space stands for any run of white space. */
export const DELIMITERS = [';', '\t', '|', ',', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** One more than the longest axis of a grid has points. */
const MOST_CELLS = 2 ** 24 + 2;

const PLAIN_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** Fortran drops the letter from an exponent of three digits. */
const BARE_EXPONENT = /(?<=\.\d+)(?=[-+]\d{3}$)/;
const FRACTION = /^([-+]?\d+)\/([1-9]\d*)$/;
/** Mathematica's exponent, and its mark of precision: 1.5`20*^-9. */
const MATHEMATICA = /(?:`[\d.]*)?\*\^|`[\d.]*$/;
const NO_VALUE = /^([-+]?(nan|inf(inity)?)|na|n\/a|null|none|missing|indeterminate|-+|\?|\*+|#[\w/]+[!?]|#n\/?[av])$/i;

/** NaN unless the cell is a number, as any locale, Fortran or Mathematica writes one without separating thousands. */
export function numberIn(cell: string): number {
  if (PLAIN_NUMBER.test(cell)) return Number(cell);
  if (cell.length > 100) return NaN;
  const signed = cell.replace(/−/g, '-');
  const fraction = FRACTION.exec(signed);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const plain = signed
    .replace(MATHEMATICA, (mark) => (mark.endsWith('^') ? 'e' : ''))
    .replace(',', '.')
    .replace(/d/i, 'e')
    .replace(BARE_EXPONENT, 'e');
  return PLAIN_NUMBER.test(plain) ? Number(plain) : NaN;
}

/** Whether the cell is a number, or what programs write in the place of one. */
export const isValue = (cell: string): boolean => !Number.isNaN(numberIn(cell)) || NO_VALUE.test(cell);

function splitQuoted(line: string, delimiter: Delimiter): string[] {
  const cells: string[] = [];
  let [start, inQuotes] = [0, false];
  for (let at = 0; at <= line.length && cells.length < MOST_CELLS; at++) {
    if (line[at] === '"') inQuotes = !inQuotes;
    const ends = !inQuotes && (line[at] === delimiter || (delimiter === ' ' && line[at] === '\t'));
    if (!ends && at < line.length) continue;
    const cell = line.slice(start, at).trim();
    if (cell !== '' || delimiter !== ' ') cells.push(cell.replace(/^"(.*)"$/s, '$1').replaceAll('""', '"'));
    start = at + 1;
  }
  return cells;
}

export function cellsOf(line: string, delimiter: Delimiter): string[] {
  if (delimiter === ' ' && !line.includes('"')) return line.trim().split(/\s+/, MOST_CELLS);
  const cells = line.includes('"') ? splitQuoted(line, delimiter) : line.split(delimiter, MOST_CELLS);
  return cells.map((cell) => cell.trim());
}

/** How many cells there are before the empty ones that a spreadsheet adds at the end. */
export const filledLength = (cells: string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

export interface Line {
  /** From 1. */
  number: number;
  /** Without a comment's mark, or a comment at its end. */
  text: string;
  isComment: boolean;
}

const COMMENT_MARK = /^\s*"?(#(?![\w/]+[!?]|n\/?[av]\b)#*|%+|!|\/\/)/i;

/** The lines that hold anything but delimiters. */
export function* linesOf(text: string): Generator<Line> {
  const ending = /\r\n?|\n|$/g;
  for (let [number, start] = [1, 0]; start < text.length; number++) {
    ending.lastIndex = start;
    const { 0: mark, index } = ending.exec(text) as RegExpExecArray;
    const line = text.slice(start, index);
    start = index + mark.length;
    if (!/[^\s,;|"]/.test(line)) continue;
    const comment = COMMENT_MARK.exec(line);
    const rest = comment ? line.slice(comment[0].length) : line;
    const remark = rest.indexOf(' # ');
    yield { number, text: remark < 0 ? rest : rest.slice(0, remark), isComment: comment !== null };
  }
}
