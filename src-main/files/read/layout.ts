import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { cellsOf, type Delimiter, DELIMITERS, filledLength, isValue, type Line, linesOf } from './cells';
import { isKnown } from './names';
import { faultAt } from './place';

/** How a table's text is set out. */
export interface Layout {
  delimiter: Delimiter;
  width: number;
  names: string[] | null;
  /** The number of the line that the values start on. */
  firstLine: number;
  /** The number of the line that the header is on, or else `firstLine`. */
  headerLine: number;
}

const SAMPLE = { lines: 2000, characters: 2 ** 20 };
const PROSE = /^(and|of|at|for|in|on|the|to|with|vs\.?|=)$/i;
const DECIMAL_COMMA = /^\s*[-+−]?\d+(,\d+)?([ed][-+]?\d+)?\s*$/i;

/** The first lines, of whose comments only the last in a row can matter. */
function sampleOf(text: string): Line[] {
  const sample: Line[] = [];
  let characters = 0;
  for (const line of linesOf(text)) {
    if (line.isComment && !/\p{L}/u.test(line.text)) continue;
    if (line.isComment && sample.at(-1)?.isComment && sample.length > SAMPLE.lines / 4) sample.pop();
    else characters += line.text.length;
    if (sample.push(line) >= SAMPLE.lines || characters > SAMPLE.characters) break;
  }
  return sample;
}

const noTable = (): InputError => new InputError('It holds no table of numbers.');

const mayBeUnit = (cell: string): boolean => cell === '-' || !isValue(cell);

const valueCount = (cells: string[]): number => cells.filter(isValue).length;

function commonest(counts: number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

/** The delimiter that yields the most numbers and the least else. */
function delimiterOf(lines: Line[]): Delimiter {
  const scores = DELIMITERS.map((delimiter) =>
    lines
      .flatMap(({ text }) => cellsOf(text.slice(0, 10_000), delimiter))
      .reduce((score, cell) => score + (isValue(cell) ? 10 : cell === '' ? 0 : -1), 0),
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** "0,5" may be one number or two: a header, or a line with no comma, tells which. */
function hasDecimalCommas(sample: Line[], wanted: string[]): boolean {
  const rows = sample.filter(({ text, isComment }) => !isComment && /^\s*[-+−]?\d/.test(text));
  const example = rows.find(({ text }) => text.includes(','));
  if (!example || !rows.every(({ text }) => DECIMAL_COMMA.test(text))) return false;
  const above = cellsOf(sample[sample.indexOf(rows[0]) - 1]?.text ?? '', ',');
  const isHeader = above.some((name) => isKnown(name, wanted));
  if (isHeader) return above.length === 1;
  if (rows.some(({ text }) => !text.includes(','))) return true;
  throw faultAt(
    `line ${example.number}`,
    `${quoted(example.text)} may be one number or two. Add a header: "u" for one column, or "x,u" for two.`,
  );
}

/** The names in a line, if it is a header that has one of ours. It may be parted otherwise than the values are. */
function knownHeader(line: Line, delimiter: Delimiter, width: number, wanted: string[]): string[] | null {
  const readings = [delimiter, ...DELIMITERS].map((each) => {
    const cells = cellsOf(line.text, each);
    return { each, names: cells.slice(0, filledLength(cells)) };
  });
  // Among names that spaces part, a name may have a space before its unit, or more if the columns are aligned.
  for (const gap of [/\s+(?![\s([])/, /\s{2,}/])
    readings.push({ each: ' ', names: line.text.trim().split(gap, width + 1) });
  const fitting = readings.find(
    ({ each, names }) =>
      (names.length === width || (each === delimiter && each !== ' ' && names.length > width && !line.isComment)) &&
      names.some((name) => isKnown(name, wanted)) &&
      !names.some((name) => PROSE.test(name)),
  );
  const whole = readings.find(({ names }) => names.length > 0 && names.every((name) => isKnown(name, wanted)));
  // A header of the wrong width is kept, so that the first row is refused for not matching it.
  return (fitting ?? (line.isComment ? undefined : whole))?.names ?? null;
}

/** Finds the delimiter, and the header among any titles and comments. `wanted` are the names that the study knows. */
export function layoutOf(text: string, wanted: string[], given?: Delimiter): Layout {
  const sample = sampleOf(text);
  const content = sample.filter(({ isComment }) => !isComment);
  const numeric = content.filter(({ text }) => /\d/.test(text));
  const typical = numeric.slice(numeric.length >> 1).slice(-100);
  const guess = given ?? delimiterOf(typical);
  const delimiter = guess === ',' && hasDecimalCommas(sample, wanted) ? ';' : guess;
  const cells = (line: Line): string[] => cellsOf(line.text, delimiter);
  const rows = typical.map(cells).filter((row) => row.some(isValue));
  if (rows.length === 0) throw noTable();
  const [width, values] = [commonest(rows.map(filledLength)), commonest(rows.map(valueCount))];

  const isFull = (row: string[]): boolean => valueCount(row) >= values && !(width > 1 && row.every(mayBeUnit));
  const firstFull = content.find((line) => isFull(cells(line)));
  if (!firstFull) throw noTable();
  const above = sample.slice(0, sample.indexOf(firstFull));
  for (const line of [...above].reverse()) {
    const names = knownHeader(line, delimiter, width, wanted);
    if (!names) continue;
    // R names its rows, but not the column of their names.
    if (names.length === width - 1 && firstFull.text.startsWith('"1"')) names.unshift('');
    const [next, afterNext] = content.filter(({ number }) => number > line.number);
    const isUnits = next !== firstFull && (width > 1 ? cells(next).every(mayBeUnit) : /^\s*[([]/.test(next.text));
    return {
      delimiter,
      width: names.length,
      names,
      firstLine: (isUnits ? afterNext : next).number,
      headerLine: line.number,
    };
  }

  // A row with a fault in it must not pass for a title.
  const first = content.find((line) => line === firstFull || (cells(line).length >= width && isValue(cells(line)[0])));
  const previous = content[content.indexOf(first as Line) - 1];
  const names = previous && filledLength(cells(previous)) === width ? cells(previous).slice(0, width) : null;
  const firstLine = (names?.some(isValue) && delimiter !== ' ' ? previous : (first as Line)).number;
  if (!names || names.some(isValue)) return { delimiter, width, names: null, firstLine, headerLine: firstLine };
  return { delimiter, width, names, firstLine, headerLine: previous.number };
}
