import { InputError } from '../../../src-solver/input-error';
import { grouped } from '../../../src-solver/limits';
import { quoted } from '../../../src-solver/nearest';
import { pointCount } from '../../../src-solver/spectral/grid';
import type { Table } from './cell-table';
import { cellsOf, type Delimiter, filledLength, linesOf, numberIn } from './cells';
import type { CountingHeader } from './labels';
import { layoutOf } from './layout';
import { wantedNames } from './names';
import { faultAt, misfit } from './place';
import type { Wish } from './request';

/** Room for three coordinates, u, v and a few more at each point of the largest grid. */
const MOST_VALUES = 2 ** 27;
const THOUSANDS = /^[-+−]?[1-9]\d{0,2},\d{3}$/;

type Example = { line: number; cell: string };

/** Watches a table's decimal marks, since "1,234" and "1.234" each mean two things. */
class DecimalMarks {
  private comma?: Example;
  private point?: Example;
  private mayBeThousands = true;

  note(cell: string, line: number): void {
    if (cell.includes(',')) {
      this.comma ??= { line, cell };
      this.mayBeThousands &&= THOUSANDS.test(cell);
    } else if (!this.point && cell.includes('.')) this.point = { line, cell };
  }

  check(hasSemicolons: boolean): void {
    const { comma, point } = this;
    if (!comma || !(point || (this.mayBeThousands && !hasSemicolons))) return;
    const doubt = point
      ? `has a comma, but ${quoted(point.cell)} at line ${point.line} has a point`
      : 'may have a decimal comma or a mark between thousands';
    throw faultAt(
      `line ${comma.line}`,
      `${quoted(comma.cell)} ${doubt}. Use decimal points throughout, and do not separate thousands.`,
    );
  }
}

function withRoom(values: Float64Array, length: number): Float64Array {
  if (length <= values.length) return values;
  if (length > MOST_VALUES) throw new InputError(`It has more values than the limit of ${grouped(MOST_VALUES)}.`);
  const larger = new Float64Array(Math.min(2 * length, MOST_VALUES));
  larger.set(values);
  return larger;
}

/** pandas writes every float with a point or an exponent, so a whole number tells who wrote the file. */
class WholeNumbers {
  private bare = false;
  private pointed = false;
  private hasFractions = false;

  note(cell: string, value: number): void {
    if (!Number.isInteger(value)) this.hasFractions = true;
    else if (/^-?\d+$/.test(cell)) this.bare = true;
    else if (cell.includes('.0')) this.pointed = true;
  }

  verdict(): CountingHeader {
    if (this.bare) return this.hasFractions || this.pointed ? 'no' : 'possible';
    return this.pointed ? 'likely' : 'possible';
  }
}

export interface ParsedTable {
  table: Table;
  /** The lines above the table that are neither comments nor its header. */
  skipped: string[];
  countingHeader: CountingHeader;
}

/** Reads a CSV file, or a table parted by white space. */
export function parseTable(text: string, wish: Wish, given?: Delimiter): ParsedTable {
  const { grid, interpolate } = wish;
  const { delimiter, width, names, firstLine, headerLine } = layoutOf(text, wantedNames(wish), given);
  // A few rows too many are read, since the fault in them is then easier to name.
  const mostRows = interpolate ? Infinity : 2 * pointCount(grid) + 10_000;
  const marks = new DecimalMarks();
  let [values, lines]: Float64Array[] = [new Float64Array(0), new Float64Array(0)];
  const skipped: string[] = [];
  let wholes: WholeNumbers | undefined;
  let rows = 0;
  for (const { number, text: line, isComment } of linesOf(text)) {
    if (!isComment && number < headerLine && !/^"?sep=/.test(line))
      skipped.push(`line ${number} (${quoted(line.trim())})`);
    if (isComment || number < firstLine) continue;
    if (rows === mostRows) throw misfit(`more than ${grouped(rows)} rows`, grid);
    const cells = cellsOf(line, delimiter);
    if (cells.length < width || filledLength(cells) > width) {
      const others = names ? 'the header has' : 'other lines have';
      throw faultAt(
        `line ${number}`,
        `${quoted(line.trim())} has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but ${others} ${width}.`,
      );
    }
    [values, lines] = [withRoom(values, (rows + 1) * width), withRoom(lines, rows + 1)];
    for (let column = 0; column < width; column++) {
      const value = (values[rows * width + column] = numberIn(cells[column]));
      if (!Number.isNaN(value)) marks.note(cells[column], number);
      wholes?.note(cells[column], value);
    }
    if (rows === 0 && !names && cells.every((cell, column) => cell === String(column))) wholes = new WholeNumbers();
    lines[rows++] = number;
  }
  marks.check(delimiter === ';' && width > 1);

  function cellAt(row: number, column: number): string {
    for (const line of linesOf(text)) if (line.number === lines[row]) return cellsOf(line.text, delimiter)[column];
    return '';
  }
  const table: Table = {
    shape: [rows, width],
    values: values.subarray(0, rows * width),
    names,
    locate: (row, column) => `line ${lines[row]}${column === undefined || width === 1 ? '' : `, column ${column + 1}`}`,
    cellAt,
  };
  return { table, skipped, countingHeader: wholes?.verdict() ?? 'no' };
}
